import { type AbiFunction, decodeFunctionData, erc20Abi, getAbiItem } from 'viem'
import { encodeCall } from '../chain/calls.js'
import { azuroBetAbi, CHAIN_ID, lpAbi } from '../chain/contracts.js'
import type { Call } from '../domain/call.js'
import { type Html, lines } from './html.js'

const abi = [...lpAbi, ...azuroBetAbi, ...erc20Abi]

/** A transaction's fields, decoded from the very bytes that are signed. */
export function decodedCall(call: Call): Html {
  const { to, data, value } = encodeCall(call)
  const { functionName, args = [] } = decodeFunctionData({ abi, data })
  const { inputs } = getAbiItem({ abi, name: functionName }) as AbiFunction
  return lines(
    `chainId: ${CHAIN_ID}`,
    `to: ${to}`,
    `value: ${value}`,
    `function: ${functionName}`,
    ...inputs.map((input, index) => `  ${input.name}: ${[args[index]].flat().join(', ')}`),
    `data: ${data}`,
  )
}
