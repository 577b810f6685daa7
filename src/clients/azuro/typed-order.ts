import type { Address, Hex, TypedDataDefinition } from 'viem'
import { CHAIN_ID, CORE } from '../../chain/contracts.js'
import type { Choice, Order } from '../../domain/order.js'
import { ENVIRONMENT } from './names.js'

export const ORDER_DOMAIN = {
  name: 'Live Betting',
  version: '1.0.0',
  chainId: CHAIN_ID,
  verifyingContract: CORE,
} as const

export type Types = Record<string, { name: string; type: string }[]>

/** Reads "uint256 nonce" as Solidity would. */
export const members = (...list: string[]): Types[string] =>
  list.map((member) => {
    const [type = '', name = ''] = member.split(' ')
    return { name, type }
  })

const ClientData = members(
  'string attention',
  'address affiliate',
  'address core',
  'uint256 expiresAt',
  'uint256 chainId',
  'uint256 relayerFeeAmount',
  'bool isFeeSponsored',
  'bool isBetSponsored',
  'bool isSponsoredBetReturnable',
)

const SINGLE_TYPES: Types = {
  ClientBetData: members('ClientData clientData', 'SubBet[] bets'),
  ClientData,
  SubBet: members(
    'uint256 conditionId',
    'uint128 outcomeId',
    'uint64 minOdds',
    'uint128 amount',
    'uint256 nonce',
  ),
}

const COMBO_TYPES: Types = {
  ClientComboBetData: members(
    'ClientData clientData',
    'uint64 minOdds',
    'uint128 amount',
    'uint256 nonce',
    'ComboPart[] bets',
  ),
  ClientData,
  ComboPart: members('uint256 conditionId', 'uint128 outcomeId'),
}

export function isCombo(choice: Choice): boolean {
  return choice.selections.length > 1
}

export function orderTypes(choice: Choice): Types {
  return isCombo(choice) ? COMBO_TYPES : SINGLE_TYPES
}

export function orderPrimaryType(choice: Choice): string {
  return isCombo(choice) ? 'ClientComboBetData' : 'ClientBetData'
}

export function orderPath(choice: Choice): string {
  return `/bet/orders/${isCombo(choice) ? 'combo' : 'ordinar'}`
}

export function typedOrder(order: Order): TypedDataDefinition<Record<string, unknown>, string> {
  const { clientData, minOdds, amount, nonce } = order
  const parts = order.selections.map(({ conditionId, outcomeId }) => ({
    conditionId: BigInt(conditionId),
    outcomeId: BigInt(outcomeId),
  }))
  return {
    domain: ORDER_DOMAIN,
    types: orderTypes(order),
    primaryType: orderPrimaryType(order),
    message: isCombo(order)
      ? { clientData, minOdds, amount, nonce, bets: parts }
      : { clientData, bets: parts.map((part) => ({ ...part, minOdds, amount, nonce })) },
  }
}

/** The exact bytes to post. A single is signed as `bets: [x]` but posted as `bet: x`. */
export function orderBody(order: Order, bettor: Address, signature: Hex): string {
  const clientData = {
    ...order.clientData,
    expiresAt: Number(order.clientData.expiresAt),
    chainId: Number(order.clientData.chainId),
    relayerFeeAmount: String(order.clientData.relayerFeeAmount),
  }
  const terms = { amount: String(order.amount), minOdds: String(order.minOdds), nonce: String(order.nonce) }
  const bets = wireSelections(order.selections)
  return JSON.stringify({
    environment: ENVIRONMENT,
    bettor: bettor.toLowerCase(),
    betOwner: bettor.toLowerCase(),
    clientBetData: isCombo(order)
      ? { clientData, ...terms, bets }
      : { clientData, bet: { ...bets[0], ...terms } },
    bettorSignature: signature,
  })
}

export function wireSelections(
  selections: Choice['selections'],
): { conditionId: string; outcomeId: number }[] {
  return selections.map(({ conditionId, outcomeId }) => ({ conditionId, outcomeId: Number(outcomeId) }))
}
