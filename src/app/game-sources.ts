import { type AzuroFeed, createFeed } from '../clients/azuro/feed.js'
import { createScoreStream } from '../clients/azuro/scores.js'
import { createStream } from '../clients/azuro/stream.js'
import { createGameListCache } from '../clients/games/game-list-cache.js'
import type { GameSource } from '../clients/games/game-source.js'
import { createMarketCache } from '../clients/games/market-cache.js'
import { NO_STREAM, type OddsStream, type StreamListener } from '../clients/games/odds-stream.js'
import type { HttpClient } from '../clients/http-client.js'
import type { FeedName } from '../domain/money-mode.js'
import type { JobDeps } from '../jobs/worker.js'
import type { Config } from './config.js'
import type { Lifecycle } from './lifecycle.js'

/** Neither calls anybody until it is asked for something. */
export function createGameSources(
  config: Config,
  http: HttpClient,
  lifecycle: Lifecycle,
  { log, now, timings }: Omit<JobDeps, 'db'>,
): { azuro: GameSource & { feed: AzuroFeed }; load(name: FeedName): Promise<GameSource> } {
  const azuro = createFeed(http, config.AZURO_API_URL, log, now)
  const openStream = (listener: StreamListener): OddsStream =>
    createStream(http, config.AZURO_STREAM_URL, listener, log)
  let polymarket: Promise<GameSource> | undefined

  async function openPolymarket(): Promise<GameSource> {
    const { createPolymarketFeed } = await import('../clients/polymarket/feed.js')
    const { createGamma } = await import('../clients/polymarket/gamma.js')
    const feed = createPolymarketFeed(createGamma(http, config.POLYMARKET_API_URL, log), timings, now)
    return {
      feed,
      gameLists: createGameListCache(feed, now),
      marketCache: createMarketCache(feed, () => NO_STREAM, now),
      scores: feed.scores,
    }
  }

  const azuroSource = {
    feed: azuro,
    gameLists: createGameListCache(azuro, now),
    marketCache: lifecycle.add(createMarketCache(azuro, openStream, now)),
    scores: lifecycle.add(createScoreStream(http, config.AZURO_STREAM_URL, log, now)),
  }
  return {
    azuro: azuroSource,
    async load(name) {
      if (name === 'azuro') return azuroSource
      polymarket ??= openPolymarket()
      return polymarket
    },
  }
}
