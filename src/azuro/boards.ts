import type { Logger } from 'pino'
import { type Condition, type Game, gameAt, gameIdOf } from '../domain/catalogue.js'
import { groupMarkets, type Market } from '../domain/markets.js'
import { type Cached, createCache } from './cache.js'
import type { Feed } from './feed.js'
import { conditionState } from './feed-rows.js'
import { type ConditionUpdate, createStream } from './stream.js'

/** With the stream up, a board is read again only to find new markets. */
const FRESH_MS = { streaming: 30_000, polling: 5_000 }

/** An outcome that is hidden after it was shown stays this long, locked, so that buttons do not move under a thumb. */
const KEEP_HIDDEN_MS = 3 * 60_000

export interface Board {
  game: Game
  markets: Market[]
}

interface CachedBoard extends Board {
  /** When the feed last had each of the board's outcomes unhidden, by condition id and outcome id. */
  visibleAt: ReadonlyMap<string, number>
}

/** Games with their markets, as players browse them: cached, and kept fresh by the stream. Never used for a quote. */
export interface Boards {
  /** The value is undefined for a game that the feed does not know. */
  get(gameId: string): Promise<Cached<Board | undefined>>
  /** Call it on learning that a game's cached odds or states are out of date. */
  outdate(gameId: string): void
  stop(): Promise<void>
}

export function createBoards(feed: Feed, streamUrl: string, log: Logger, now: () => number): Boards {
  const cache = createCache<CachedBoard | undefined>({
    max: 300,
    now,
    freshMs: () => (stream.isOpen() ? FRESH_MS.streaming : FRESH_MS.polling),
    evicted: (gameId) => stream.unfollow(gameId),
  })
  const stream = createStream(streamUrl, { condition: apply, outdated: cache.outdate }, log)

  function apply(update: ConditionUpdate): void {
    const lines = cache.peek(gameIdOf(update.id))?.markets.flatMap((market) => market.lines)
    const condition = lines?.find(({ id }) => id === update.id)
    if (!condition) return
    condition.state = conditionState(update.state)
    for (const { outcomeId, currentOdds, state, hidden } of update.outcomes) {
      const outcome = condition.outcomes.find(({ id }) => id === outcomeId)
      if (outcome)
        Object.assign(outcome, {
          odds: currentOdds,
          active: !hidden && (state ? state === 'Active' : outcome.active),
        })
      else if (!hidden) cache.outdate(gameIdOf(update.id))
    }
  }

  function withoutHidden(gameId: string, conditions: readonly Condition[]): Omit<CachedBoard, 'game'> {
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

  async function load(gameId: string): Promise<CachedBoard | undefined> {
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
      return { ...age, value: value && { game: gameAt(value.game, now()), markets: value.markets } }
    },
    outdate: cache.outdate,
    stop: async () => stream.stop(),
  }
}
