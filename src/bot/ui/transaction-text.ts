import {
  type Abi,
  type AbiFunction,
  type Address,
  decodeFunctionData,
  erc20Abi,
  getAbiItem,
  type Hex,
} from 'viem'
import { azuroBetAbi, lpAbi } from '../../chain/contracts.js'
import { encodeCall } from '../../chain/encode-call.js'
import { stakewiseAbi } from '../../chain/stakewise.js'
import { routerAbi } from '../../chain/uniswap.js'
import type { TransactionRow } from '../../db/schema/wallets.js'
import { formatPol } from '../../domain/amount.js'
import { approvalForSwap, type Call, isStakingCall, networkOf } from '../../domain/transaction.js'
import type { NoGas } from '../../wallet/gas.js'
import { isSentFromPage } from '../../wallet/own/own-transactions.js'
import { code, expandable, type Html, lines, moment, paragraphs } from './html.js'
import type { Translator } from './translator.js'

const polygonAbi: Abi = [...lpAbi, ...azuroBetAbi, ...erc20Abi, ...routerAbi]

/** A transaction's fields, decoded from the very bytes that are signed. */
export function decodedCall(call: Call): Html {
  const { to, data, value } = encodeCall(call)
  const head = [`chainId: ${networkOf(call).chainId}`, `to: ${to}`, `value: ${value}`]
  const abi = isStakingCall(call) ? stakewiseAbi : polygonAbi
  return lines(...head, ...(data === '0x' ? [] : functionLines(abi, data)), `data: ${data}`)
}

function functionLines(abi: Abi, data: Hex, indent = ''): string[] {
  const { functionName, args = [] } = decodeFunctionData({ abi, data })
  const { inputs } = getAbiItem({ abi, name: functionName }) as AbiFunction
  const argumentLines = inputs.flatMap(({ name, type }, index) => {
    const given = args[index]
    if (type === 'bytes[]')
      return (given as Hex[]).flatMap((inner) => functionLines(abi, inner, `${indent}  `))
    const fields = type === 'tuple' ? Object.entries(given as object) : [[name, given]]
    return fields.map(([field, value]) => `${indent}  ${field}: ${[value].flat().join(', ')}`)
  })
  return [`${indent}function: ${functionName}`, ...argumentLines]
}

export function formatCallPayload(t: Translator, call: Call): Html {
  const approval = call.kind === 'swap' && approvalForSwap(call)
  return expandable(
    lines(t('payload-title'), paragraphs(approval && decodedCall(approval), decodedCall(call))),
  )
}

/** A card for the player's own wallet names it. */
export function ownWalletText(t: Translator, { ownAddress }: { ownAddress: Address | null }): Html | null {
  return ownAddress && t('card-own-wallet', { address: code(ownAddress) })
}

/** Who pays the network fee, and about how much. */
export function feeText(t: Translator, gas: { kind: 'own' | 'sponsored'; cost: bigint }): Html {
  return gas.kind === 'sponsored' ? t('fee-sponsored') : t('fee-own', { gas: formatPol(gas.cost, 'up') })
}

/** `key` names a message that says how much POL is `missing`. */
export function noGasText(t: Translator, key: string, { missing, sponsorReturnsAt }: NoGas): Html {
  return lines(
    t(key, { missing: formatPol(missing, 'up') }),
    sponsorReturnsAt && t('sponsor-returns', { time: moment(sponsorReturnsAt) }),
  )
}

/** For a transaction that is not final. */
export function waitingText(t: Translator, row: TransactionRow | undefined): Html {
  const minutes = row?.hash && !row.missingSince && networkOf(row.call).finalityMinutes
  if (minutes) return t('transaction-mined', { minutes })
  if (row?.unknownBecause || row?.missingSince) return t('transaction-unknown')
  if (row && isSentFromPage(row)) return t('transaction-from-page')
  return row?.shortOf
    ? t('transaction-stuck', { missing: formatPol(row.shortOf, 'up') })
    : t('transaction-waiting')
}
