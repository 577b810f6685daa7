import {
  type Address,
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  parseAbiParameters,
} from 'viem'
import { BALANCE_DIGESTS_CODE } from './balance-digests-code.js'
import { STABLECOIN_ADDRESSES } from './contracts.js'
import type { Rpc } from './rpc.js'

/** The answer must fit the 24 kB that a contract's code may have, and the call a provider's limit on gas. */
export const WALLETS_PER_CALL = 500

// The addresses go in as numbers, which spares a checksum for each.
const INPUT = parseAbiParameters('uint256[], uint256[]')
const OUTPUT = parseAbiParameters('uint256, uint256[]')

export interface BalanceDigests {
  block: bigint
  /** For each wallet, a number that changes with any of its balances. It is zero for a wallet that holds nothing. */
  digests: readonly bigint[]
}

/** Reads the last final block. One call costs less than one request for logs, and covers POL as well. */
export async function readBalanceDigests(rpc: Rpc, wallets: readonly Address[]): Promise<BalanceDigests> {
  const asNumbers = (addresses: readonly Hex[]): bigint[] => addresses.map(BigInt)
  const input = encodeAbiParameters(INPUT, [
    asNumbers(Object.values(STABLECOIN_ADDRESSES)),
    asNumbers(wallets),
  ])
  const data = concat([BALANCE_DIGESTS_CODE, input])
  const [block, digests] = decodeAbiParameters(
    OUTPUT,
    await rpc({ method: 'eth_call', params: [{ data }, 'finalized'] }),
  )
  return { block, digests }
}
