import { type Address, getAddress, type Hex, numberToHex, type RpcTransaction } from 'viem'
import { CHAIN_ID, USDT } from '../chain/contracts.js'
import { readReceipt } from '../chain/receipts.js'
import { type Rpc, RpcOutageError, RpcRefusalError } from '../chain/rpc.js'
import { type Decoded, decodeCall, decodeRevert } from './calldata.js'
import { decodeEffect, type Effect } from './effects.js'
import { readTraits, type Token } from './traits.js'

const MAX_TOKENS = 12

/** `unknown` when the provider no longer has the state, or the call does not fail when it is run again. */
export type Revert = { kind: 'error'; error: Decoded } | { kind: 'out-of-gas' | 'no-reason' | 'unknown' }

export interface Explanation {
  hash: Hex
  status: 'pending' | 'success' | 'reverted'
  from: Address
  /** Null when it creates a contract. */
  to: Address | null
  /** In wei, as is the fee. */
  value: bigint
  call: Decoded | undefined
  block?: number
  fee?: bigint
  created?: Address | undefined
  revert?: Revert | undefined
  effects: Effect[]
  /** Logs that are none of the effects. */
  otherLogs: number
  /** What tokens other than the pinned USDT call themselves. */
  tokens: Record<Address, Token>
}

/** Undefined when the provider knows of no such transaction. Throws in an outage. */
export async function explainTransaction(
  rpc: Rpc,
  hash: Hex,
  chainId: number = CHAIN_ID,
): Promise<Explanation | undefined> {
  const [sent, receipt] = await Promise.all([
    rpc({ method: 'eth_getTransactionByHash', params: [hash] }),
    readReceipt(rpc, hash),
  ])
  if (!sent && receipt) throw new RpcOutageError('The provider has the receipt but not the transaction')
  if (!sent) return undefined
  const known = {
    hash,
    from: getAddress(sent.from),
    to: sent.to ? getAddress(sent.to) : null,
    value: BigInt(sent.value),
    call: sent.to && sent.input !== '0x' ? decodeCall(sent.input) : undefined,
  }
  if (!receipt) return { status: 'pending', ...known, effects: [], otherLogs: 0, tokens: {} }

  const onPolygon = chainId === CHAIN_ID
  const effects = receipt.logs.flatMap((log) => decodeEffect(log, onPolygon) ?? [])
  const coins = effects.flatMap((each) =>
    each.kind === 'transfer' || each.kind === 'approval' ? each.token : [],
  )
  const strangers = [...new Set(coins)].filter((token) => !onPolygon || token !== USDT)
  const traits = await readTraits(rpc, strangers.slice(0, MAX_TOKENS))
  const failed = receipt.status === 'reverted'
  return {
    status: receipt.status,
    ...known,
    block: Number(receipt.blockNumber),
    fee: receipt.gasUsed * receipt.effectiveGasPrice,
    created: !failed && receipt.contractAddress ? getAddress(receipt.contractAddress) : undefined,
    revert: failed ? await explainRevert(rpc, sent, receipt.blockNumber, receipt.gasUsed) : undefined,
    effects,
    otherLogs: receipt.logs.length - effects.length,
    tokens: Object.fromEntries(
      traits.flatMap(({ address, is }) => (is.kind === 'token' ? [[address, is]] : [])),
    ),
  }
}

/**
 * A receipt holds no reason, so the call is run again: before its block, and then after it, in case an earlier
 * transaction of that block was the cause.
 */
async function explainRevert(
  rpc: Rpc,
  sent: RpcTransaction,
  block: bigint,
  gasUsed: bigint,
): Promise<Revert> {
  if (gasUsed >= BigInt(sent.gas)) return { kind: 'out-of-gas' }
  const call = { from: sent.from, to: sent.to, data: sent.input, value: sent.value, gas: sent.gas }
  for (const at of [block - 1n, block]) {
    try {
      await rpc({ method: 'eth_call', params: [call, numberToHex(at)] })
    } catch (error) {
      if (error instanceof RpcOutageError) break
      if (!(error instanceof RpcRefusalError)) throw error
      if (error.data && error.data !== '0x') return { kind: 'error', error: decodeRevert(error.data) }
      if (/^execution reverted$/i.test(error.message)) return { kind: 'no-reason' }
    }
  }
  return { kind: 'unknown' }
}
