import { isOpen } from '../domain/catalogue.js'
import type { SlipLeg } from '../domain/slip.js'
import type { PickDeps } from './deps.js'

export interface PricedLeg extends SlipLeg {
  open: boolean
  /** The odds that the player last saw, if they have moved since. */
  was?: bigint
}

/** Reads the legs' odds and states from the feed itself, never from a cache. */
export async function priceLegs(
  { feed, marketCache }: PickDeps,
  legs: readonly SlipLeg[],
): Promise<PricedLeg[]> {
  if (legs.length === 0) return []
  const [games, conditions] = await Promise.all([
    feed.games(legs.map((leg) => leg.gameId)),
    feed.prices(legs),
  ])
  return legs.map((leg) => {
    const game = games.find(({ id }) => id === leg.gameId)
    const condition = conditions.find(({ id }) => id === leg.conditionId)
    const outcome = condition?.outcomes.find(({ id }) => id === leg.outcomeId)
    const open = game && condition && outcome && isOpen(game, condition, outcome)
    if (open && outcome.odds === leg.odds) return { ...leg, open, startsAt: game.startsAt }
    marketCache.outdate(leg.gameId)
    return open
      ? { ...leg, open, startsAt: game.startsAt, odds: outcome.odds, was: leg.odds }
      : { ...leg, open: false }
  })
}

export function unpriced({ open: _open, was: _was, ...leg }: PricedLeg): SlipLeg {
  return leg
}
