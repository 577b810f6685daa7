import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { Logger } from 'pino'
import { SetupError } from '../domain/setup-error.js'

const MAX_BODY_BYTES = 2 ** 20

export type Reply = [status: number, text: string, headers?: Record<string, string>]

export type Route = (request: IncomingMessage) => Promise<Reply>

/** Keyed by method and path, as in "GET /healthz". */
export type Routes = ReadonlyMap<string, Route>

export interface HttpServer {
  /** Stops listening and waits for the requests that are being served. */
  stop(): Promise<void>
}

/** Longer than proxies keep an idle connection, so that none sends a request down one that is just being closed. */
const KEEP_ALIVE_MS = 125_000

/** Plain node:http: the routes are few and fixed, and a framework's Request and Response slowed every tap. */
export async function startHttp(
  host: string,
  port: number,
  routes: Routes,
  log: Logger,
): Promise<HttpServer> {
  const timeouts = { requestTimeout: 30_000, keepAliveTimeout: KEEP_ALIVE_MS }
  const server = createServer(timeouts, async (request, response) => {
    const route = routes.get(
      `${request.method === 'HEAD' ? 'GET' : request.method} ${request.url?.split('?')[0]}`,
    )
    const failed = (error: unknown): Reply => {
      // A caller who hangs up half way is no fault of ours.
      if (request.complete) log.warn({ error }, 'cannot answer an HTTP request')
      return [503, 'try again']
    }
    const [status, text, headers] = (await route?.(request).catch(failed)) ?? [404, 'not found']
    response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', ...headers }).end(text)
  })
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new SetupError(
      `Cannot listen on ${host}:${port} (${error.code}). Set HOST and PORT to an address that is free.`,
    )
  })
  return {
    async stop() {
      const closing = setInterval(() => server.closeIdleConnections(), 50)
      await new Promise((resolve) => server.close(resolve))
      clearInterval(closing)
    },
  }
}

/** Undefined as soon as the body is known to be too large. The rest of it is not kept. */
export function readBody(request: IncomingMessage, maxBytes = MAX_BODY_BYTES): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > maxBytes) return resolve(undefined)
    const chunks: Buffer[] = []
    let bytes = 0
    request.on('data', (chunk: Buffer) => {
      bytes += chunk.length
      if (bytes > maxBytes) resolve(undefined)
      else chunks.push(chunk)
    })
    request.on('end', () => resolve(Buffer.concat(chunks).toString())).on('error', reject)
  })
}
