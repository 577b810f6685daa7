import type { Logger } from 'pino'
import type { Config } from '../app/config.js'
import { createFeed } from '../clients/azuro/feed.js'
import type { HttpClient } from '../clients/http-client.js'
import { createPolymarketFeed } from '../clients/polymarket/feed.js'
import { createGamma } from '../clients/polymarket/gamma.js'
import { TIMINGS } from '../domain/timings.js'
import { openOutcome } from './doctor-azuro.js'
import type { Check } from './doctor-check.js'

/** Whether play money has games, fresh prices and a route to results. */
export function playFeedCheck(config: Config, http: HttpClient, log: Logger): Check {
  const isAzuro = config.PLAY_FEED === 'azuro'
  const feed = isAzuro
    ? createFeed(http, config.AZURO_API_URL, log, Date.now)
    : createPolymarketFeed(createGamma(http, config.POLYMARKET_API_URL, log), TIMINGS, Date.now)
  return {
    name: `Play feed, ${feed.title}`,
    fix: isAzuro
      ? 'Check AZURO_API_URL. If Azuro has closed, read docs/play-money.md on PLAY_FEED=polymarket.'
      : 'Check POLYMARKET_API_URL. If its replies have changed, look for a newer Sideline. Open bets are refunded 14 days after kick-off.',
    async run() {
      const leagues = await feed.leagues()
      const sample = await openOutcome(feed)
      const [prices] = await Promise.all([feed.prices([sample]), feed.results([sample])])
      if (prices.length === 0) throw new Error('it lists an outcome but gives no fresh price for it')
      return `${leagues.length} leagues; ${sample.game} is open`
    },
  }
}
