import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { findEmbedded } from '../../src/db/embedded.js'
import { someAddress } from '../harness/addresses.js'
import { loseDatabase } from '../harness/operator.js'
import { DROP, htmlError, loseReply, rpcError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { forgeRows } from './forger.js'
import { randomStream } from './random.js'

/** Hours of faults, at the usual pause. */
const MAX_FAULTS = 5_000

const FATES = [
  'vanish',
  'revert',
  'hold',
  { reject: { error: 'RiskExceeded' }, when: 'late' },
  { reject: { error: 'TooHighStake' }, when: 'http' },
]

/** Breaks things until it is stopped, and keeps count. */
export function startFaultInjector({ testEnv, cluster, postgres, players, seed, pauseMs }) {
  const random = randomStream(seed, 'faultInjector')
  const counts = {
    kills: 0,
    postgresRestarts: 0,
    outages: 0,
    droppedReplies: 0,
    relayerFaults: 0,
    feeRises: 0,
    indexOutages: 0,
    forgeries: 0,
    restores: 0,
  }
  /** When an instance died, and each message that Telegram took, with whether its reply was cut off. */
  const kills = []
  const sends = []
  /** For each restore, the time whose work it lost. */
  const lostTimes = []
  /** The ids of the updates that were stored and not yet handled when a restore began. No backup has them. */
  const lostUpdates = new Set()
  /** By query id, what the bot answered to a tap and when, even if that was too late for Telegram. */
  const tapAnswers = new Map()
  const thief = someAddress()
  let running = true

  const dropsOf = (name, rate) => {
    const drops = randomStream(seed, name)
    return () => running && drops.chance(rate) && ++counts.droppedReplies > 0
  }
  const [rpcDrops, orderDrops, chatDrops] = [
    dropsOf('rpc', 0.02),
    dropsOf('orders', 0.1),
    dropsOf('chat', 0.03),
  ]
  testEnv.rpc.on(/./, (request) => (rpcDrops() ? loseReply(request) : undefined))
  testEnv.azuro.on(/bet\/orders/, (request) => (orderDrops() ? loseReply(request) : undefined))
  testEnv.botApi.on(/sendMessage|editMessageText/, async (request) => {
    const reply = await request.forward()
    const dropped = chatDrops()
    if (request.line.includes('sendMessage'))
      sends.push({ ...JSON.parse(request.body), at: Date.now(), dropped })
    return dropped ? DROP : reply
  })

  function noteAnswer(request) {
    const { callback_query_id: id, text = '' } = JSON.parse(request.body)
    tapAnswers.set(id, [...(tapAnswers.get(id) ?? []), { text, at: Date.now() }])
  }
  testEnv.botApi.on(/answerCallbackQuery/, noteAnswer)

  const faults = [
    async function kill() {
      const index = random.between(0, 1)
      counts.kills += 1
      await cluster.instances[index].kill()
      kills.push(Date.now())
      await cluster.start(index)
    },
    async function outage() {
      // Providers are known to quote the URL, key and all, in their errors.
      const leaky = rpcError(-32603, `upstream of ${testEnv.env.POLYGON_RPC_URL} failed`)
      const [service, fault] = random.pick([
        ['rpc', leaky],
        ['rpc', rpcError(-32005, 'cooldown', 429, { 'retry-after': '1' })],
        ['azuro', () => htmlError(503)],
        ['pinwin', () => DROP],
        ['index', () => htmlError(200)],
        ['botApi', () => DROP],
      ])
      counts.outages += 1
      const lift = testEnv[service].on(/./, (request) => {
        if (request.line.includes('/answerCallbackQuery')) noteAnswer(request)
        return fault(request)
      })
      await sleep(random.between(300, 2_500))
      lift()
    },
    async function relayer() {
      counts.relayerFaults += 2
      testEnv.world.relayer.release()
      testEnv.world.relayer.script(random.pick(FATES), random.pick(FATES))
    },
    async function restartPostgres() {
      counts.postgresRestarts += 1
      // On a busy machine the server can be too slow for one look.
      const { pid } = await until(() => findEmbedded(postgres.dataDir))
      process.kill(pid, random.pick(['SIGINT', 'SIGQUIT']))
      const restarted = async () => ((await findEmbedded(postgres.dataDir))?.pid ?? pid) !== pid
      await until(restarted, () => 'Postgres to restart', 60_000)
    },
    async function changeFees() {
      const gwei = counts.feeRises === 0 ? 900 : random.pick([300, 300, 900, 1_900])
      counts.feeRises += Number(gwei > 300)
      await testEnv.world.chain.setBaseFee(gwei)
    },
    async function toggleIndex() {
      const away = counts.indexOutages === 0 || random.chance(0.5)
      counts.indexOutages += Number(away)
      testEnv.world.index.failing(away)
    },
    async function forge() {
      counts.forgeries += 1
      await forgeRows(testEnv, random.pick(players), thief)
    },
    async function restore() {
      counts.restores += 1
      const folder = mkdtempSync(join(tmpdir(), 'sideline-chaos-'))
      const from = Date.now()
      await command('backup', join(folder, 'backup.gz'))
      await sleep(random.between(1_000, 5_000))
      await Promise.all(cluster.instances.map((instance) => instance.kill()))
      kills.push(Date.now())
      const stored = await until(() => testEnv.sql`select id from stored_updates`.catch(() => undefined))
      for (const { id } of stored) lostUpdates.add(Number(id))
      await loseDatabase(testEnv)
      await command('restore', join(folder, 'backup.gz'))
      await command('resume')
      await cluster.startAll()
      lostTimes.push({ from, to: Date.now() })
      rmSync(folder, { recursive: true })
    },
  ]
  async function command(...args) {
    const run = testEnv.spawn({}, args)
    if ((await run.exited) !== 0) throw new Error(`sideline ${args[0]} failed:\n${run.output}`)
  }
  const [kill, outage, relayer] = faults
  const usual = [...faults.slice(0, -1), kill, outage, outage, relayer]
  const loop = (async () => {
    // Every kind comes once first, so that even a short run meets them all.
    for (let turn = 0; (running && turn < MAX_FAULTS) || turn < faults.length; turn++) {
      await sleep(random.between(pauseMs / 2, pauseMs * 1.5))
      await (faults[turn] ?? random.pick([...usual, ...usual, ...faults]))()
    }
  })()

  return {
    counts,
    kills,
    sends,
    tapAnswers,
    lostTimes,
    lostUpdates,
    thief,
    async stop() {
      running = false
      await loop
    },
  }
}
