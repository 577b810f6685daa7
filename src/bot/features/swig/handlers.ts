import { Composer, type NextFunction } from 'grammy'
import type { Notice } from '../../../domain/notice.js'
import { dismissDeposit, findBridgeDeposit } from '../../../funding/bridge/deposit-rows.js'
import { hasBridge } from '../../../funding/bridge/deps.js'
import type { SwigDeps } from '../../../funding/swig/deps.js'
import { offerSolReturn } from '../../../funding/swig/offer-transfer.js'
import { confirmSwigCard, SWIG_CARD } from '../../../funding/swig/swig-card.js'
import type { Player } from '../../../players/players.js'
import { findCard } from '../../../wallet/card-lifecycle.js'
import { answerConfirm, handleCancel, renderCard } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Translator } from '../../ui/translator.js'
import { depositStatusAction, dismissDepositAction } from '../bridge/actions.js'
import { closedScreen, onDepositDraft } from '../bridge/drafts.js'
import { walletButton } from '../wallet/actions.js'
import { cancelSwigAction, confirmSwigAction, returnSolAction, swigSetupAction } from './actions.js'
import { cardScreen, progressScreen } from './card-screens.js'
import { inspectSwigHandlers } from './inspect.js'
import { createTopUpFlow } from './top-up.js'

export function swigHandlers(deps: BotDeps & SwigDeps): Composer<WalletContext> {
  const flow = hasBridge(deps) ? createTopUpFlow(deps) : undefined
  const showNote = (ctx: WalletContext, key: string): Promise<number> =>
    ctx.show({ text: ctx.t(key), keyboard: [[walletButton(ctx.t)]] })

  async function showSolReturn(ctx: WalletContext, address: string): Promise<unknown> {
    const offer = await offerSolReturn(deps, ctx.player.id, address)
    if (offer.kind === 'offered') return ctx.show(cardScreen(ctx.t, offer.card, {}))
    const isAboutKey = offer.kind === 'busy' || offer.kind === 'no-sol-left'
    return showNote(ctx, isAboutKey ? `swig-refused-${offer.kind}` : `swig-address-${offer.kind}`)
  }

  async function confirm(ctx: WalletContext, cardId: string): Promise<unknown> {
    const { t, player } = ctx
    const card = await findCard(deps.db, SWIG_CARD, player.id, cardId)
    if (card?.state === 'open' && card.transfer.kind === 'top-up') {
      const closed = closedScreen(deps, ctx)
      if (closed) return ctx.show(closed)
      // Without the bridge, nothing would follow the money.
      if (!flow) return answerConfirm(ctx, 'outdated')
    }
    const outcome = await confirmSwigCard(deps, player.id, { cardId, messageId: ctx.msgId })
    if (outcome.kind === 'busy') return ctx.toast(t.plain('swig-refused-busy'), 'alert')
    if (outcome.kind !== 'expired') return answerConfirm(ctx, outcome.kind)
    const { transfer } = outcome.card
    if (transfer.kind === 'sol-return' || !flow) return answerConfirm(ctx, 'outdated')
    const { token, amount } = transfer.quote
    return flow.proceed(
      ctx,
      { source: 'swig', token, amount, address: transfer.swig },
      undefined,
      t('card-expired'),
    )
  }

  /** A top-up's deposit is shown as its card. The bridge's own screen would ask the player to pay the address. */
  async function showTopUpStatus(ctx: WalletContext, next: NextFunction): Promise<unknown> {
    const { db, now } = deps
    const { t, player } = ctx
    const data = ctx.callbackQuery?.data ?? ''
    const dismissed = dismissDepositAction.parse(data)
    const tapped = dismissed ?? depositStatusAction.parse(data)
    const card = tapped && (await findCard(db, SWIG_CARD, player.id, tapped.id))
    if (!card) return next()
    if (dismissed) await dismissDeposit(db, player.id, card.id)
    const deposit = await findBridgeDeposit(db, player.id, card.id)
    return deposit ? ctx.show(progressScreen(t, card, deposit, { player, now: now() })) : next()
  }

  const composer = new Composer<WalletContext>(
    inspectSwigHandlers(deps),
    showTopUpStatus,
    onTap(returnSolAction, (ctx, { address }) => showSolReturn(ctx, address)),
    onTap(confirmSwigAction, (ctx, { cardId }) => confirm(ctx, cardId)),
    onTap(cancelSwigAction, (ctx, { cardId }) =>
      handleCancel(deps, ctx, SWIG_CARD, cardId, () => showNote(ctx, 'card-cancelled')),
    ),
  )
  if (flow)
    composer.use(
      onDepositDraft(deps, ({ source }) => source === 'swig', flow.proceed),
      onTap(swigSetupAction, (ctx) => {
        const closed = closedScreen(deps, ctx)
        return closed ? ctx.show(closed) : flow.showSetup(ctx, {})
      }),
    )
  return composer
}

export function renderSwigProgress(
  deps: BotDeps,
  t: Translator,
  player: Player,
  { cardId }: Notice<'swig-progress'>,
): Promise<RenderedNotice | undefined> {
  return renderCard(deps, SWIG_CARD, player, cardId, async (card) =>
    progressScreen(t, card, await findBridgeDeposit(deps.db, player.id, cardId), { player, now: deps.now() }),
  )
}
