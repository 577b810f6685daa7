import { randomBytes } from 'node:crypto'
import { type Context, Hono } from 'hono'
import { parseUnits } from 'viem'
import { z } from 'zod'
import { problems } from '../azuro/request.js'
import { listen } from '../listen.js'
import { type ApiState, subscanApi } from './api.js'
import { type Balance, type ExtrinsicIds, NETWORKS, type NewTransfer, Records } from './records.js'

export interface SubscanStandIn {
  env: { SUBSCAN_API_KEY: string; SUBSCAN_API_URL: string }
  control: Hono
  /** Every request so far, as "path body". */
  requests: readonly string[]
  setBalance(balance: Balance): void
  addTransfer(transfer: NewTransfer): ExtrinsicIds
  /** Has every request answered 503. */
  failing(on: boolean): void
  /** Has every request answered 429, with `retry-after`, for this long on the sandbox's clock. */
  rateLimit(seconds: number): void
  stop(): Promise<void>
}

/** Substrate's well-known test accounts, so that the demo has something to look up. */
const ALICE = '15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5'
const BOB = '14E5nqKAp3oAJcmzgZhUD2RcptBeUBScxKHgJKU4HPNcKVf3'

const tokens = {
  network: z.enum([...NETWORKS.keys()]),
  symbol: z.string(),
  decimals: z.int().min(0).max(36),
  amount: z.string().regex(/^\d{1,30}(\.\d{1,36})?$/, 'must be a decimal string such as "1.5"'),
  assetId: z.string().optional(),
}
const BalanceBody = z.object({ ...tokens, address: z.string() })
const TransferBody = z.object({ ...tokens, from: z.string(), to: z.string(), error: z.string().optional() })

/** A control route, whose amount is a decimal string as in the others. */
function control<Body extends { amount: string; decimals: number }>(
  schema: z.ZodType<Body>,
  apply: (body: Omit<Body, 'amount'> & { amount: bigint }) => ExtrinsicIds | undefined,
): (c: Context) => Promise<Response> {
  return async (c) => {
    const { data, error } = schema.safeParse(await c.req.json().catch(() => undefined))
    if (error) return c.json({ error: problems(error) }, 400)
    return c.json({ ok: true, ...apply({ ...data, amount: parseUnits(data.amount, data.decimals) }) })
  }
}

/** Starts as much of Subscan as the bot uses, on loopback. */
export async function startSubscan(now: () => number): Promise<SubscanStandIn> {
  const key = randomBytes(16).toString('hex')
  const records = new Records(now)
  const state: ApiState = { failing: false, limitedUntil: 0, requests: [] }
  const dot = { network: 'assethub-polkadot', symbol: 'DOT', decimals: 10 }
  records.setBalance({ ...dot, address: ALICE, amount: parseUnits('120.5', 10) })
  records.addTransfer({ ...dot, from: BOB, to: ALICE, amount: parseUnits('120.5', 10) })

  const { url, close } = await listen(subscanApi(records, state, key, now))
  const setBalance = (balance: Balance): undefined => void records.setBalance(balance)
  const addTransfer = (transfer: NewTransfer): ExtrinsicIds => records.addTransfer(transfer)
  return {
    env: { SUBSCAN_API_KEY: key, SUBSCAN_API_URL: `${url}/{network}` },
    control: new Hono()
      .post('/subscan/balance', control(BalanceBody, setBalance))
      .post('/subscan/transfer', control(TransferBody, addTransfer)),
    requests: state.requests,
    setBalance,
    addTransfer,
    failing(on) {
      state.failing = on
    },
    rateLimit(seconds) {
      state.limitedUntil = now() + seconds * 1000
    },
    stop: close,
  }
}
