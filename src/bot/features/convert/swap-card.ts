import type { Stake } from '../../../domain/amount.js'
import { formatToken, type Token } from '../../../domain/tokens.js'
import {
  MAX_USDT_FOR_POL,
  type NoSwap,
  offerSwap,
  POL_KEPT,
  targetOf,
} from '../../../funding/convert/offer-swap.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { expectAmount } from '../../telegram/dialog.js'
import { type Html, lines, moment } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { backButton } from '../start/actions.js'
import { noOfferScreen } from '../wallet/call-screens.js'
import { showCallCard } from '../wallet/show-call-card.js'
import { convertAction } from './actions.js'

export async function showSwap(
  deps: BotDeps,
  ctx: WalletContext,
  token: Token,
  typed: Stake,
  note?: Html,
): Promise<void> {
  const { t } = ctx
  await expectAmount(ctx, convertAction.data({ token }))
  const offer = await offerSwap(deps, ctx.player, token, typed)
  if (offer.kind !== 'offered') return void (await ctx.show(noSwapScreen(t, token, offer)))
  const { call } = offer.card
  const below =
    call.kind === 'swap'
      ? lines(
          call.needsApproval && t('convert-approval', { amount: formatToken(call.amount, token) }),
          t('convert-deadline', { time: moment(Number(call.deadline) * 1000, 't') }),
        )
      : lines()
  await showCallCard(deps.db, ctx, offer, { above: note, below })
}

function noSwapScreen(t: Translator, token: Token, refusal: NoSwap): Screen {
  const screen = (text: Html): Screen => ({ text, keyboard: [[backButton(t, convertAction.data({}))]] })
  switch (refusal.kind) {
    case 'no-quote':
    case 'would-revert':
      return screen(t('convert-no-quote'))
    case 'too-much-for-pol':
      return screen(t('convert-too-much-for-pol', { most: MAX_USDT_FOR_POL }))
    case 'pol-kept':
      return screen(
        t('convert-pol-kept', {
          available: formatToken(refusal.available, 'pol'),
          kept: formatToken(POL_KEPT, 'pol'),
        }),
      )
    case 'too-little':
      return screen(t('convert-too-little', { least: formatToken(refusal.least, token) }))
    case 'bad-price': {
      const terms = {
        amount: formatToken(refusal.amount, token),
        quoted: formatToken(refusal.quoted, targetOf(token)),
      }
      return screen(t(token === 'usdt' || token === 'pol' ? 'convert-thin-pool' : 'convert-off-par', terms))
    }
    default:
      return noOfferScreen(t, refusal)
  }
}
