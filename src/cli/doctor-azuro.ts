import type { Logger } from 'pino'
import { createBetsIndex } from '../azuro/bets-index.js'
import { createFeed, type Feed } from '../azuro/feed.js'
import { createOrders } from '../azuro/orders.js'
import { createPinwin } from '../azuro/pinwin.js'
import { verifyOrder } from '../azuro/verify-order.js'
import { readAccount } from '../chain/account.js'
import { LP } from '../chain/contracts.js'
import { readImplementations } from '../chain/inspect/proxies.js'
import { readPayouts } from '../chain/payouts.js'
import { providersOf } from '../chain/providers.js'
import { createRpc } from '../chain/rpc.js'
import type { Config } from '../config.js'
import { formatUsdt, usdt } from '../domain/amount.js'
import { isOpen } from '../domain/catalogue.js'
import { lowestOdds } from '../domain/odds.js'
import { legOf, type SlipLeg } from '../domain/slip.js'
import type { Check } from './doctor-own.js'

const MAX_LAG_SECONDS = { chain: 60, index: 300 }
const GAMES_TRIED = 5

const ageOf = (seconds: bigint | number): number =>
  Math.max(Math.round(Date.now() / 1000 - Number(seconds)), 0)

/** Whether the outside services still answer as the bot expects. Nothing is signed or posted. */
export function serviceChecks(config: Config, log: Logger): Check[] {
  const providers = providersOf(config)
  let sample: SlipLeg | undefined
  const pick = (): SlipLeg => {
    if (!sample) throw new Error('it cannot be checked without an open outcome from the feed')
    return sample
  }

  return [
    ...providers.map((provider) => ({
      name: `RPC, ${provider.name}`,
      fix: 'Check its URL or key, and that it serves Polygon (chain 137) with finalized blocks. Or remove it.',
      async run() {
        const { block, time } = await readAccount(createRpc([provider], log, Date.now), LP, [], 'finalized')
        if (ageOf(time) > MAX_LAG_SECONDS.chain) throw new Error(`its final block is ${ageOf(time)} s old`)
        return `final block ${block}`
      },
    })),
    {
      name: 'Contracts',
      fix: 'If the providers pass, Azuro or USDT has moved or changed. Run "sideline pause", and look for a newer Sideline.',
      async run() {
        const rpc = createRpc(providers, log, Date.now)
        const behind = await readImplementations(rpc)
        await Promise.all([readAccount(rpc, LP, [1n]), readPayouts(rpc, [{ betId: '1', owner: LP }])])
        return Object.entries(behind)
          .map(([name, address]) => `${name} runs ${address ?? 'its own code'}`)
          .join(', ')
      },
    },
    {
      name: 'Feed',
      fix: 'Check AZURO_API_URL, and that this host is not in a region that Azuro blocks. If its replies have changed, look for a newer Sideline.',
      async run() {
        const feed = createFeed(config.AZURO_API_URL, log)
        const leagues = await feed.leagues()
        sample = await openOutcome(feed)
        return `${leagues.length} leagues; ${sample.game} is open`
      },
    },
    {
      name: 'Order API',
      fix: "A 503 can mean that Azuro blocks this host's region. A high fee needs a higher MAX_RELAYER_FEE.",
      async run() {
        const orders = createOrders(config.AZURO_API_URL)
        const [fee, limits] = await Promise.all([orders.relayerFee(), orders.stakeLimits([pick()], LP)])
        if (fee > config.MAX_RELAYER_FEE)
          throw new Error(`the relayer's fee of ${formatUsdt(fee)} USDT is over the cap`)
        return `fee ${formatUsdt(fee)}, stakes from ${formatUsdt(limits.min)} to ${formatUsdt(limits.max)} USDT`
      },
    },
    {
      name: 'Bets index',
      fix: 'Check AZURO_BETS_URL. Until the index recovers results are late, but /claim still works.',
      async run() {
        const { value: page } = await createBetsIndex(config.AZURO_BETS_URL, log).byIds(['1']).next()
        const lag = page?.time === undefined ? undefined : ageOf(page.time)
        if (lag !== undefined && lag > MAX_LAG_SECONDS.index) throw new Error(`it is ${lag} s behind`)
        return `block ${page?.block}, ${lag ?? 'an unknown number of'} s behind`
      },
    },
    {
      name: 'Pinwin',
      fix: 'Check PINWIN_API_URL, or set ORDER_SOURCE=direct to build orders here.',
      async run() {
        if (config.ORDER_SOURCE === 'direct') return 'not used'
        const { conditionId, outcomeId, odds } = pick()
        const choice = {
          selections: [{ conditionId, outcomeId }],
          amount: usdt('1'),
          minOdds: lowestOdds(odds, 2),
        }
        const reply = await createPinwin(config.PINWIN_API_URL).bet(choice)
        if (reply.kind !== 'payload')
          throw new Error(reply.kind === 'pinwin-down' ? 'it does not answer' : 'it refuses the request')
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

async function openOutcome(feed: Feed): Promise<SlipLeg> {
  const { games } = await feed.gamePage({ phase: 'prematch', order: 'popular' }, 1)
  // A feed that has frozen still lists games, all of which have started.
  for (const game of games.filter(({ startsAt }) => ageOf(startsAt) === 0).slice(0, GAMES_TRIED)) {
    for (const condition of await feed.conditions(game)) {
      const outcome = condition.outcomes.find((candidate) => isOpen(game, condition, candidate))
      if (outcome) return legOf(game, condition, outcome)
    }
  }
  throw new Error('no upcoming game has an open outcome')
}
