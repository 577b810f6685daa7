import { type Address, formatEther, formatUnits, type Hex, isHex } from 'viem'
import { CHAIN_ID, USDT } from '../chain/contracts.js'
import { formatUsdt } from '../domain/amount.js'
import { formatOdds } from '../domain/odds.js'
import { SetupError } from '../domain/setup-error.js'
import { type Decoded, decodeCall, unwrapCalls, valueText } from '../inspect/calldata.js'
import { type Effect, isUnlimited } from '../inspect/effects.js'
import type { Explanation, Revert } from '../inspect/explain-transaction.js'
import { lookUpTransaction } from '../inspect/look-ups.js'
import type { Network } from '../inspect/network.js'
import { parseHash } from '../inspect/references.js'
import { isUsedKey } from '../signer/pasted-keys.js'
import { type NetworkOptions, openReaders, print } from './network.js'
import { extrinsicLines } from './polkadot.js'

const REVERTS: Record<Exclude<Revert['kind'], 'error'>, string> = {
  'out-of-gas': 'it used all of its gas',
  'no-reason': 'the contract gave none',
  unknown: 'unknown, because the failure could not be replayed',
}

export async function tx(target: string, options: NetworkOptions): Promise<void> {
  // Calldata is a selector and then whole words, so it is never 32 bytes long as a hash is.
  if (isHex(target) && !parseHash(target) && target.length >= 10 && target.length % 2 === 0) {
    const call = decodeCall(target)
    return print(options, { call }, callLines(call))
  }
  const found = await lookUpTransaction({ ...openReaders(), refuseKey }, target, options)
  if (!found) throw new SetupError('Give a transaction hash (0x and 64 hex digits), or calldata in hex')
  if (found.kind === 'extrinsic') return print(options, found.extrinsic, extrinsicLines(found.extrinsic))
  const { network, explanation } = found
  print(
    options,
    { network: network.name, chainId: network.chainId, ...explanation },
    transactionLines(explanation, network),
  )
}

async function refuseKey({ rpc }: Network, candidate: Hex): Promise<void> {
  if (await isUsedKey(rpc, candidate))
    throw new SetupError(
      'That is the private key of an account in use, not a hash. It was not sent to the provider. Clear it from your shell history.',
    )
}

function transactionLines(explanation: Explanation, { name, chainId, coin }: Network): string[] {
  const { hash, status, block, from, to, created, value, fee, call, revert, tokens, otherLogs } = explanation
  const formatAmount = (amount: bigint, token: Address): string => {
    const pinned = chainId === CHAIN_ID && token === USDT
    const { decimals, symbol } = tokens[token] ?? {}
    const number = pinned ? formatUsdt(amount) : formatUnits(amount, decimals ?? 0)
    const unit = pinned ? 'USDT' : `${symbol ? JSON.stringify(symbol) : 'units'} of token ${token}`
    return `${isUnlimited(amount) ? 'unlimited' : number} ${unit}`
  }
  return [
    `Transaction ${hash} on ${name}`,
    `Status: ${status}${block === undefined ? '' : ` in block ${block}`}`,
    revert && `Reason: ${revert.kind === 'error' ? errorText(revert.error) : REVERTS[revert.kind]}`,
    `From: ${from}`,
    to ? `To: ${to}` : `Creates a contract${created ? `: ${created}` : ''}`,
    value > 0n && `Value: ${formatEther(value)} ${coin}`,
    fee !== undefined && `Fee: ${formatEther(fee)} ${coin}`,
    ...callLines(call),
    ...explanation.effects.map((effect) => effectLine(effect, formatAmount)),
    otherLogs > 0 && `Other events: ${otherLogs}`,
  ].flatMap((line) => line || [])
}

function errorText({ name, selector, args }: Decoded): string {
  if (!name) return `unknown error ${selector}`
  return `${name}(${args.map(({ value }) => valueText(value)).join(', ')})`
}

function callLines(call: Decoded | undefined): string[] {
  return unwrapCalls(call).flatMap(({ name, selector, args }, depth) => [
    `${depth === 0 ? 'Call' : 'Inner call'}: ${name ?? `not recognised, selector ${selector}`}`,
    ...args.map((arg) => `  ${arg.name}: ${valueText(arg.value)}`),
  ])
}

function effectLine(effect: Effect, formatAmount: (amount: bigint, token: Address) => string): string {
  switch (effect.kind) {
    case 'transfer':
      return `Transfer: ${formatAmount(effect.amount, effect.token)} from ${effect.from} to ${effect.to}`
    case 'native-transfer':
      return `Transfer: ${formatEther(effect.amount)} POL from ${effect.from} to ${effect.to}`
    case 'nft-transfer':
      return `Transfer: item ${effect.tokenId} of ${effect.token} from ${effect.from} to ${effect.to}`
    case 'approval':
      return `Approval: ${effect.spender} may spend ${formatAmount(effect.amount, effect.token)} for ${effect.owner}`
    case 'approval-for-all':
      return `Approval: ${effect.spender} may ${effect.approved ? '' : 'no longer '}move every item of ${effect.token} for ${effect.owner}`
    case 'bet':
      return `Bet #${effect.betId}: ${formatUsdt(effect.amount)} USDT at ${formatOdds(effect.odds, 'decimal')} by ${effect.bettor}`
    case 'payout':
    case 'cashout':
      return `${effect.kind === 'payout' ? 'Payout' : 'Cash-out'} of bet #${effect.betId}: ${formatUsdt(effect.amount)} USDT to ${effect.bettor}`
  }
}
