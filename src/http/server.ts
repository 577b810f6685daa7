import { createHash, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import type { Server } from 'node:http'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { z } from 'zod'
import { readDelivery, type Sighting } from '../chain/moralis.js'
import { SetupError } from '../domain/setup-error.js'

const MAX_BODY_BYTES = 2 ** 20

const update = z.looseObject({ update_id: z.number().int() })

export interface Routes {
  /** What keeps the instance from being ready, if anything does. */
  notReady(): Promise<string | undefined>
  metrics(): Promise<string>
  moralis: { url: string; secret: string; handle(sightings: Sighting[]): Promise<void> } | undefined
  webhook: { url: string; secret: string; handle(update: { update_id: number }): Promise<void> } | undefined
}

export interface HttpServer {
  /** Stops listening and waits for the requests that are being served. */
  stop(): Promise<void>
}

export async function startHttp(host: string, port: number, routes: Routes): Promise<HttpServer> {
  const server = serve({
    fetch: createApp(routes).fetch,
    hostname: host,
    port,
    overrideGlobalObjects: false,
  }) as Server
  await once(server, 'listening').catch((error) => {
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

function createApp({ notReady, metrics, webhook, moralis }: Routes): Hono {
  const app = new Hono()
  app.onError((_error, c) => c.text('try again', 503))
  app.get('/healthz', (c) => c.text('ok'))
  app.get('/readyz', async (c) => {
    const why = await notReady()
    return why ? c.text(why, 503) : c.text('ready')
  })
  app.get('/metrics', async (c) =>
    c.text(await metrics(), 200, { 'content-type': 'text/plain; version=0.0.4' }),
  )
  const limit = bodyLimit({ maxSize: MAX_BODY_BYTES, onError: (c) => c.text('too large', 413) })

  if (webhook) {
    app.post(
      new URL(webhook.url).pathname,
      async (c, next) =>
        sameSecret(c.req.header('x-telegram-bot-api-secret-token') ?? '', webhook.secret)
          ? next()
          : c.text('wrong secret', 401),
      limit,
      async (c) => {
        const parsed = update.safeParse(await c.req.json().catch(() => undefined))
        if (!parsed.success) return c.text('not an update', 400)
        // Telegram forgets an update once it is answered, so the answer waits until it is handled.
        await webhook.handle(parsed.data)
        return c.body(null, 200)
      },
    )
  }
  if (moralis) {
    app.post(new URL(moralis.url).pathname, limit, async (c) => {
      const sightings = readDelivery(await c.req.text(), c.req.header('x-signature') ?? '', moralis.secret)
      if (!sightings) return c.text('wrong signature', 401)
      await moralis.handle(sightings)
      return c.body(null, 200)
    })
  }
  return app
}

function sameSecret(given: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(given), digest(expected))
}
