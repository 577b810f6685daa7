import { once } from 'node:events'
import { Agent, createServer, request as sendRequest } from 'node:http'
import { pipeline } from 'node:stream'

/** Returned by a rule to cut the connection without an answer. */
export const DROP = Symbol('drop')

/** An RPC provider's key goes in its URL's path, which the sandbox's node does not have. */
const KEYED_PATH = /^\/rpc\/137\/.*/

const PASSED_ON = ['content-type', 'user-agent', 'accept-encoding']

export const json = (body, status = 200, headers = {}) => Response.json(body, { status, headers })

export const htmlError = (status = 502) =>
  new Response('<html><body>Bad gateway</body></html>', { status, headers: { 'content-type': 'text/html' } })

/**
 * Stands between the bot and one stand-in. A rule matches "METHOD path body", and its handler returns a Response,
 * DROP, or nothing to let the request through.
 */
export async function startProxy(target, translate) {
  const origin = new URL(target).origin
  const agent = new Agent({ keepAlive: true, timeout: 2_000 })
  const rules = []
  const requests = []
  let recorded = /./
  const server = createServer(async (incoming, outgoing) => {
    const gone = new AbortController()
    outgoing.on('close', () => gone.abort())
    try {
      const bytes = Buffer.concat(await incoming.toArray())
      const url = origin + incoming.url.replace(KEYED_PATH, '/')
      const options = {
        method: incoming.method,
        headers: {
          'content-type': 'text/plain',
          ...Object.fromEntries(
            Object.entries(incoming.headers).filter(([name]) => PASSED_ON.includes(name)),
          ),
        },
        // Only a long poll is given up with its caller. Anything else has been sent, and takes effect.
        signal: incoming.url.endsWith('getUpdates') ? gone.signal : undefined,
      }
      const request = {
        line: `${incoming.method} ${incoming.url} ${bytes}`,
        body: String(bytes),
        at: Date.now(),
        forward: () => fetch(url, { ...options, body: bytes.length > 0 ? bytes : undefined }).then(translate),
      }
      if (recorded.test(request.line))
        requests.push({ line: request.line, body: request.body, at: request.at })
      const rule = rules.findLast(({ pattern, left }) => left > 0 && pattern.test(request.line))
      if (rule) rule.left -= 1
      // Most requests just pass through, and a pipe costs a fraction of `fetch`.
      if (!rule && !translate) {
        return void sendRequest(url, { ...options, agent }, (reply) =>
          pipeline(reply, outgoing.writeHead(reply.statusCode, reply.headers), () => {}),
        )
          .on('error', () => outgoing.destroy())
          .end(bytes)
      }
      const reply = (await rule?.handle(request)) ?? (await request.forward())
      if (reply === DROP) return void outgoing.destroy()
      const body = Buffer.from(await reply.arrayBuffer())
      const headers = [...reply.headers].filter(([name]) =>
        /^(content-type|retry-after|location)$/.test(name),
      )
      outgoing.writeHead(reply.status, Object.fromEntries(headers)).end(body)
    } catch {
      outgoing.destroy()
    }
  }).listen(0, '127.0.0.1')
  // With Node's five seconds, a busy machine can close an idle connection just as the bot reuses it.
  server.keepAliveTimeout = 120_000
  await once(server, 'listening')

  return {
    url: target.replace(origin, `http://127.0.0.1:${server.address().port}`),
    seen: (pattern) => requests.filter(({ line }) => pattern.test(line)),
    /** Returns a function that lifts the rule. */
    on(pattern, handle, times = Number.POSITIVE_INFINITY) {
      const rule = { pattern, handle, left: times }
      rules.push(rule)
      return () => {
        rule.left = 0
      }
    },
    /** Lets `change` edit the JSON of each matching reply. */
    edit(pattern, change, times) {
      const handle = async ({ forward }) => {
        const reply = await forward()
        const body = await reply.json()
        return json(change(body) ?? body, reply.status)
      }
      return this.on(pattern, handle, times)
    },
    /** For long runs, which would otherwise keep every request. */
    recordOnly(pattern) {
      recorded = pattern
    },
    reset() {
      rules.length = 0
      requests.length = 0
    },
    async stop() {
      server.closeAllConnections()
      agent.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

/** The service acts, and its answer never arrives. */
export async function loseReply({ forward }) {
  await (await forward()).arrayBuffer()
  return DROP
}

export const hang = () => new Promise(() => {})

export const rpcError =
  (code, message, status = 200, headers = {}) =>
  (request) =>
    json({ jsonrpc: '2.0', id: JSON.parse(request.body).id, error: { code, message } }, status, headers)

export const rpcResult = (result) => (request) =>
  json({ jsonrpc: '2.0', id: JSON.parse(request.body).id, result })

export const telegramError = (code, description, parameters) => () =>
  json({ ok: false, error_code: code, description, parameters }, code)
