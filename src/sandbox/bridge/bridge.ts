import { type Context, Hono } from 'hono'
import { formatUnits } from 'viem'
import { z } from 'zod'
import { problems } from '../azuro/request.js'
import { listen } from '../listen.js'
import type { World } from '../world.js'
import { isAddressOn } from './addresses.js'
import { OneClick } from './oneclick.js'
import { Solana } from './solana.js'

export interface BridgeStandIn {
  env: Record<'ONECLICK_API_KEY' | 'ONECLICK_API_URL' | 'ONECLICK_PUBLIC_KEY' | 'SOLANA_RPC_URL', string>
  control: Hono
  oneClick: OneClick
  solana: Solana
  stop(): Promise<void>
}

const decimal = z.string().regex(/^\d{1,9}(\.\d{1,6})?$/, 'must be a decimal string such as "1.5"')

const PayBody = z.object({
  depositAddress: z.string(),
  amount: decimal,
  ending: z.enum(['deliver', 'hold', 'refund', 'fail']).optional(),
})
const MinimumsBody = z.object({ on: z.boolean() })
const SwigBody = z.object({
  key: z.string().refine((key) => isAddressOn('sol', key), 'must be a Solana address'),
  token: z.enum(['usdt', 'usdc']).optional(),
  limit: decimal.optional(),
  power: z.enum(['root', 'manager', 'unlimited']).optional(),
  balance: decimal.default('1000'),
  sol: decimal.default('0.01'),
})

/** A control route. `act` throws a RangeError for a request that it cannot meet. */
function control<Body>(
  schema: z.ZodType<Body>,
  act: (body: Body) => unknown,
): (c: Context) => Promise<Response> {
  return async (c) => {
    const body = schema.safeParse(await c.req.json().catch(() => undefined))
    if (!body.success) return c.json({ error: problems(body.error) }, 400)
    try {
      return c.json({ ok: true, ...((await act(body.data)) as object | undefined) })
    } catch (error) {
      if (error instanceof RangeError) return c.json({ error: error.message }, 400)
      throw error
    }
  }
}

/** Starts the stand-ins for 1Click and Solana, on loopback. */
export async function startBridge(world: World): Promise<BridgeStandIn> {
  const oneClick = new OneClick(world)
  const solana = new Solana(world.now, async ({ owner, mint, amount }) => {
    if (oneClick.tokenAt(owner)?.contractAddress === mint) await oneClick.pay(owner, formatUnits(amount, 6))
  })
  const [api, node] = [await listen(oneClick.app()), await listen(solana.app())]

  function createSwig({ balance, sol, ...role }: z.output<typeof SwigBody>): object {
    const swig = solana.createSwig(balance)
    solana.setRoles(swig.address, [role])
    solana.giveSol(role.key, sol)
    return swig
  }

  return {
    env: {
      ONECLICK_API_KEY: oneClick.apiKey,
      ONECLICK_API_URL: api.url,
      ONECLICK_PUBLIC_KEY: oneClick.publicKey,
      SOLANA_RPC_URL: node.url,
    },
    control: new Hono()
      .post(
        '/bridge/pay',
        control(PayBody, ({ depositAddress, amount, ending }) =>
          oneClick.pay(depositAddress, amount, ending),
        ),
      )
      .post(
        '/bridge/minimums',
        control(MinimumsBody, ({ on }) => void Object.assign(oneClick, { temporaryMinimums: on })),
      )
      .post('/bridge/swig', control(SwigBody, createSwig)),
    oneClick,
    solana,
    stop: async () => void (await Promise.all([api.close(), node.close()])),
  }
}
