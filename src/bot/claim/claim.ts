import { Composer } from 'grammy'
import { findBets } from '../../betting/bet-lists.js'
import { cancelClaim, confirmClaim, findClaim, moveClaimCard } from '../../betting/claim.js'
import { offerClaim } from '../../betting/claim-offer.js'
import type { BetRow, ClaimRow } from '../../db/schema/betting.js'
import type { Player } from '../../players/players.js'
import { readTransaction } from '../../wallet/transactions.js'
import { answerConfirm } from '../cards.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import type { Html } from '../html.js'
import type { Letter } from '../letter.js'
import type { Voice } from '../voice.js'
import { cancelClaimAction, claimAction, confirmClaimAction } from './actions.js'
import { claimCardScreen, claimProgressScreen, noClaimScreen } from './screens.js'

export function claim(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('claim', (ctx) => showClaim(deps, ctx))
  composer.use(
    onTap(claimAction, (ctx, { betId }) => showClaim(deps, ctx, betId ? [betId] : undefined)),
    onTap(confirmClaimAction, async (ctx, { claimId }) => {
      const result = await confirmClaim(deps, ctx.player, { claimId, messageId: ctx.msgId })
      if (result.kind === 'expired') return showClaim(deps, ctx, result.betIds, ctx.t('card-expired'))
      return answerConfirm(ctx, result.kind)
    }),
    onTap(cancelClaimAction, async (ctx, { claimId }) => {
      if ((await cancelClaim(deps.db, ctx.player.id, claimId)) === 'cancelled')
        return ctx.show(noClaimScreen(ctx.t, { kind: 'cancelled' }))
      return ctx.toast(ctx.t.plain('card-too-late-to-cancel'), 'alert')
    }),
  )
  return composer
}

export async function showClaim(
  deps: BotDeps,
  ctx: PlayerContext,
  betIds?: string[],
  note?: Html,
): Promise<void> {
  const offer = await offerClaim(deps, ctx.player, { betIds })
  await ctx.show(
    offer.kind === 'offered'
      ? claimCardScreen(ctx.t, offer, await betsOf(deps, offer.claim), note)
      : noClaimScreen(ctx.t, offer),
  )
}

function betsOf({ db }: BotDeps, { playerId, items }: ClaimRow): Promise<BetRow[]> {
  return findBets(
    db,
    playerId,
    items.map((item) => item.betId),
  )
}

export async function claimProgressLetter(
  deps: BotDeps,
  t: Voice,
  player: Player,
  claimId: string,
): Promise<Letter | undefined> {
  const { db } = deps
  const claim = await findClaim(db, player.id, claimId)
  if (!claim) return undefined
  return {
    screen: claimProgressScreen(
      t,
      claim,
      await readTransaction(db, claim.transactionId),
      await betsOf(deps, claim),
    ),
    card: { messageId: claim.messageId, moved: (messageId) => moveClaimCard(db, claimId, messageId) },
  }
}
