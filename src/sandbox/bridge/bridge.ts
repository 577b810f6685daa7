import { type Context, Hono } from 'hono'
import { z } from 'zod'
import { problems } from '../azuro/request.js'
import { listen } from '../listen.js'
import type { World } from '../world.js'
import { OneClick } from './oneclick.js'

export interface BridgeStandIn {
  env: Record<'ONECLICK_API_KEY' | 'ONECLICK_API_URL' | 'ONECLICK_PUBLIC_KEY', string>
  control: Hono
  oneClick: OneClick
  stop(): Promise<void>
}

const decimal = z.string().regex(/^\d{1,9}(\.\d{1,6})?$/, 'must be a decimal string such as "1.5"')

const PayBody = z.object({
  depositAddress: z.string(),
  amount: decimal,
  ending: z.enum(['deliver', 'hold', 'refund', 'fail']).optional(),
})
const MinimumsBody = z.object({ on: z.boolean() })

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

/** Starts the stand-in for 1Click, on loopback. */
export async function startBridge(world: World): Promise<BridgeStandIn> {
  const oneClick = new OneClick(world)
  const api = await listen(oneClick.app())
  return {
    env: {
      ONECLICK_API_KEY: oneClick.apiKey,
      ONECLICK_API_URL: api.url,
      ONECLICK_PUBLIC_KEY: oneClick.publicKey,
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
      ),
    oneClick,
    stop: api.close,
  }
}
