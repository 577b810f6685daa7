import { PAGE_PATH, type WalletProblem } from '../../../domain/own-wallet.js'
import type { CardName } from '../../../domain/transaction.js'
import { networkOfCard, type OwnCard, type PageFlow } from '../../../wallet/own/page-flow.js'
import type { BotDeps } from '../../telegram/context.js'
import { code, type Html, moment, paragraphs } from '../../ui/html.js'
import { type Button, button, fits, type Screen } from '../../ui/screen.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import { callOffAction } from './actions.js'

/** The most that `withSigningLink` adds to a card. */
const ADDED_CHARACTERS = 450

export const fitsWithSigningLink = (text: Html): boolean => fits(text, ADDED_CHARACTERS)

/** Telegram refuses a button whose host has no dot, so loopback is always spelt as an address. */
export function pageUrl({ publicUrl = '' }: BotDeps): string {
  return `${publicUrl.replace(/\/\/(localhost|\[::1\])(?=[:/]|$)/i, '//127.0.0.1')}${PAGE_PATH}`
}

/** The token is the URL's fragment, which a browser sends neither to a server nor in a referrer. */
export async function pageButton(
  deps: BotDeps,
  label: string,
  target: { name: CardName | 'connect'; id: string },
): Promise<Button> {
  return { text: label, url: `${pageUrl(deps)}#${await deps.signer.makePageToken(target)}`, style: 'primary' }
}

export function problemText(t: Translator, problem: WalletProblem, card?: OwnCard): Html {
  return (card ? onNetwork(t, networkOfCard(card)) : t)(`wallet-problem-${problem}`, {
    address: code(card?.ownAddress ?? ''),
  })
}

/** Adds to a confirmed card its link and the last problem, for as long as it waits for the player's own wallet. */
export async function withSigningLink<Row extends OwnCard>(
  deps: BotDeps,
  t: Translator,
  flow: PageFlow<Row, BotDeps>,
  card: Row,
  screen: Screen,
): Promise<Screen> {
  const wait = card.ownAddress && (await flow.readWait(deps, card))
  if (!wait) return screen
  const { walletProblem } = card
  const problem =
    walletProblem && (wait.isOpen || walletProblem === 'late') && problemText(t, walletProblem, card)
  const hasEnded = !wait.isOver && deps.now() >= wait.until
  if (!wait.isOpen)
    return { ...screen, text: paragraphs(problem, screen.text, hasEnded && t('signing-ended')) }
  const { name } = flow.kind
  const hasPage = deps.publicUrl !== undefined
  return {
    text: paragraphs(
      problem,
      screen.text,
      hasPage ? t('signing-link', { time: moment(wait.until, 't') }) : t('signing-page-off'),
    ),
    // The link takes the place of Confirm, so that a double tap on that does not cancel.
    keyboard: [
      [
        hasPage && (await pageButton(deps, t.plain('button-open-signing'), { name, id: card.id })),
        button(t.plain('button-cancel'), callOffAction.data({ name, cardId: card.id }), 'danger'),
      ],
    ],
  }
}
