import { type Context, Hono } from 'hono'
import { z } from 'zod'
import { NETWORKS, type Records } from './records.js'

/** The smallest plan's quota, which all networks share. */
const REQUESTS_PER_SECOND = 5

export interface ApiState {
  failing: boolean
  /** Until this time, every request is answered 429. */
  limitedUntil: number
  /** Every request that has come, refused or not, as "path body". */
  requests: string[]
}

const AccountBody = z.object({ address: z.string() })
const TransfersBody = AccountBody.extend({ row: z.int().min(1).max(100), page: z.int().min(0).default(0) })
const ExtrinsicBody = z.union([
  z.object({ hash: z.string().regex(/^0x[0-9a-f]{64}$/) }).transform(({ hash }) => hash),
  z.object({ extrinsic_index: z.string().regex(/^\d+-\d+$/) }).transform((body) => body.extrinsic_index),
])

/** Subscan's three routes, under `/<network>`. */
export function subscanApi(records: Records, state: ApiState, key: string, now: () => number): Hono {
  let served: number[] = []

  /** `read` gives the reply's data, or undefined for bad parameters, which Subscan reports with HTTP 200. */
  const route =
    <Body>(schema: z.ZodType<Body>, read: (network: string, body: Body) => object | null | undefined) =>
    async (c: Context): Promise<Response> => {
      const network = c.req.param('network') ?? ''
      if (!NETWORKS.has(network)) return c.notFound()
      const isJson = c.req.header('content-type')?.startsWith('application/json')
      const body = schema.safeParse(isJson && (await c.req.json().catch(() => undefined))).data
      const data = body === undefined ? undefined : read(network, body)
      const generated_at = Math.floor(now() / 1000)
      return data === undefined
        ? c.json({ code: 10_001, message: 'Params Error', generated_at })
        : c.json({ code: 0, message: 'Success', generated_at, data })
    }

  const isAddressOf = (network: string, address: string): true | undefined =>
    NETWORKS.get(network)?.address.test(address) || undefined

  return new Hono()
    .use(async (c, next) => {
      state.requests.push(`${c.req.path} ${await c.req.text()}`)
      if (state.failing) return c.html('<html><body>Service unavailable</body></html>', 503)
      // The docs promise 401, but users report a missing key's refusal as a code within HTTP 400.
      const given = c.req.header('x-api-key')
      if (!given) return c.json({ code: 403, message: 'An API key is required' }, 400)
      if (given !== key) return c.json({ message: 'Invalid authentication credentials' }, 401)
      served = served.filter((at) => at > now() - 1000)
      const waitMs = Math.max(state.limitedUntil - now(), served.length >= REQUESTS_PER_SECOND ? 1000 : 0)
      if (waitMs > 0) {
        const headers = { 'retry-after': String(Math.ceil(waitMs / 1000)) }
        return c.json({ message: 'API rate limit exceeded' }, 429, headers)
      }
      served.push(now())
      return next()
    })
    .post(
      '/:network/api/scan/account/tokens',
      route(
        AccountBody,
        (network, { address }) => isAddressOf(network, address) && records.tokens(network, address),
      ),
    )
    .post(
      '/:network/api/v2/scan/transfers',
      route(
        TransfersBody,
        (network, { address, row, page }) =>
          isAddressOf(network, address) && records.transfers(network, address, row, page),
      ),
    )
    .post(
      '/:network/api/scan/extrinsic',
      route(ExtrinsicBody, (network, id) => records.extrinsic(network, id)),
    )
}
