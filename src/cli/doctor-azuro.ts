import type { Logger } from 'pino'
import type { Config } from '../app/config.js'
import { LP } from '../chain/contracts.js'
import { createBetsIndex } from '../clients/azuro/bets-index.js'
import { createCashoutApi } from '../clients/azuro/cashouts.js'
import { createFeed } from '../clients/azuro/feed.js'
import { createOrders } from '../clients/azuro/orders.js'
import { createPinwin } from '../clients/azuro/pinwin.js'
import { tryStream } from '../clients/azuro/stream.js'
import { verifyOrder } from '../clients/azuro/verify-order.js'
import type { Feed } from '../clients/games/feed.js'
import type { HttpClient } from '../clients/http-client.js'
import { formatUsdt, usdt } from '../domain/amount.js'
import { isOpen, takesBets } from '../domain/catalogue.js'
import { lowestOdds, parseOdds } from '../domain/odds.js'
import { buildLeg, type Selection, type SlipLeg } from '../domain/slip.js'
import { ageInSeconds, type Check } from './doctor-check.js'

const MAX_INDEX_LAG_SECONDS = 300
const GAMES_TRIED = 5

/** For asking whether a route is there at all, when the feed has no real outcome to ask about. */
const MADE_UP: Selection = { conditionId: '1', outcomeId: '1' }

/** Whether Azuro and Pinwin still answer as the bot expects. Nothing is signed or posted. */
export function azuroChecks(config: Config, http: HttpClient, log: Logger): Check[] {
  let sample: SlipLeg | undefined

  return [
    {
      name: 'Feed',
      fix: 'Check AZURO_API_URL, and that this host is not in a region that Azuro blocks. If it has moved or closed, or its replies have changed, look for a newer Sideline. Results, claims and withdrawals go on without it.',
      async run() {
        const feed = createFeed(http, config.AZURO_API_URL, log, Date.now)
        const leagues = await feed.leagues()
        sample = await openOutcome(feed)
        return `${leagues.length} leagues; ${sample.game} is open`
      },
    },
    {
      name: 'Order API',
      fix: "Check AZURO_API_URL. A 503 can mean that Azuro blocks this host's region. A high fee needs a higher MAX_RELAYER_FEE.",
      async run() {
        const orders = createOrders(http, config.AZURO_API_URL)
        const fee = await orders.relayerFee()
        if (fee > config.MAX_RELAYER_FEE)
          throw new Error(`the relayer's fee of ${formatUsdt(fee)} USDT is over the cap`)
        if (!sample) return `fee ${formatUsdt(fee)}; limits cannot be asked for without an open outcome`
        const limits = await orders.stakeLimits([sample], LP)
        return `fee ${formatUsdt(fee)}, stakes from ${formatUsdt(limits.min)} to ${formatUsdt(limits.max)} USDT`
      },
    },
    {
      name: 'Odds stream',
      fix: 'Check AZURO_STREAM_URL. Without it, odds are read from the feed more often.',
      run: () => tryStream(http, config.AZURO_STREAM_URL).then(() => 'it takes a connection'),
    },
    {
      name: 'Cash-out',
      optional: true,
      fix: 'Nothing needs doing. Players are offered a cash-out only while Azuro serves it.',
      async run() {
        const available = await createCashoutApi(http, config.AZURO_API_URL).isAvailable([sample ?? MADE_UP])
        return available ? 'served' : 'served, but not offered on the outcome that was tried'
      },
    },
    indexCheck(config, http, log),
    {
      name: 'Pinwin',
      fix: 'Check PINWIN_API_URL, or set ORDER_SOURCE=direct to build orders here.',
      async run() {
        if (config.ORDER_SOURCE === 'direct') return 'not used'
        const { conditionId, outcomeId, odds } = sample ?? { ...MADE_UP, odds: parseOdds('2') }
        const choice = {
          selections: [{ conditionId, outcomeId }],
          amount: usdt('1'),
          minOdds: lowestOdds(odds, 2),
        }
        const reply = await createPinwin(http, config.PINWIN_API_URL).bet(choice)
        if (
          reply.kind === 'pinwin-down' ||
          (reply.kind !== 'payload' && (sample || reply.fault.status === 404))
        )
          throw reply.fault
        if (!sample || reply.kind !== 'payload')
          throw new Error('it answers, but its payload cannot be checked without an open outcome')
        const verdict = verifyOrder(reply.payload, choice, {
          maxFee: config.MAX_RELAYER_FEE,
          now: Date.now(),
          apiUrl: config.AZURO_API_URL,
        })
        if (verdict.kind === 'mismatch') throw new Error(`its payload fails on ${verdict.field}`)
        return 'its payload verifies'
      },
    },
  ]
}

export async function openOutcome(feed: Feed): Promise<SlipLeg> {
  const { games } = await feed.gamePage({ phase: 'prematch', order: 'popular' }, 1)
  for (const game of games.filter(takesBets).slice(0, GAMES_TRIED)) {
    for (const condition of await feed.conditions(game)) {
      const outcome = condition.outcomes.find((candidate) => isOpen(game, condition, candidate))
      if (outcome) return buildLeg(game, condition, outcome)
    }
  }
  throw new Error('no upcoming game has an open outcome')
}

export function indexCheck(config: Config, http: HttpClient, log: Logger): Check {
  return {
    name: 'Bets index',
    fix: 'Check AZURO_BETS_URL. Without the index, results come from the chain, and bets made elsewhere with an exported key are not listed.',
    async run() {
      const { value: page } = await createBetsIndex(http, config.AZURO_BETS_URL, log).byIds(['1']).next()
      const lag = page?.time === undefined ? undefined : ageInSeconds(page.time)
      if (lag !== undefined && lag > MAX_INDEX_LAG_SECONDS) throw new Error(`it is ${lag} s behind`)
      return `block ${page?.block}, ${lag ?? 'an unknown number of'} s behind`
    },
  }
}
