import { type Address, encodeFunctionData, erc20Abi, type Hex } from 'viem'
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
import { encodeStaking } from './stakewise.js'
import { encodeSwap, SWAP_ROUTER } from './uniswap.js'

export interface EncodedCall {
  to: Address
  data: Hex
  value: bigint
}

export function encodeCall(call: Call): EncodedCall {
  switch (call.kind) {
    case 'approve':
      return {
        to: USDT,
        data: encodeFunctionData({ abi: erc20Abi, functionName: 'approve', args: [RELAYER, call.amount] }),
        value: 0n,
      }
    case 'approve-cashout':
    case 'revoke-cashout':
      return {
        to: AZURO_BET,
        data: encodeFunctionData({
          abi: azuroBetAbi,
          functionName: 'setApprovalForAll',
          args: [CASHOUT, call.kind === 'approve-cashout'],
        }),
        value: 0n,
      }
    case 'send':
      return encodeTransfer(call.token === 'pol' ? undefined : STABLECOIN_ADDRESSES[call.token], call)
    case 'recover':
      return encodeTransfer(
        call.asset === 'coin' ? undefined : OTHER_NETWORKS[call.network].tokens[call.asset],
        call,
      )
    case 'stake':
    case 'unstake':
    case 'collect-stake':
      return { to: call.vault, data: encodeStaking(call), value: call.kind === 'stake' ? call.amount : 0n }
    case 'approve-swap':
      return {
        to: STABLECOIN_ADDRESSES[call.token],
        data: encodeFunctionData({
          abi: erc20Abi,
          functionName: 'approve',
          args: [SWAP_ROUTER, call.amount],
        }),
        value: 0n,
      }
    case 'swap':
      return { to: SWAP_ROUTER, data: encodeSwap(call), value: call.token === 'pol' ? call.amount : 0n }
    case 'claim':
      return {
        to: LP,
        data: encodeFunctionData({
          abi: lpAbi,
          functionName: 'withdrawPayouts',
          args: [CORE, call.betIds.map(BigInt)],
        }),
        value: 0n,
      }
  }
}

/** With no token, it is of the network's own coin. */
function encodeTransfer(
  token: Address | undefined,
  { to, amount }: { to: Address; amount: bigint },
): EncodedCall {
  if (!token) return { to, data: '0x', value: amount }
  return {
    to: token,
    data: encodeFunctionData({ abi: erc20Abi, functionName: 'transfer', args: [to, amount] }),
    value: 0n,
  }
}
