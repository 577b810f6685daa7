import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { z } from 'zod'
import type { DepositHint } from '../clients/moralis.js'
import { parseJson } from '../domain/text.js'
import { listPageRoutes, type PageEndpoint } from './page-routes.js'
import { type Reply, type Route, type Routes, readBody } from './server.js'

const update = z.looseObject({ update_id: z.number().int() })

const OK: Reply = [200, '']
const TOO_LARGE: Reply = [413, 'too large']
const NO_SESSIONS: Reply = [
  405,
  'This MCP server keeps no sessions and streams nothing. Use POST.',
  { allow: 'POST' },
]

/** All that MCP needs of a request's headers. */
const MCP_HEADERS = ['authorization', 'accept', 'content-type', 'mcp-protocol-version']

interface Hook<Payload> {
  url: string
  secret: string
  handle(payload: Payload): Promise<void>
}

export interface Endpoints {
  /** What keeps the instance from being ready, if anything does. */
  notReady(): Promise<string | undefined>
  metrics(): Promise<string>
  telegram: Hook<{ update_id: number }> | undefined
  moralis: Hook<DepositHint[]> | undefined
  page: (PageEndpoint & { publicUrl: string }) | undefined
  mcp: { publicUrl: string; handle(request: Request): Promise<Response> } | undefined
}

export function buildRoutes({ notReady, metrics, telegram, moralis, mcp, page }: Endpoints): Routes {
  const routes = new Map<string, Route>([
    ['GET /healthz', async () => [200, 'ok']],
    ['GET /readyz', () => notReady().then((why) => (why ? [503, why] : [200, 'ready']))],
    ['GET /metrics', async () => [200, await metrics()]],
  ])
  // A proxy may or may not take off the path that PUBLIC_URL has.
  function setPublic(publicUrl: string, [method, path, route]: [string, string, Route]): void {
    for (const spelling of [path, new URL(publicUrl + path).pathname])
      routes.set(`${method} ${spelling}`, route)
  }
  if (mcp) {
    setPublic(mcp.publicUrl, ['POST', '/mcp', (request) => fromAgent(mcp, request)])
    for (const method of ['GET', 'DELETE'])
      setPublic(mcp.publicUrl, [method, '/mcp', async () => NO_SESSIONS])
  }
  if (page) for (const route of listPageRoutes(page)) setPublic(page.publicUrl, route)
  if (telegram)
    routes.set(`POST ${new URL(telegram.url).pathname}`, (request) => fromTelegram(telegram, request))
  if (moralis) routes.set(`POST ${new URL(moralis.url).pathname}`, (request) => fromMoralis(moralis, request))
  return routes
}

async function fromTelegram(
  { secret, handle }: Hook<{ update_id: number }>,
  request: IncomingMessage,
): Promise<Reply> {
  const [given, expected] = [
    Buffer.from(String(request.headers['x-telegram-bot-api-secret-token'] ?? '')),
    Buffer.from(secret),
  ]
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return [401, 'wrong secret']
  const body = await readBody(request)
  if (body === undefined) return TOO_LARGE
  const parsed = update.safeParse(parseJson(body))
  if (!parsed.success) return [400, 'not an update']
  // Telegram forgets an update once it is answered, so the answer waits until it is handled or stored.
  await handle(parsed.data)
  return OK
}

async function fromMoralis(
  { secret, handle }: Hook<DepositHint[]>,
  request: IncomingMessage,
): Promise<Reply> {
  const body = await readBody(request)
  if (body === undefined) return TOO_LARGE
  const { readDelivery } = await import('../clients/moralis.js')
  const hints = readDelivery(body, String(request.headers['x-signature']), secret)
  if (!hints) return [401, 'wrong signature']
  await handle(hints)
  return OK
}

async function fromAgent(
  { publicUrl, handle }: NonNullable<Endpoints['mcp']>,
  request: IncomingMessage,
): Promise<Reply> {
  const body = await readBody(request)
  if (body === undefined) return TOO_LARGE
  const headers = MCP_HEADERS.flatMap((name): [string, string][] =>
    request.headers[name] ? [[name, String(request.headers[name])]] : [],
  )
  const reply = await handle(new Request(`${publicUrl}/mcp`, { method: 'POST', headers, body }))
  return [
    reply.status,
    await reply.text(),
    { ...Object.fromEntries(reply.headers), 'cache-control': 'no-store' },
  ]
}
