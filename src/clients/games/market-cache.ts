import { type Condition, type Game, gameAt } from '../../domain/catalogue.js'
import { groupMarkets, type Market } from '../../domain/markets.js'
import { type Cached, createCache } from '../cache.js'
import type { Feed } from './feed.js'
import type { ConditionUpdate, OddsStream, StreamListener } from './odds-stream.js'

/** With the stream up, a game is read again only to find new markets. */
const FRESH_MS = { streaming: 30_000, polling: 5_000 }

/** An outcome that is hidden after it was shown stays this long, locked, so that buttons do not move under a thumb. */
const KEEP_HIDDEN_MS = 3 * 60_000

export interface GameMarkets {
  game: Game
  markets: Market[]
}

interface CachedMarkets extends GameMarkets {
  /** When the feed last had each of the game's outcomes unhidden, by condition id and outcome id. */
  visibleAt: ReadonlyMap<string, number>
}

/** Games with their markets, as players browse them: cached, and kept fresh by the stream. Never used for a quote. */
export interface MarketCache {
  /** The value is undefined for a game that the feed does not know. */
  get(gameId: string): Promise<Cached<GameMarkets | undefined>>
  /** Call it on learning that a game's cached odds or states are out of date. */
  outdate(gameId: string): void
  stop(): Promise<void>
}

export function createMarketCache(
  feed: Feed,
  openStream: (listener: StreamListener) => OddsStream,
  now: () => number,
): MarketCache {
  const cache = createCache<CachedMarkets | undefined>({
    max: 300,
    now,
    freshMs: () => (stream.isOpen() ? FRESH_MS.streaming : FRESH_MS.polling),
    evicted: (gameId) => stream.unfollow(gameId),
  })
  const stream = openStream({ condition: apply, outdated: cache.outdate })

  function apply(update: ConditionUpdate): void {
    const lines = cache.peek(feed.parseGameId(update.id))?.markets.flatMap((market) => market.lines)
    const condition = lines?.find(({ id }) => id === update.id)
    if (!condition) return
    condition.state = update.state
    for (const { outcomeId, odds, active, hidden } of update.outcomes) {
      const outcome = condition.outcomes.find(({ id }) => id === outcomeId)
      if (outcome)
        Object.assign(outcome, {
          odds,
          active: !hidden && (active ?? outcome.active),
        })
      else if (!hidden) cache.outdate(feed.parseGameId(update.id))
    }
  }

  function withoutHidden(gameId: string, conditions: readonly Condition[]): Omit<CachedMarkets, 'game'> {
    const before = cache.peek(gameId)?.visibleAt
    const visibleAt = new Map<string, number>()
    const shown = conditions.map((condition) => ({
      ...condition,
      outcomes: condition.outcomes.filter((outcome) => {
        const key = `${condition.id}:${outcome.id}`
        const at = outcome.hidden ? before?.get(key) : now()
        if (at !== undefined && now() - at < KEEP_HIDDEN_MS) visibleAt.set(key, at)
        return visibleAt.has(key)
      }),
    }))
    return { markets: groupMarkets(shown), visibleAt }
  }

  async function load(gameId: string): Promise<CachedMarkets | undefined> {
    const game = (await feed.games([gameId])).find(({ id }) => id === gameId)
    if (!game) return undefined
    const { markets, visibleAt } = withoutHidden(gameId, await feed.conditions(game))
    stream.follow(
      gameId,
      markets.flatMap(({ lines }) => lines.map(({ id }) => id)),
    )
    return { game, markets, visibleAt }
  }

  return {
    async get(gameId) {
      const { value, ...age } = await cache.get(gameId, () => load(gameId))
      return { value: value && { game: gameAt(value.game, now()), markets: value.markets }, ...age }
    },
    outdate: cache.outdate,
    stop: async () => stream.stop(),
  }
}
