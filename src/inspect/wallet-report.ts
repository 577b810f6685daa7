import { setTimeout as sleep } from 'node:timers/promises'
import type { Address } from 'viem'
import { readHoldings } from '../chain/holdings.js'
import { readTransactionCount } from '../chain/nonces.js'
import type { Rpc } from '../chain/rpc.js'
import { readSwapAllowances } from '../chain/uniswap.js'
import { only } from '../db/database.js'
import type { Stablecoin, Token } from '../domain/tokens.js'

/** A transaction that offers enough is mined within a block or two. One that outlasts this is called stuck. */
const PATIENCE = { blocks: 4n, polls: 10, pollMs: 1_000 }
const MAX_LISTED_NONCES = 100

/** A wallet on Polygon. Amounts are in base units. */
export interface WalletReport {
  address: Address
  balances: Record<Token, bigint>
  allowances: {
    /** The USDT that Azuro's relayer may take. */
    relayer: bigint
    /** Whether the cash-out contract may take the wallet's bets. */
    cashout: boolean
    uniswap: Record<Stablecoin, bigint>
  }
  nonces: Nonces
}

export interface Nonces {
  /** How many transactions have been mined, which is also the nonce that the chain takes next. */
  mined: number
  /** The same, counting those that wait in the provider's pool. */
  pending: number
  stuck: number[]
}

export async function readWalletReport(rpc: Rpc, address: Address): Promise<WalletReport> {
  // The nonces come first, since they can take seconds, in which a transaction may change the rest.
  const nonces = await readNonces(rpc, address)
  const [holdings, swapAllowances] = await Promise.all([
    readHoldings(rpc, [address]).then(only),
    readSwapAllowances(rpc, address),
  ])
  const { usdt, usdc, usdce, pol, allowance, cashoutApproved } = holdings
  const uniswap = Object.fromEntries(swapAllowances) as Record<Stablecoin, bigint>
  return {
    address,
    balances: { usdt, usdc, usdce, pol },
    allowances: { relayer: allowance, cashout: cashoutApproved, uniswap },
    nonces,
  }
}

/** If transactions are waiting, it gives them a few blocks, so that one that was only just sent is not called stuck. */
async function readNonces(rpc: Rpc, address: Address): Promise<Nonces> {
  const pending = await readTransactionCount(rpc, address, 'pending')
  let mined = await readTransactionCount(rpc, address, 'latest')
  const readBlock = async (): Promise<bigint> => BigInt(await rpc({ method: 'eth_blockNumber' }))
  const lastBlock = mined < pending ? (await readBlock()) + PATIENCE.blocks : 0n
  for (let polls = 0; mined < pending && polls < PATIENCE.polls; polls++) {
    await sleep(PATIENCE.pollMs)
    const block = await readBlock()
    mined = await readTransactionCount(rpc, address, 'latest')
    if (block >= lastBlock) break
  }
  const length = Math.min(Math.max(pending - mined, 0), MAX_LISTED_NONCES)
  return { mined, pending: Math.max(pending, mined), stuck: Array.from({ length }, (_, at) => mined + at) }
}
