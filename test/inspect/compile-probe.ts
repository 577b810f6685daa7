import { writeFileSync } from 'node:fs'
import { compile } from './solidity.js'

writeFileSync(
  'src/inspect/probe-code.ts',
  `import type { Hex } from 'viem'

/** Probe.sol, compiled. \`npx tsx test/inspect/compile-probe.ts\` writes this file. */
export const PROBE_CODE: Hex =
  '${compile('src/inspect/Probe.sol').Probe.bytecode}'
`,
)
