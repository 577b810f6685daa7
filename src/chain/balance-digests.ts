import type { Address, Hex } from 'viem'
import { BALANCE_DIGESTS_CODE } from './balance-digests-code.js'
import { STABLECOIN_ADDRESSES } from './contracts.js'
import { type Rpc, RpcOutageError } from './rpc.js'

/** The answer must fit the 24 kB that a contract's code may have, and the call a provider's limit on gas. */
export const WALLETS_PER_CALL = 500

const word = (hex: string): string => hex.padStart(64, '0')

const encodeList = (addresses: readonly Address[]): string =>
  word(addresses.length.toString(16)) + addresses.map((address) => word(address.slice(2))).join('')

export interface BalanceDigests {
  block: bigint
  /** For each wallet, a number that changes with any of its balances. It is zero for a wallet that holds nothing. */
  digests: readonly bigint[]
}

/** Reads the last final block. One call costs less than one request for logs, and covers POL as well. */
export async function readBalanceDigests(rpc: Rpc, wallets: readonly Address[]): Promise<BalanceDigests> {
  // The two lists are encoded and the answer is read by hand, since viem would take milliseconds and megabytes for each call.
  const tokens = encodeList(Object.values(STABLECOIN_ADDRESSES))
  const offsets = [64, 64 + tokens.length / 2].map((offset) => word(offset.toString(16))).join('')
  const data: Hex = `${BALANCE_DIGESTS_CODE}${offsets}${tokens}${encodeList(wallets)}`
  const answer = await rpc({ method: 'eth_call', params: [{ data }, 'finalized'] })
  // The block's number is followed by the list's offset and length, and then the digests.
  if (answer.length !== 2 + (3 + wallets.length) * 64) throw new RpcOutageError('The balances gave no answer')
  const read = (index: number): bigint => BigInt(`0x${answer.slice(2 + index * 64, 66 + index * 64)}`)
  return { block: read(0), digests: wallets.map((_, index) => read(3 + index)) }
}
