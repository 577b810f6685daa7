import type { Logger } from 'pino'
import { type Game, gameIdOf } from '../domain/catalogue.js'
import { groupMarkets, type Market } from '../domain/markets.js'
import { type Cached, createCache } from './cache.js'
import type { Feed } from './feed.js'
import { conditionState } from './feed-rows.js'
import { type ConditionUpdate, createStream } from './stream.js'

/** With the stream up, a board is read again only to find new markets. */
const FRESH_MS = { streaming: 30_000, polling: 5_000 }

export interface Board {
  game: Game
  markets: Market[]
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
  const cache = createCache<Board | undefined>({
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
    for (const { outcomeId, currentOdds, state } of update.outcomes) {
      const outcome = condition.outcomes.find(({ id }) => id === outcomeId)
      if (outcome)
        Object.assign(outcome, { odds: currentOdds, active: state ? state === 'Active' : outcome.active })
    }
  }

  async function load(gameId: string): Promise<Board | undefined> {
    const game = (await feed.games([gameId])).find(({ id }) => id === gameId)
    if (!game) return undefined
    const markets = groupMarkets(await feed.conditions(game))
    stream.follow(
      gameId,
      markets.flatMap(({ lines }) => lines.map(({ id }) => id)),
    )
    return { game, markets }
  }

  return {
    get: (gameId) => cache.get(gameId, () => load(gameId)),
    outdate: cache.outdate,
    stop: async () => stream.stop(),
  }
}
