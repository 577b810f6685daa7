import type { Hex } from 'viem'

/** Runtime code by contract name, except for Multicall3, which is creation code. */
export type Artifact = Record<
  | 'USDT'
  | 'USDC'
  | 'SwapRouter'
  | 'SwapQuoter'
  | 'SwapPool'
  | 'VaultRegistry'
  | 'StakingVault'
  | 'LP'
  | 'Core'
  | 'Relayer'
  | 'AzuroBet'
  | 'Cashout'
  | 'Lookalike'
  | 'MaticProxy'
  | 'TransparentProxy'
  | 'ProxyAdmin'
  | 'Multicall3',
  Hex
>

/** The path goes through the package's root, so it is the same from src/ and from dist/. */
export const ARTIFACT_URL: URL = new URL('../../../dist/sandbox/chain/contracts.json', import.meta.url)
