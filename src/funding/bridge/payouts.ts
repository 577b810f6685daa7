import { and, eq } from 'drizzle-orm'
import { scanLogs } from '../../chain/logs.js'
import { readFinalBlock, readReceipt } from '../../chain/receipts.js'
import { type TokenTransfer, transferFilter, transfersIn } from '../../chain/transfers.js'
import type { DepositStatus } from '../../clients/oneclick/oneclick.js'
import { type BridgeDeposit, bridgeDeposits } from '../../db/schema/bridge.js'
import { min } from '../../domain/amount.js'
import { DUST } from '../../domain/tokens.js'
import type { WalletDeps } from '../../wallet/deps.js'

/** Without a hash, this many blocks from the quote on are searched. It is six hours or so, well past the deadline. */
const SEARCHED_BLOCKS = 10_000n

/** The transfers that 1Click's word points to: those in the transactions that it names, or else those of its amount. */
async function readCandidates(
  { rpc }: WalletDeps,
  { quote, fromBlock }: BridgeDeposit,
  { payoutHashes, paidOut }: DepositStatus,
  finalBlock: bigint,
): Promise<TokenTransfer[]> {
  const found: TokenTransfer[] = []
  for (const hash of payoutHashes) found.push(...transfersIn((await readReceipt(rpc, hash))?.logs ?? []))
  // One transaction may pay several of a player's deposits, so a transfer of the reported amount comes first.
  if (payoutHashes.length > 0 || paidOut === undefined)
    return found.toSorted((a, b) => Number(b.amount === paidOut) - Number(a.amount === paidOut))
  const toBlock = min(fromBlock + SEARCHED_BLOCKS, finalBlock)
  for await (const logs of scanLogs(rpc, {
    ...transferFilter('usdt', { to: [quote.recipient] }),
    fromBlock,
    toBlock,
  }))
    found.push(...transfersIn(logs).filter(({ amount }) => amount === paidOut))
  return found
}

/**
 * The final transfer of USDT on Polygon that pays this deposit, if there is one yet. 1Click's status is only a hint of
 * where to look: a transfer that is older than the quote, or that has paid another deposit, does not count.
 */
export async function findPayout(
  deps: WalletDeps,
  deposit: BridgeDeposit,
  status: DepositStatus,
): Promise<TokenTransfer | undefined> {
  const finalBlock = await readFinalBlock(deps.rpc)
  for (const transfer of await readCandidates(deps, deposit, status, finalBlock)) {
    const { token, from, to, amount, block, hash, logIndex } = transfer
    const pays = token === 'usdt' && to === deposit.quote.recipient && from !== to && amount >= DUST.usdt
    if (!pays || block < deposit.fromBlock || block > finalBlock) continue
    const taken = and(eq(bridgeDeposits.payoutHash, hash), eq(bridgeDeposits.payoutLogIndex, logIndex))
    if ((await deps.db.$count(bridgeDeposits, taken)) === 0) return transfer
  }
  return undefined
}
