import { writeFileSync } from 'node:fs'
import { compile } from './solidity.js'

const CONTRACTS = [
  ['src/inspect', 'Probe', 'probe-code.ts', 'PROBE_CODE'],
  ['src/chain', 'BalanceDigests', 'balance-digests-code.ts', 'BALANCE_DIGESTS_CODE'],
]

for (const [folder, name, file, constant] of CONTRACTS)
  writeFileSync(
    `${folder}/${file}`,
    `import type { Hex } from 'viem'

/** ${name}.sol, compiled. \`npx tsx test/inspect/compile-contracts.ts\` writes this file. */
export const ${constant}: Hex =
  '${compile(`${folder}/${name}.sol`)[name].bytecode}'
`,
  )
