import { once } from 'node:events'
import { createServer } from 'node:http'
import { freePort } from './instance.js'

const SECRET = 'webhook-secret-of-the-tests'

/** Instances of the built bot in webhook mode, behind a load balancer that deals updates out in turn. */
export async function startCluster(testEnv, size = 2) {
  const ports = await Promise.all(Array.from({ length: size }, freePort))
  const served = ports.map(() => 0)
  let turn = 0
  const balancer = createServer(async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray().catch(() => []))
    const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': SECRET }
    for (let tries = 0; tries < size; tries++) {
      const index = turn++ % size
      const reply = await fetch(`http://127.0.0.1:${ports[index]}/hook`, {
        method: 'POST',
        headers,
        body,
      }).catch(() => {})
      if (!reply) continue
      served[index] += 1
      return void outgoing.writeHead(reply.status).end(await reply.text())
    }
    outgoing.writeHead(502).end()
  }).listen(0, '127.0.0.1')
  await once(balancer, 'listening')
  balancer.unref()

  const WEBHOOK_URL = `http://127.0.0.1:${balancer.address().port}/hook`
  const cluster = {
    served,
    instances: [],
    post: (update) => fetch(WEBHOOK_URL, { method: 'POST', body: JSON.stringify(update) }),
    start(index) {
      cluster.instances[index] = testEnv.spawn({
        WEBHOOK_URL,
        WEBHOOK_SECRET: SECRET,
        PORT: String(ports[index]),
      })
      return cluster.instances[index].ready()
    },
    startAll: () => Promise.all(ports.map((_, index) => cluster.start(index))).then(() => cluster),
  }
  return cluster
}
