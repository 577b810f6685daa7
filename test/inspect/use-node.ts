import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pino } from 'pino'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { connectRpc } from '../../src/clients/connect-rpc.js'
import { createHttpClient } from '../../src/clients/http-client.js'
import { startAnvil } from '../../src/sandbox/chain/anvil.js'
import { jsonRpcApp } from '../../src/sandbox/json-rpc.js'
import { startProxy } from '../harness/proxy.js'
import { deployerOn } from './contracts.js'

/** Serves `answer(url, body)`, which returns a Response, on loopback. */
export async function serve(answer) {
  const server = createServer(async (incoming, outgoing) => {
    const reply = await answer(
      new URL(incoming.url, 'http://127.0.0.1'),
      Buffer.concat(await incoming.toArray()),
    )
    outgoing.writeHead(reply.status, { 'content-type': 'application/json' }).end(await reply.text())
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  server.unref()
  return `http://127.0.0.1:${server.address().port}`
}

/** A bare anvil, with no Multicall3, behind a proxy that counts requests and injects faults. */
export function useNode() {
  const node = {}
  let anvil
  beforeAll(async () => {
    anvil = await startAnvil(Math.floor(Date.now() / 1000))
    await anvil.rpc('evm_setAutomine', [true])
    const app = jsonRpcApp(anvil.rpc)
    const url = await serve((_, body) => app.request('/', { method: 'POST', body }))
    const proxy = await startProxy(url)
    const provider = { name: 'anvil', url: proxy.url, logSpan: 10_000, budgets: [] }
    Object.assign(node, await deployerOn(anvil.rpc), {
      url,
      proxy,
      anvil: anvil.rpc,
      folder: mkdtempSync(join(tmpdir(), 'sideline-inspect-')),
      pool: () =>
        connectRpc(createHttpClient({ NO_PROXY: [] }), [provider], {
          log: pino({ level: 'silent' }),
          now: Date.now,
        }),
      scan: (options) => ({
        cacheFolder: mkdtempSync(join(node.folder, 'roles-')),
        maxBlocks: 1e6,
        ...options,
      }),
    })
  })
  afterEach(() => node.proxy.reset())
  afterAll(async () => {
    await node.proxy.stop()
    await anvil.stop()
    rmSync(node.folder, { recursive: true, force: true })
  })
  return node
}
