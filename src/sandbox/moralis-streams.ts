import { randomUUID } from 'node:crypto'
import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'
import { AnyAddress, problems } from './azuro/request.js'

const Fields = z.object({
  webhookUrl: z.url({ protocol: /^https?$/ }),
  description: z.string(),
  tag: z.string(),
  chainIds: z.array(z.string().regex(/^0x[0-9a-f]+$/, 'must be a chain id in hex')).min(1),
  topic0: z.array(z.string().regex(/^\w+\(.*\)$/, 'must be an event signature')).nullable(),
  abi: z.array(z.looseObject({})).nullable(),
  includeContractLogs: z.boolean(),
  includeNativeTxs: z.boolean(),
  includeInternalTxs: z.boolean(),
})
const DEFAULTS: Partial<z.infer<typeof Fields>> = {
  tag: '',
  topic0: null,
  abi: null,
  includeContractLogs: false,
  includeNativeTxs: false,
  includeInternalTxs: false,
}
const Changes = z.record(z.string(), z.unknown())
const Page = z.object({
  limit: z.coerce.number().int().min(1).max(100),
  cursor: z.coerce.number().int().min(0).default(0),
})
const StatusBody = z.object({ status: z.enum(['active', 'paused', 'error']) })
const AddressBody = z.object({ address: z.union([AnyAddress, z.array(AnyAddress).min(1).max(50_000)]) })

export type Stream = z.infer<typeof Fields> &
  z.infer<typeof StatusBody> & {
    id: string
    /** In lower case. */
    addresses: string[]
  }

type Dependencies = {
  streams: Map<string, Stream>
  /** Milliseconds. */
  now(): number
  passesTest(webhookUrl: string): Promise<boolean>
}

const ADDITIONS_PER_WINDOW = 5
const WINDOW_MS = 5 * 60_000

/** The routes under /streams/evm. */
export function streamsApp({ streams, now, passesTest }: Dependencies): Hono {
  const app = new Hono()
  let additions: number[] = []

  const named = (c: Context): Stream =>
    streams.get(c.req.param('id') ?? '') ?? refuse(404, 'Stream not found')
  const requireWebhook = async (url: string): Promise<void> => {
    if (!(await passesTest(url))) refuse(400, `Could not POST to ${url}. Please check your webhook URL.`)
  }

  app.get('/', (c) => {
    const { limit, cursor } = accept(Page, c.req.query())
    const end = cursor + limit
    const result = [...streams.values()].slice(cursor, end).map(describe)
    return c.json({ result, total: streams.size, ...(end < streams.size && { cursor: String(end) }) })
  })

  app.put('/', async (c) => {
    const fields = accept(Fields, { ...DEFAULTS, ...(await acceptBody(Changes, c)) })
    await requireWebhook(fields.webhookUrl)
    const stream: Stream = { ...fields, id: randomUUID(), status: 'active', addresses: [] }
    streams.set(stream.id, stream)
    return c.json(describe(stream))
  })

  app.get('/:id', (c) => c.json(describe(named(c))))

  app.post('/:id', async (c) => {
    const stream = named(c)
    const fields = accept(Fields, { ...stream, ...(await acceptBody(Changes, c)) })
    await requireWebhook(fields.webhookUrl)
    return c.json(describe(Object.assign(stream, fields)))
  })

  app.post('/:id/status', async (c) => {
    const stream = named(c)
    const { status } = await acceptBody(StatusBody, c)
    if (status === 'active') await requireWebhook(stream.webhookUrl)
    stream.status = status
    return c.json(describe(stream))
  })

  app.post('/:id/address', async (c) => {
    const stream = named(c)
    additions = additions.filter((at) => now() - at < WINDOW_MS)
    if (additions.length >= ADDITIONS_PER_WINDOW) refuse(429, 'Too many requests')
    additions.push(now())
    const { address } = await acceptBody(AddressBody, c)
    const added = [address].flat().map((each) => each.toLowerCase())
    stream.addresses = [...new Set([...stream.addresses, ...added])]
    return c.json({ streamId: stream.id, address })
  })

  return app
}

function describe({ addresses, ...stream }: Stream): object {
  return { ...stream, statusMessage: `Stream is ${stream.status}`, amountOfAddresses: addresses.length }
}

function accept<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const parsed = schema.safeParse(input)
  return parsed.success ? parsed.data : refuse(400, problems(parsed.error))
}

async function acceptBody<Output>(schema: z.ZodType<Output>, c: Context): Promise<Output> {
  return accept(schema, await c.req.json().catch(() => undefined))
}

function refuse(status: 400 | 404 | 429, message: string): never {
  throw new HTTPException(status, { res: Response.json({ message }, { status }) })
}
