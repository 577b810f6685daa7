// Run by the build: compiles the sandbox's contracts, so that solc is not needed at run time.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Hex } from 'viem'
import { ARTIFACT_URL, type Artifact } from './artifact.js'

type Output = {
  errors?: { severity: string; formattedMessage: string }[]
  contracts: Record<string, Record<string, { evm: { deployedBytecode: { object: string } } }>>
}

function solcInput(): string {
  const folder = new URL('contracts/', import.meta.url)
  const sources = readdirSync(folder)
    .filter((name) => name.endsWith('.sol'))
    .sort()
    .map((name) => [name, { content: readFileSync(new URL(name, folder), 'utf8') }])
  return JSON.stringify({
    language: 'Solidity',
    sources: Object.fromEntries(sources),
    settings: {
      evmVersion: 'cancun',
      optimizer: { enabled: true },
      outputSelection: { '*': { '*': ['evm.deployedBytecode.object'] } },
    },
  })
}

async function compile(input: string): Promise<Output> {
  const { version } = createRequire(import.meta.url)('solc/package.json') as { version: string }
  const cached = `.cache/solc-${createHash('sha256').update(version).update(input).digest('hex')}.json`
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, 'utf8'))

  const { default: solc } = await import('solc')
  const output: Output = JSON.parse(solc.compile(input))
  const errors = output.errors?.filter((error) => error.severity === 'error') ?? []
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join('\n'))
  mkdirSync('.cache', { recursive: true })
  writeFileSync(cached, JSON.stringify(output))
  return output
}

function runtimeCode(output: Output, name: string, file: string = name): Hex {
  const code = output.contracts[`${file}.sol`]?.[name]?.evm.deployedBytecode.object
  if (!code) throw new Error(`solc gave no code for ${name}`)
  return `0x${code}`
}

/** viem ships this bytecode but does not export it. */
async function multicallCode(): Promise<Hex> {
  const file = new URL('constants/contracts.js', import.meta.resolve('viem'))
  const { multicall3Bytecode } = (await import(file.href)) as { multicall3Bytecode: Hex }
  return multicall3Bytecode
}

const output: Output = await compile(solcInput())
const artifact: Artifact = {
  USDT: runtimeCode(output, 'USDT'),
  USDC: runtimeCode(output, 'USDC', 'USDT'),
  SwapRouter: runtimeCode(output, 'SwapRouter', 'Exchange'),
  SwapQuoter: runtimeCode(output, 'SwapQuoter', 'Exchange'),
  SwapPool: runtimeCode(output, 'SwapPool', 'Exchange'),
  VaultRegistry: runtimeCode(output, 'VaultRegistry', 'Staking'),
  StakingVault: runtimeCode(output, 'StakingVault', 'Staking'),
  LP: runtimeCode(output, 'LP'),
  Core: runtimeCode(output, 'Core'),
  Relayer: runtimeCode(output, 'Relayer'),
  AzuroBet: runtimeCode(output, 'AzuroBet'),
  Cashout: runtimeCode(output, 'Cashout'),
  Lookalike: runtimeCode(output, 'Lookalike'),
  MaticProxy: runtimeCode(output, 'MaticProxy', 'Proxies'),
  TransparentProxy: runtimeCode(output, 'TransparentProxy', 'Proxies'),
  ProxyAdmin: runtimeCode(output, 'ProxyAdmin', 'Proxies'),
  Multicall3: await multicallCode(),
}
mkdirSync(new URL('.', ARTIFACT_URL), { recursive: true })
writeFileSync(ARTIFACT_URL, JSON.stringify(artifact))
