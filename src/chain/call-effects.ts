import {
  type Address,
  encodeEventTopics,
  erc20Abi,
  type Hex,
  isAddressEqual,
  type Log,
  parseEventLogs,
} from 'viem'
import { OTHER_NETWORKS } from '../domain/networks.js'
import type { Call } from '../domain/transaction.js'
import {
  AZURO_BET,
  azuroBetAbi,
  CASHOUT,
  CORE,
  LP,
  lpAbi,
  RELAYER,
  STABLECOIN_ADDRESSES,
  USDT,
} from './contracts.js'
import { type BlockRange, type LogFilter, scanLogs } from './logs.js'
import { paymentsIn } from './payouts.js'
import type { Rpc } from './rpc.js'
import { isEffectOfStaking, stakingTopics } from './stakewise.js'
import { transferFilter, transfersIn } from './transfers.js'
import { poolOf, SWAP_ROUTER } from './uniswap.js'

interface Effect extends Pick<LogFilter, 'address' | 'topics'> {
  /** Whether a log that the topics let through is of this very call. */
  matches(log: Log): boolean
}

/** Only Polygon logs a transfer of its own coin. */
export const leavesNoLog = (call: Call): boolean => call.kind === 'recover' && call.asset === 'coin'

/** The event that the call leaves behind when it succeeds, if it leaves one. */
function describeEffect(owner: Address, call: Call): Effect | undefined {
  switch (call.kind) {
    case 'recover':
      if (call.asset === 'coin') return undefined
      return {
        address: OTHER_NETWORKS[call.network].tokens[call.asset],
        topics: encodeEventTopics({
          abi: erc20Abi,
          eventName: 'Transfer',
          args: { from: owner, to: call.to },
        }),
        matches: (log) => parseEventLogs({ abi: erc20Abi, logs: [log] })[0]?.args.value === call.amount,
      }
    case 'stake':
    case 'unstake':
    case 'collect-stake':
      return {
        address: call.vault,
        topics: stakingTopics(call),
        matches: (log) => isEffectOfStaking(call, log),
      }
    case 'send':
      return {
        ...transferFilter(call.token, { from: [owner], to: [call.to] }),
        matches: (log) => transfersIn([log])[0]?.amount === call.amount,
      }
    case 'claim':
      return {
        address: LP,
        topics: encodeEventTopics({
          abi: lpAbi,
          eventName: 'BettorWin',
          args: { core: CORE, bettor: owner },
        }),
        matches: (log) => call.betIds.some((betId) => paymentsIn([log], owner).has(betId)),
      }
    case 'swap': {
      // One side of every swap is a stablecoin, which moves between the wallet and the pool.
      const pool = poolOf(call).address
      const amountOf = (log: Log): bigint => transfersIn([log])[0]?.amount ?? 0n
      return call.token === 'pol'
        ? {
            ...transferFilter(call.into, { from: [pool], to: [owner] }),
            matches: (log) => amountOf(log) >= call.minOut,
          }
        : {
            ...transferFilter(call.token, { from: [owner], to: [pool] }),
            matches: (log) => amountOf(log) === call.amount,
          }
    }
    case 'approve':
    case 'approve-swap':
      return {
        address: call.kind === 'approve' ? USDT : STABLECOIN_ADDRESSES[call.token],
        topics: encodeEventTopics({
          abi: erc20Abi,
          eventName: 'Approval',
          args: { owner, spender: call.kind === 'approve' ? RELAYER : SWAP_ROUTER },
        }),
        matches: (log) => parseEventLogs({ abi: erc20Abi, logs: [log] })[0]?.args.value === call.amount,
      }
    case 'approve-cashout':
    case 'revoke-cashout':
      return {
        address: AZURO_BET,
        topics: encodeEventTopics({
          abi: azuroBetAbi,
          eventName: 'ApprovalForAll',
          args: { owner, operator: CASHOUT },
        }),
        matches: (log) =>
          parseEventLogs({ abi: azuroBetAbi, logs: [log] })[0]?.args.approved ===
          (call.kind === 'approve-cashout'),
      }
  }
}

/** The transactions in these blocks that did for `owner` what the call does, oldest first. */
export async function* findEffects(
  rpc: Rpc,
  owner: Address,
  call: Call,
  range: BlockRange,
): AsyncGenerator<{ hash: Hex; block: bigint }> {
  const effect = describeEffect(owner, call)
  if (!effect) return
  const { address, topics, matches } = effect
  for await (const logs of scanLogs(rpc, { address, topics, ...range })) {
    for (const log of logs)
      if (log.transactionHash && log.blockNumber !== null && matches(log))
        yield { hash: log.transactionHash, block: log.blockNumber }
  }
}

/** What these logs last set the relayer's allowance of `owner`'s USDT to. */
export function findAllowanceSet(logs: Log[], owner: Address): bigint | undefined {
  return parseEventLogs({
    abi: erc20Abi,
    eventName: 'Approval',
    logs,
    args: { owner, spender: RELAYER },
  }).findLast(({ address }) => isAddressEqual(address, USDT))?.args.value
}
