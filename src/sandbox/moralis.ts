import { randomBytes } from 'node:crypto'
import { Hono } from 'hono'
import { createPublicClient, type Hex, http, keccak256, stringToBytes } from 'viem'
import { listen } from './listen.js'
import { type Stream, streamsApp } from './moralis-streams.js'
import { bodyFor, TEST_BODY } from './moralis-webhook.js'
import type { World } from './world.js'

/** `at` is in milliseconds on the world's clock. */
type LoggedRequest = { method: string; path: string; at: number; status: number }

export type Moralis = {
  url: string
  apiKey: string
  secret: string
  streams(): Stream[]
  requests: LoggedRequest[]
  fail(streamId: string): void
  /** The status of the last webhook, or undefined if no active stream watches the transaction. */
  deliver(txHash: Hex, options: { confirmed: boolean }): Promise<number | undefined>
  stop(): Promise<void>
}

const LOOPBACK: readonly string[] = ['127.0.0.1', 'localhost', '[::1]']
const WEBHOOK_TIMEOUT_MS = 10_000

/** Starts a stand-in for Moralis Streams on loopback. It delivers only when told to. */
export async function startMoralis(world: Pick<World, 'env' | 'now'>): Promise<Moralis> {
  const [apiKey, secret] = [randomBytes(32).toString('hex'), randomBytes(32).toString('hex')]
  const node = createPublicClient({ transport: http(world.env.POLYGON_RPC_URL) })
  const streams = new Map<string, Stream>()
  const requests: LoggedRequest[] = []
  const passesTest = (webhookUrl: string): Promise<boolean> =>
    post(webhookUrl, TEST_BODY, secret).then(
      (response) => response.ok,
      () => false,
    )

  const { url, close } = await listen(
    new Hono()
      .use(async (c, next) => {
        const at = world.now()
        if (c.req.header('x-api-key') === apiKey) await next()
        else c.res = c.json({ message: 'Token is invalid' }, 401)
        requests.push({ method: c.req.method, path: c.req.path, at, status: c.res.status })
      })
      .route('/streams/evm', streamsApp({ streams, now: () => world.now(), passesTest })),
  )

  return {
    url,
    apiKey,
    secret,
    requests,
    streams: () => structuredClone([...streams.values()]),
    fail(streamId) {
      const stream = streams.get(streamId)
      if (!stream) throw new RangeError(`There is no stream ${streamId}`)
      stream.status = 'error'
    },
    async deliver(txHash, { confirmed }) {
      let status: number | undefined
      for (const stream of streams.values()) {
        const body = stream.status === 'active' && (await bodyFor(node, stream, txHash))
        if (body) status = (await post(stream.webhookUrl, { ...body, confirmed }, secret)).status
      }
      return status
    },
    stop: close,
  }
}

async function post(url: string, body: object, secret: string): Promise<Response> {
  if (!LOOPBACK.includes(new URL(url).hostname)) throw new RangeError('The sandbox posts to loopback only')
  const text = JSON.stringify(body)
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-signature': keccak256(stringToBytes(text + secret)) },
    body: text,
    // A redirect could lead off this machine.
    redirect: 'manual',
    signal: AbortSignal.timeout(WEBHOOK_TIMEOUT_MS),
  })
  await response.body?.cancel()
  return response
}
