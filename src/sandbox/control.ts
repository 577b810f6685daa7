import { type Context, Hono } from 'hono'
import { type Address, getAbiItem, parseEventLogs, parseUnits, type RpcLog, toEventSelector } from 'viem'
import { z } from 'zod'
import { type Catalogue, CatalogueError, type Selection } from './azuro/catalogue.js'
import { formatUsdt } from './azuro/odds.js'
import type { Oracle, Settlement } from './azuro/oracle.js'
import { AnyAddress, problems } from './azuro/request.js'
import { abi } from './chain/abi.js'
import { CORE, USDC, USDC_E } from './chain/addresses.js'
import { type Chain, RevertError } from './chain/chain.js'
import type { Exchange, Payouts } from './polymarket/exchange.js'

/** Amounts and odds are decimal strings. */
type Funding = { address: string } & { [Token in 'usdt' | 'usdc' | 'usdce' | 'pol']?: string | undefined }
type OddsChange = Selection & { odds: string }
type ChainBet = { betId: string; bettor: Address; nonce: string; amount: string }

/** Each resolves once its effect shows on the chain, in the feed and in the subgraph. */
export type Controls = {
  fund(funding: Funding): Promise<void>
  setOdds(change: OddsChange): Promise<void>
  settle(settlement: Settlement): Promise<void>
  bets(): Promise<ChainBet[]>
}

export const decimal = (digits: number, decimals: number): z.ZodString => {
  const expected = `must be a decimal string such as "1.5", with at most ${digits} digits and ${decimals} decimals`
  return z.string(expected).regex(new RegExp(`^\\d{1,${digits}}(\\.\\d{1,${decimals}})?$`), expected)
}
const ConditionId = z.string().regex(/^\d+$/, 'must be a string of digits')
const OutcomeId = z.union([z.string(), z.number().int()], 'must be an outcome id')

const FundBody = z
  .object({
    address: AnyAddress,
    usdt: decimal(12, 6).optional(),
    usdc: decimal(12, 6).optional(),
    usdce: decimal(12, 6).optional(),
    pol: decimal(12, 18).optional(),
  })
  .refine((body) => Object.keys(body).length > 1, 'give usdt, pol or both, or usdc or usdce')
const OddsBody = z.object({ conditionId: ConditionId, outcomeId: OutcomeId, odds: decimal(6, 12) })
const SettleBody = z
  .object({ conditionId: ConditionId, won: z.array(OutcomeId).optional(), canceled: z.boolean().optional() })
  .refine((body) => Boolean(body.won) !== Boolean(body.canceled), 'give either won or canceled: true')
  .transform(
    ({ conditionId, won }): Settlement => (won ? { conditionId, won } : { conditionId, canceled: true }),
  )

const AzuroBody = z.object({ closed: z.boolean() })
const QuotesBody = z.object({ marketId: ConditionId, bestBid: decimal(1, 6), bestAsk: decimal(1, 6) })
const ResolveBody = z.object({
  marketId: ConditionId,
  payouts: z.custom<Payouts>(
    (payouts) => ['["1","0"]', '["0","1"]', '["0.5","0.5"]'].includes(JSON.stringify(payouts)),
    'must be ["1","0"], ["0","1"] or ["0.5","0.5"]',
  ),
})

export function controlsFor(chain: Chain, catalogue: Catalogue, oracle: Oracle): Controls {
  return {
    async fund(funding) {
      const { address, usdt = '0', usdc = '0', usdce = '0', pol = '0' } = FundBody.parse(funding)
      const to = address.toLowerCase() as Address
      await Promise.all([
        chain.fund(to, parseUnits(usdt, 6), parseUnits(pol, 18)),
        chain.give(USDC, to, parseUnits(usdc, 6)),
        chain.give(USDC_E, to, parseUnits(usdce, 6)),
      ])
    },
    setOdds: async (change) => catalogue.setOdds(OddsBody.parse(change)),
    settle: async (settlement) => oracle.settle(SettleBody.parse(settlement)),
    async bets() {
      const topics = [toEventSelector(getAbiItem({ abi, name: 'NewLiveBet' }))]
      const logs = await chain.rpc<RpcLog[]>('eth_getLogs', [{ address: CORE, topics, fromBlock: '0x0' }])
      return parseEventLogs({ abi, logs, eventName: 'NewLiveBet' }).map(({ args }) => ({
        betId: String(args.tokenId),
        bettor: args.bettor,
        nonce: String(args.nonce),
        amount: formatUsdt(args.amount),
      }))
    },
  }
}

export function controlApp(
  controls: Controls,
  polymarket: Exchange,
  closeAzuro: (closed: boolean) => void,
): Hono {
  return new Hono()
    .post('/fund', (c) => perform(c, controls.fund))
    .post('/odds', (c) => perform(c, controls.setOdds))
    .post('/settle', (c) => perform(c, controls.settle))
    .post('/azuro', (c) => perform(c, async (body) => closeAzuro(AzuroBody.parse(body).closed)))
    .post('/polymarket/quotes', (c) =>
      perform(c, async (body) => {
        const { marketId, bestBid, bestAsk } = QuotesBody.parse(body)
        polymarket.setQuotes(marketId, Number(bestBid), Number(bestAsk))
      }),
    )
    .post('/polymarket/resolve', (c) =>
      perform(c, async (body) => {
        const { marketId, payouts } = ResolveBody.parse(body)
        polymarket.resolve(marketId, payouts)
      }),
    )
    .get('/bets', async (c) => c.json(await controls.bets()))
}

/** The controls parse their own input, so the body is handed over as it came. */
export async function perform<Body>(c: Context, control: (body: Body) => Promise<void>): Promise<Response> {
  const body = await c.req.json<Body>().catch(() => undefined)
  if (body === undefined) return c.json({ error: 'The body must be JSON' }, 400)
  try {
    await control(body)
    return c.json({ ok: true })
  } catch (error) {
    if (error instanceof z.ZodError) return c.json({ error: problems(error) }, 400)
    if (error instanceof CatalogueError || error instanceof RevertError)
      return c.json({ error: error.message }, 400)
    throw error
  }
}
