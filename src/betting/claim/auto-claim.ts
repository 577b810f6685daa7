import { and, eq, inArray, isNull, lte, sql } from 'drizzle-orm'
import { bets } from '../../db/schema/betting.js'
import { players } from '../../db/schema/players.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { findWalletHolder } from '../../players/players.js'
import { sponsorBacklog } from '../../wallet/sponsor.js'
import { claimable } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { confirmClaim } from './confirm-claim.js'
import { offerClaim } from './offer-claim.js'

/**
 * Keep the sponsor's queue short: it sends one transaction at a time, and a player's gas top-up would wait behind it.
 */
const MAX_BACKLOG = 5

/** How long to wait before trying again a bet that the pool or the sponsor could not pay for. */
const RETRY_MS = 2 * 60_000

/** Claims for players who have asked for that. Only the sponsor's key signs, so no tap is needed. */
export function autoClaimer(deps: BettingDeps): PeriodicJob {
  const { db, now } = deps
  return {
    name: 'auto-claim',
    everyMs: deps.timings.autoClaim,
    async run() {
      const room = MAX_BACKLOG - (await sponsorBacklog(db))
      if (room <= 0) return undefined
      const wanted = and(
        claimable,
        isNull(bets.claimId),
        lte(bets.autoClaimAt, new Date(now())),
        sql`${players.preferences} @> '{"autoClaim": true}'`,
      )
      const due = db
        .select({ id: bets.id })
        .from(bets)
        .innerJoin(players, eq(players.id, bets.playerId))
        .where(wanted)
        .orderBy(bets.autoClaimAt)
        .limit(room)
      const taken = await db
        .update(bets)
        .set({ autoClaimAt: new Date(now() + RETRY_MS) })
        .where(inArray(bets.id, due))
        .returning({ playerId: bets.playerId })
      for (const playerId of new Set(taken.map((row) => row.playerId))) {
        const player = await findWalletHolder(db, playerId)
        const offer = player && (await offerClaim(deps, player, { sponsoredOnly: true }))
        if (!player || offer?.kind !== 'offered' || offer.claim.sponsoredGas === null) continue
        await confirmClaim(deps, player, { cardId: offer.claim.id, messageId: undefined })
      }
      return undefined
    },
  }
}
