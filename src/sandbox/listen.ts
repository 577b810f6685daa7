import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'

export type Listener = { url: string; server: Server; close(): Promise<void> }

/** Serves an app on loopback. Port 0 picks a free one. */
export async function listen(app: Hono, port = 0): Promise<Listener> {
  // The stand-ins share a process with the bot in the demo, so its globals are left alone.
  const server = createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
  // Longer than any client's idle time, so that a reused connection is never closed under a request.
  server.keepAliveTimeout = 120_000
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        server.closeAllConnections()
      }),
  }
}
