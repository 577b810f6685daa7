import { Composer } from 'grammy'
import { findBets } from '../../../betting/bet-lists.js'
import { CLAIM_CARD, CLAIM_FLOW } from '../../../betting/claim/claim-card.js'
import { confirmClaim } from '../../../betting/claim/confirm-claim.js'
import { offerClaim } from '../../../betting/claim/offer-claim.js'
import type { BetRow, ClaimRow } from '../../../db/schema/betting.js'
import type { Notice } from '../../../domain/notice.js'
import type { WalletHolder } from '../../../players/players.js'
import { readTransaction } from '../../../wallet/transaction-rows.js'
import { answerConfirm, handleCancel, renderCard } from '../../telegram/card-handling.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { showExpiredProposal } from '../../telegram/proposal-cards.js'
import type { Html } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { withSigningLink } from '../signing-page/signing-link.js'
import { cancelClaimAction, claimAction, confirmClaimAction } from './actions.js'
import { claimCardScreen, claimProgressScreen, noClaimScreen } from './screens.js'

export function claimHandlers(deps: BotDeps): Composer<WalletContext> {
  const composer = new Composer<WalletContext>()
  composer.command('claim', (ctx) => showClaim(deps, ctx))
  composer.use(
    onTap(claimAction, (ctx, { betId }) => showClaim(deps, ctx, betId ? [betId] : undefined)),
    onTap(confirmClaimAction, async (ctx, { claimId }) => {
      const result = await confirmClaim(deps, ctx.player, { cardId: claimId, messageId: ctx.msgId })
      if (result.kind === 'expired' && (await showExpiredProposal(deps, ctx, claimId))) return
      if (result.kind === 'expired')
        return showClaim(
          deps,
          ctx,
          result.card.items.map((item) => item.betId),
          ctx.t('card-expired'),
        )
      return answerConfirm(ctx, result.kind)
    }),
    onTap(cancelClaimAction, (ctx, { claimId }) =>
      handleCancel(deps, ctx, CLAIM_CARD, claimId, () =>
        ctx.show(noClaimScreen(ctx.t, { kind: 'cancelled' })),
      ),
    ),
  )
  return composer
}

export async function showClaim(
  deps: BotDeps,
  ctx: WalletContext,
  betIds?: string[],
  note?: Html,
): Promise<void> {
  const offer = await offerClaim(deps, ctx.player, { betIds })
  await ctx.show(
    offer.kind === 'offered'
      ? claimCardScreen(ctx.t, offer, await loadClaimedBets(deps, offer.claim), note)
      : noClaimScreen(ctx.t, offer, ctx.player.address),
  )
}

export function loadClaimedBets({ db }: BotDeps, { playerId, items }: ClaimRow): Promise<BetRow[]> {
  return findBets(
    db,
    playerId,
    items.map((item) => item.betId),
  )
}

export function renderClaimProgress(
  deps: BotDeps,
  t: Translator,
  player: WalletHolder,
  { claimId }: Notice<'claim-progress'>,
): Promise<RenderedNotice | undefined> {
  return renderCard(deps, CLAIM_CARD, player, claimId, async (claim) =>
    withSigningLink(deps, t, CLAIM_FLOW, claim, await drawClaimProgress(deps, t, claim)),
  )
}

export async function drawClaimProgress(deps: BotDeps, t: Translator, claim: ClaimRow): Promise<Screen> {
  const transaction = await readTransaction(deps.db, claim.transactionId)
  return claimProgressScreen(t, claim, transaction, await loadClaimedBets(deps, claim))
}
