import { and, eq, or } from 'drizzle-orm'
import type { IndexedBet } from '../../clients/azuro/bet-rows.js'
import { legacyNames } from '../../clients/azuro/legacy-names.js'
import { isAmong } from '../../db/columns.js'
import { bets, orders } from '../../db/schema/betting.js'
import { wallets } from '../../db/schema/wallets.js'
import type { BetLeg } from '../../domain/bet.js'
import type { Game } from '../../domain/catalogue.js'
import { unlessDown } from '../../domain/service-error.js'
import { sameSelection } from '../../domain/slip.js'
import type { BettingDeps } from '../deps.js'

/** What is needed of a bet, whether the index or the chain has named it. */
type FoundBet = Omit<IndexedBet, 'core' | 'payout' | 'redeemed' | 'settledAt'>

/**
 * Adds, as open, the bets of our wallets that have no row: those made elsewhere with the same key, and our own
 * when the index has settled them before their order's worker saw them land. Freebets are paid by another contract,
 * and are left alone.
 */
export async function importBets({ db, feed }: BettingDeps, indexed: readonly FoundBet[]): Promise<void> {
  const actors = indexed.map((bet) => bet.actor)
  const owners = await db
    .select({ playerId: wallets.playerId, address: wallets.address, ownAddress: wallets.ownAddress })
    .from(wallets)
    .where(or(isAmong(wallets.address, actors), isAmong(wallets.ownAddress, actors)))
  if (owners.length === 0) return
  const rows = await db
    .select({ betId: bets.betId, playerId: bets.playerId })
    .from(bets)
    .where(
      isAmong(
        bets.betId,
        indexed.map((bet) => bet.betId),
      ),
    )
  const known = new Set(rows.map(({ betId, playerId }) => `${betId}:${playerId}`))

  for (const bet of indexed) {
    const owner = owners.find(({ address, ownAddress }) => bet.actor === address || bet.actor === ownAddress)
    if (!owner || bet.freebet || known.has(`${bet.betId}:${owner.playerId}`)) continue
    const { playerId } = owner
    const ownAddress = bet.actor === owner.ownAddress ? bet.actor : null
    const [ours] = await db
      .select({ bet: orders.bet })
      .from(orders)
      .where(and(eq(orders.playerId, playerId), eq(orders.nonce, bet.nonce ?? -1n)))
    // Skip an open bet that this bot placed: its order's worker adds it once it has the receipt.
    if (ours && bet.state === 'open') continue
    const games = ours ? [] : await feed.games(bet.legs.map((leg) => leg.gameId)).catch(unlessDown)
    const legs = bet.legs.map((leg): BetLeg => {
      const quoted = ours?.bet.legs.find((other) => sameSelection(leg, other))
      const { game, market, outcome } =
        quoted ??
        nameLeg(
          leg,
          games?.find(({ id }) => id === leg.gameId),
        )
      return { ...leg, game, market, outcome, result: 'open' }
    })
    const { betId, amount: stake, odds, hash, placedAt } = bet
    await db
      .insert(bets)
      .values({ playerId, ownAddress, betId, legs, stake, odds, hash, placedAt })
      .onConflictDoNothing()
  }
}

function nameLeg(
  leg: IndexedBet['legs'][number],
  game: Game | undefined,
): Pick<BetLeg, 'game' | 'market' | 'outcome'> {
  const legacy = legacyNames(leg.conditionId, leg.outcomeId, game?.teams ?? [])
  return {
    game: game?.title ?? leg.gameId,
    market: leg.market ?? legacy?.market ?? leg.conditionId,
    outcome: leg.outcome ?? legacy?.outcome ?? leg.outcomeId,
  }
}
