import { Composer } from 'grammy'
import { parseRefundAddress } from '../../../domain/bridge-address.js'
import { BRIDGE_NETWORK_TITLES, type BridgeNetwork, listBridgeTokens } from '../../../domain/bridge-assets.js'
import type { Notice } from '../../../domain/notice.js'
import type { DepositDraft } from '../../../domain/phrases/deposit.js'
import {
  dismissDeposit,
  findBridgeDeposit,
  listDepositsAt,
  listOpenDeposits,
  setDepositMessage,
} from '../../../funding/bridge/deposit-rows.js'
import type { BridgeDeps } from '../../../funding/bridge/deps.js'
import { openDeposit } from '../../../funding/bridge/open-deposit.js'
import type { WantedDeposit } from '../../../funding/bridge/quote-deposit.js'
import type { Player } from '../../../players/players.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { ask, askForAmount, expectAmount } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { backButton } from '../start/actions.js'
import { readDepositWarning } from '../wallet/handlers.js'
import { depositData, depositStatusAction, depositTopic, dismissDepositAction } from './actions.js'
import { createQuoteLimit, onDepositDraft } from './drafts.js'
import { amountQuestion, refundQuestion, sourcesScreen, tokenQuestion } from './questions.js'
import { addressScreens, isUnderpaid, refusalText, statusScreen } from './screens.js'

export function bridgeHandlers(deps: BotDeps & BridgeDeps): Composer<WalletContext> {
  const takeQuote = createQuoteLimit(deps.now)
  const hasSwig = deps.swig !== undefined

  async function showSources(
    ctx: WalletContext,
    draft: DepositDraft,
    problem: Html | undefined,
  ): Promise<void> {
    const { t, player } = ctx
    const [warning, open] = await Promise.all([
      readDepositWarning(deps, t),
      listOpenDeposits(deps.db, player.id),
      // This throws for a wallet's row that was put back to an address which the player has left.
      deps.signer.readBook(deps.db, player.id),
    ])
    const rest = { ...draft, source: undefined }
    await expectAmount(ctx, depositTopic(rest))
    await ctx.show(
      await sourcesScreen(t, player, rest, { heading: paragraphs(warning, problem), open, hasSwig }),
    )
  }

  async function showAddress(ctx: WalletContext, draft: DepositDraft, wanted: WantedDeposit): Promise<void> {
    const { t, player } = ctx
    const refuse = (text: Html): Promise<number> =>
      ctx.show({
        text,
        keyboard: [
          [backButton(t, depositData({})), button(t.plain('button-deposit-again'), depositData(draft))],
        ],
      })
    // An amount that is typed next is for another quote, and must not be taken for a stake.
    await expectAmount(ctx, depositTopic(draft))
    const tooSoon = takeQuote(ctx)
    if (tooSoon) return void (await refuse(tooSoon))
    const [outcome, warning] = await Promise.all([
      openDeposit(deps, player, wanted),
      readDepositWarning(deps, t),
    ])
    if (outcome.kind !== 'opened') return void (await refuse(refusalText(t, wanted, outcome)))
    for (const screen of await addressScreens(t, outcome.deposit, warning)) await ctx.show(screen)
  }

  /** An address that the player has just copied to pay is easily pasted as the next refund address. */
  async function readRefundAddress(playerId: number, network: BridgeNetwork, text: string) {
    const isBridgeAddress = (await listDepositsAt(deps.db, playerId, text)).length > 0
    return isBridgeAddress ? { problem: 'deposit-address' } : parseRefundAddress(network, text)
  }

  async function proceed(ctx: WalletContext, draft: DepositDraft, problem?: Html): Promise<void> {
    const { t } = ctx
    const { source: network, token, amount, address } = draft
    if (network === 'swig') return showSources(ctx, {}, t('bridge-no-swig'))
    if (!network || network === 'polygon') return showSources(ctx, draft, problem)
    if (!token || !listBridgeTokens(network).includes(token))
      return ask(ctx, depositTopic(draft), tokenQuestion(t, network, draft, problem))
    if (amount === undefined)
      return askForAmount(ctx, depositTopic(draft), amountQuestion(t, { network, token }, draft, problem))

    const refund =
      address === undefined || problem ? undefined : await readRefundAddress(ctx.player.id, network, address)
    if (refund && 'address' in refund)
      return showAddress(ctx, draft, { network, token, amount, refundTo: refund.address })
    const wrong = refund && t(`bridge-refund-${refund.problem}`, { network: BRIDGE_NETWORK_TITLES[network] })
    const question = refundQuestion(t, { network, token, amount }, { problem: problem ?? wrong, hasSwig })
    return ask(ctx, depositTopic({ ...draft, address: undefined }), question)
  }

  async function showStatus(ctx: WalletContext, id: string): Promise<unknown> {
    const deposit = await findBridgeDeposit(deps.db, ctx.player.id, id)
    return deposit
      ? ctx.show(statusScreen(ctx.t, deposit, { player: ctx.player, now: deps.now() }))
      : ctx.toast(ctx.t.plain('bridge-unknown'), 'alert')
  }

  return new Composer<WalletContext>(
    onDepositDraft(deps, () => true, proceed),
    onTap(depositStatusAction, (ctx, { id }) => showStatus(ctx, id)),
    onTap(dismissDepositAction, async (ctx, { id }) => {
      await dismissDeposit(deps.db, ctx.player.id, id)
      await showStatus(ctx, id)
    }),
  )
}

/** Good news updates one message. Anything else is a new message, since an edit would go unnoticed. */
export async function renderBridgeProgress(
  { db, now }: BotDeps,
  t: Translator,
  player: Player,
  { depositId, state }: Notice<'bridge-progress'>,
): Promise<RenderedNotice | undefined> {
  const deposit = await findBridgeDeposit(db, player.id, depositId)
  // A later state has a notice of its own.
  if (deposit?.state !== state) return undefined
  const isGoodNews = (state === 'processing' || state === 'arrived') && !isUnderpaid(deposit)
  return {
    screen: statusScreen(t, deposit, { player, now: now() }),
    card: {
      messageId: isGoodNews ? deposit.messageId : null,
      moved: (messageId) => setDepositMessage(db, depositId, isGoodNews ? messageId : null),
    },
  }
}
