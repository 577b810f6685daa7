import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import solc from 'solc'

const resolve = createRequire(import.meta.url).resolve

/** For Paris, so that the code runs on chains without PUSH0. */
export function compile(path, evmVersion = 'paris') {
  const input = {
    language: 'Solidity',
    sources: { source: { content: readFileSync(path, 'utf8') } },
    settings: {
      evmVersion,
      optimizer: { enabled: true },
      metadata: { appendCBOR: false },
      outputSelection: { source: { '*': ['abi', 'evm.bytecode.object'] } },
    },
  }
  const load = (name) => ({ contents: readFileSync(resolve(name), 'utf8') })
  const { errors = [], contracts } = JSON.parse(solc.compile(JSON.stringify(input), { import: load }))
  const faults = errors.filter(({ severity }) => severity === 'error')
  if (faults.length > 0) throw new Error(faults.map((each) => each.formattedMessage).join('\n'))
  return Object.fromEntries(
    Object.entries(contracts.source).map(([name, { abi, evm }]) => [
      name,
      { abi, bytecode: `0x${evm.bytecode.object}` },
    ]),
  )
}
