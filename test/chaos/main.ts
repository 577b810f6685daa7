import { parseArgs } from 'node:util'
import { audit } from './audit.js'
import { runChaos } from './run.js'

const number = (fallback) => ({ type: 'string', default: fallback })
const { values } = parseArgs({
  options: { seed: number('1'), players: number('50'), confirmations: number('1000') },
})

const started = Date.now()
const run = await runChaos({
  seed: values.seed,
  playerCount: Number(values.players),
  confirmations: Number(values.confirmations),
  pauseMs: 3_000,
})
const { faults, figures } = await audit(run).finally(run.stop)
console.table({
  seed: values.seed,
  ...figures,
  ...run.faultInjector.counts,
  seconds: Math.round((Date.now() - started) / 1000),
  faults: faults.length,
})
for (const fault of faults) console.error(fault)
process.exit(faults.length > 0 ? 1 : 0)
