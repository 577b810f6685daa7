import {
  type Address,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionReturnType,
  decodeFunctionResult,
  type EncodeFunctionDataParameters,
  encodeFunctionData,
  type Hex,
  type Log,
  type LogTopic,
  pad,
  parseAbi,
  parseEventLogs,
  zeroAddress,
} from 'viem'
import { ETHEREUM } from '../domain/networks.js'
import type { StakingCall } from '../domain/staking.js'
import { outageOf } from './other-networks.js'
import { type Rpc, RpcOutageError } from './rpc.js'

const REGISTRY: Address = '0x3a0008a588772446f6e656133C2D5029CC4FC20E'

/** StakeWise's own vault, which is the one offered to a player who names none. */
export const GENESIS_VAULT: Address = '0xAC0F906E433d58FA868F936E8A43230473652885'

export const stakewiseAbi = parseAbi([
  'struct Harvest { bytes32 rewardsRoot; int160 reward; uint160 unlockedMevReward; bytes32[] proof; }',
  'function vaults(address vault) view returns (bool)',
  'function getShares(address owner) view returns (uint256)',
  'function convertToAssets(uint256 shares) view returns (uint256)',
  'function osTokenPositions(address owner) view returns (uint128)',
  'function isStateUpdateRequired() view returns (bool)',
  'function getExitQueueIndex(uint256 ticket) view returns (int256)',
  'function calculateExitedAssets(address receiver, uint256 ticket, uint256 timestamp, uint256 index) view returns (uint256 left, uint256 exited, uint256 assets)',
  'function deposit(address receiver, address referrer) payable',
  'function updateStateAndDeposit(address receiver, address referrer, Harvest harvest) payable',
  'function updateState(Harvest harvest)',
  'function enterExitQueue(uint256 shares, address receiver)',
  'function claimExitedAssets(uint256 ticket, uint256 timestamp, uint256 index)',
  'function multicall(bytes[] data)',
  'event Deposited(address indexed caller, address indexed receiver, uint256 assets, uint256 shares, address referrer)',
  'event ExitQueueEntered(address indexed owner, address indexed receiver, uint256 ticket, uint256 shares)',
  'event V2ExitQueueEntered(address indexed owner, address indexed receiver, uint256 ticket, uint256 shares, uint256 assets)',
  'event Redeemed(address indexed owner, address indexed receiver, uint256 assets, uint256 shares)',
  'event ExitedAssetsClaimed(address indexed receiver, uint256 ticket, uint256 newTicket, uint256 assets)',
])

type View = ContractFunctionName<typeof stakewiseAbi, 'view'>

/** None of these reads can revert, so anything but an answer is an outage. */
export async function readVault<Name extends View>(
  rpc: Rpc,
  to: Address,
  functionName: Name,
  args: ContractFunctionArgs<typeof stakewiseAbi, 'view', Name>,
): Promise<ContractFunctionReturnType<typeof stakewiseAbi, 'view', Name>> {
  const read = { abi: stakewiseAbi, functionName, args } as EncodeFunctionDataParameters
  try {
    const data = await rpc({ method: 'eth_call', params: [{ to, data: encodeFunctionData(read) }, 'latest'] })
    return decodeFunctionResult({ abi: read.abi, functionName: functionName as string, data }) as never
  } catch (error) {
    throw error instanceof RpcOutageError ? error : outageOf(ETHEREUM, `gave no answer to ${functionName}`)
  }
}

export function isRegisteredVault(rpc: Rpc, vault: Address): Promise<boolean> {
  return readVault(rpc, REGISTRY, 'vaults', [vault])
}

export function encodeStaking(call: StakingCall): Hex {
  const abi = stakewiseAbi
  const { receiver } = call
  if (call.kind === 'collect-stake')
    return encodeFunctionData({
      abi,
      functionName: 'claimExitedAssets',
      args: [call.ticket, call.timestamp, call.index],
    })
  const { harvest } = call
  if (call.kind === 'stake')
    return harvest
      ? encodeFunctionData({
          abi,
          functionName: 'updateStateAndDeposit',
          args: [receiver, zeroAddress, harvest],
        })
      : encodeFunctionData({ abi, functionName: 'deposit', args: [receiver, zeroAddress] })
  const leave = encodeFunctionData({ abi, functionName: 'enterExitQueue', args: [call.shares, receiver] })
  if (!harvest) return leave
  const update = encodeFunctionData({ abi, functionName: 'updateState', args: [harvest] })
  return encodeFunctionData({ abi, functionName: 'multicall', args: [[update, leave]] })
}

/** Every event that one of these calls leaves has the sender as its first topic. */
export const stakingTopics = ({ receiver }: StakingCall): LogTopic[] => [
  null,
  pad(receiver.toLowerCase() as Hex),
]

/** A vault reports a leaving in one of three ways: by its version, and by whether it has validators yet. */
export function isEffectOfStaking(call: StakingCall, log: Log): boolean {
  const [event] = parseEventLogs({ abi: stakewiseAbi, logs: [log] })
  if (event?.args.receiver !== call.receiver) return false
  if (event.eventName === 'Deposited') return call.kind === 'stake' && event.args.assets === call.amount
  if (event.eventName === 'ExitedAssetsClaimed')
    return call.kind === 'collect-stake' && event.args.ticket === call.ticket
  return call.kind === 'unstake' && event.args.shares === call.shares
}
