import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import type { Status } from '../betting/status.js'
import type { ObserveRpc } from '../chain/rpc.js'

export interface Metrics {
  /** Times the handling of one update. Its kind is the only label, so no metric can name a player. */
  timeUpdate(kind: string): (outcome: { outcome: 'handled' | 'retried' }) => void
  observeRpc: ObserveRpc
  /** In Prometheus's text format. The gauges are the whole service's, and the same on every instance. */
  render(readStatus: () => Promise<Status>): Promise<string>
}

const GAUGES: Record<keyof Status['counts'], [name: string, help: string]> = {
  players: ['players', 'Accounts'],
  openBets: ['open_bets', 'Bets that are not settled'],
  openPlayBets: ['open_play_bets', 'Bets for points that are not settled'],
  ordersInFlight: ['orders_in_flight', 'Confirmed bets whose outcome is not known'],
  transactionsInFlight: ['transactions_in_flight', 'Transactions that are not final'],
  unsentNotices: ['unsent_notices', 'Notices waiting for a chat that can be written to'],
}

export function createMetrics(now: () => number): Metrics {
  const registry = new Registry()
  const registers = [registry]
  const gauge = (name: string, help: string): Gauge =>
    new Gauge({ name: `sideline_${name}`, help, registers })
  const counts = Object.entries(GAUGES).map(([key, labels]) => ({
    key: key as keyof typeof GAUGES,
    gauge: gauge(...labels),
  }))
  const database = gauge('database_up', '1 if the gauges could be read')
  const paused = gauge('paused', '1 while new bets are paused')
  const results = gauge('results_known_timestamp_seconds', 'The moment up to which results are known')
  const depositLag = gauge('deposit_scan_lag_seconds', 'Since the deposit scan last reached a final block')
  const depositGap = gauge(
    'deposit_scan_missing_blocks',
    'Older blocks that the deposit scan has yet to read',
  )
  const oldestWork = gauge(
    'oldest_unfinished_work_seconds',
    'The age of the oldest bet, claim or transaction whose outcome is not known',
  )
  const updates = new Histogram({
    name: 'sideline_update_seconds',
    help: 'From receiving an update to having answered it',
    labelNames: ['kind', 'outcome'],
    buckets: [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
    registers,
  })
  const byProvider = ['chain_id', 'provider']
  const rpcCalls = new Counter({
    name: 'sideline_rpc_calls_total',
    help: 'Requests that this instance has made to a chain data provider',
    labelNames: [...byProvider, 'method', 'outcome'],
    registers,
  })
  const rpcCost = new Counter({
    name: 'sideline_rpc_cost_total',
    help: "Their cost in BlockPI's RU or BlockEden's CU, and otherwise 1 each",
    labelNames: byProvider,
    registers,
  })
  const rpcSeconds = new Histogram({
    name: 'sideline_rpc_seconds',
    help: 'From sending such a request to its answer or failure',
    labelNames: byProvider,
    buckets: [0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5],
    registers,
  })
  const startedAt = now()
  let collecting = false

  return {
    timeUpdate: (kind) => updates.startTimer({ kind }),
    observeRpc({ chainId, provider, method, outcome, cost, seconds }) {
      const labels = { chain_id: chainId, provider }
      rpcCalls.inc({ ...labels, method, outcome })
      rpcCost.inc(labels, cost)
      rpcSeconds.observe(labels, seconds)
    },
    async render(readStatus) {
      // The process's own metrics keep timers running, so they start only once somebody asks.
      if (!collecting) collectDefaultMetrics({ register: registry })
      collecting = true
      const status = await readStatus().catch(() => undefined)
      database.set(status ? 1 : 0)
      if (status) {
        for (const { key, gauge } of counts) gauge.set(status.counts[key])
        paused.set(Math.min(status.pauses.length, 1))
        results.set((status.resultsAt?.getTime() ?? 0) / 1000)
        depositLag.set((now() - (status.deposits.scannedAt?.getTime() ?? startedAt)) / 1000)
        oldestWork.set(Math.max(now() - (status.oldestWorkAt?.getTime() ?? now()), 0) / 1000)
        depositGap.set(status.deposits.missingBlocks)
      }
      return registry.metrics()
    },
  }
}
