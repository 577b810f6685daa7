import { and, eq, inArray, isNull, lte, sql } from 'drizzle-orm'
import { RpcOutageError } from '../../chain/rpc.js'
import { isDatabaseOutage } from '../../db/database.js'
import { bets } from '../../db/schema/betting.js'
import { players } from '../../db/schema/players.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import { findWalletHolder, type WalletHolder } from '../../players/players.js'
import { nobodySeen } from '../../players/presence.js'
import { sponsorBacklog } from '../../wallet/sponsor.js'
import { claimable } from '../bet-lists.js'
import type { BettingDeps } from '../deps.js'
import { confirmClaim } from './confirm-claim.js'
import { readForCrowd } from './crowd-reads.js'
import { type CrowdReads, offerClaim } from './offer-claim.js'

/** About four full batches. A player who taps Confirm claim waits behind these, and must not wait long. */
const MAX_BACKLOG = 100

/** How many bets are taken at a time. Their players share one dry run and one estimate of gas. */
const BETS_PER_ROUND = 25

/** Each one holds a connection to the database while it confirms its card. */
const PLAYERS_AT_ONCE = 5

/** How long to wait before trying again a bet that the pool or the sponsor could not pay for. */
const RETRY_MS = 2 * 60_000

/** Claims for players who have asked for that. Only the sponsor's key signs, so no tap is needed. */
export function autoClaimer(deps: BettingDeps): PeriodicJob {
  return {
    name: 'auto-claim',
    everyMs: deps.timings.autoClaim,
    idle: { when: nobodySeen, everyMs: deps.timings.idleIndexPoll },
    async run() {
      const dueBy = new Date(deps.now())
      for (;;) {
        const room = MAX_BACKLOG - (await sponsorBacklog(deps.db))
        const playerIds = room > 0 ? await takeDueBets(deps, dueBy, Math.min(room, BETS_PER_ROUND)) : []
        if (playerIds.length === 0) return undefined
        await claimForAll(deps, playerIds)
      }
    },
  }
}

/** Puts off the next try of the bets that it takes, and returns their players. */
async function takeDueBets({ db, now }: BettingDeps, dueBy: Date, limit: number): Promise<number[]> {
  const wanted = and(
    claimable,
    isNull(bets.claimId),
    lte(bets.autoClaimAt, dueBy),
    sql`${players.preferences} @> '{"autoClaim": true}'`,
  )
  const due = db
    .select({ id: bets.id })
    .from(bets)
    .innerJoin(players, eq(players.id, bets.playerId))
    .where(wanted)
    .orderBy(bets.autoClaimAt)
    .limit(limit)
  const taken = await db
    .update(bets)
    .set({ autoClaimAt: new Date(now() + RETRY_MS) })
    .where(inArray(bets.id, due))
    .returning({ playerId: bets.playerId })
  return [...new Set(taken.map((row) => row.playerId))]
}

/** One player's fault does not stop the others' claims. It is thrown once they have all been tried. */
async function claimForAll(deps: BettingDeps, playerIds: readonly number[]): Promise<void> {
  const holders: WalletHolder[] = []
  for (const playerId of playerIds) {
    const player = await findWalletHolder(deps.db, playerId)
    if (player) holders.push(player)
  }
  const readAloneInstead = (error: unknown): undefined => {
    if (error instanceof RpcOutageError || isDatabaseOutage(error)) throw error
    deps.log.warn({ error }, 'cannot read for several claims at once, so each is read alone')
    return undefined
  }
  const crowd = holders.length > 1 ? await readForCrowd(deps, holders).catch(readAloneInstead) : undefined
  const left = holders.values()
  const faults: unknown[] = []
  const claimForNext = async (): Promise<void> => {
    for (const player of left) await claimFor(deps, player, crowd).catch((error) => faults.push(error))
  }
  await Promise.all(Array.from({ length: PLAYERS_AT_ONCE }, claimForNext))
  if (faults.length > 0) throw faults[0]
}

async function claimFor(
  deps: BettingDeps,
  player: WalletHolder,
  crowd: CrowdReads | undefined,
): Promise<void> {
  const offer = await offerClaim(deps, player, { sponsoredOnly: true, crowd })
  if (offer.kind !== 'offered' || offer.claim.sponsoredGas === null) return
  await confirmClaim(deps, player, { cardId: offer.claim.id, messageId: undefined })
}
