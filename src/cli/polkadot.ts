import { formatUnits } from 'viem'
import type { Holding, TokenAmount, Transfer } from '../clients/subscan/replies.js'
import type { FoundExtrinsic, PolkadotAccount } from '../inspect/polkadot.js'

/* What `inspect` and `tx` print for Polkadot and Kusama. */

const STATUSES: Record<FoundExtrinsic['status'], string> = {
  pending: 'pending',
  success: 'success',
  'partly-failed': 'included, but a call inside it failed',
  failed: 'failed',
}

const formatTime = (unixSeconds: number): string =>
  `${new Date(unixSeconds * 1000).toISOString().slice(0, 16).replace('T', ' ')} UTC`

/** A token's symbol is in quotes, since it is only what the token calls itself. */
function formatAmount({ amount, decimals, symbol, native, assetId }: TokenAmount): string {
  const unit = native ? symbol : `${JSON.stringify(symbol)} (token ${assetId ?? 'with no id'})`
  return `${formatUnits(amount, decimals)} ${unit}`
}

function balanceLine(holding: Holding): string {
  const parts = (['locked', 'reserved'] as const)
    .filter((part) => holding[part] > 0n)
    .map((part) => `${formatUnits(holding[part], holding.decimals)} ${part}`)
  return `${formatAmount(holding)}${parts.length > 0 ? `, of which ${parts.join(' and ')}` : ''}`
}

const transferLine = (transfer: Transfer): string =>
  `${formatAmount(transfer)} from ${transfer.from} to ${transfer.to}${transfer.success ? '' : ' (failed)'}`

const section = (title: string, entries: readonly string[]): string[] =>
  entries.length > 0 ? [`${title}:`, ...entries.map((entry) => `  ${entry}`)] : [`${title}: none`]

export function accountLines(account: PolkadotAccount): string[] {
  const { address, networkTitle, isRelayChain, balances, transfers, unreadable, url } = account
  return [
    `Account ${address} on ${networkTitle}`,
    isRelayChain && 'This is the relay chain. Most balances are on Asset Hub.',
    ...section('Balances', balances.map(balanceLine)),
    ...section(
      'Last transfers',
      transfers.map((each) => `${each.time ? `${formatTime(each.time)}  ` : ''}${transferLine(each)}`),
    ),
    unreadable > 0 && `Entries left out as malformed: ${unreadable}`,
    url,
  ].flatMap((line) => line || [])
}

export function extrinsicLines(extrinsic: FoundExtrinsic): string[] {
  const { hash, index, networkTitle, status, finalized, block, time, error, signer, fee, transfer } =
    extrinsic
  const place = block && status !== 'pending' ? ` in block ${block}${finalized ? '' : ', not yet final'}` : ''
  return [
    `Extrinsic ${hash ?? index} on ${networkTitle}`,
    `Status: ${STATUSES[status]}${place}`,
    error && `Reason: ${error}`,
    time && `Time: ${formatTime(time)}`,
    signer && `From: ${signer}`,
    fee && `Fee: ${formatAmount(fee)}`,
    `Call: ${extrinsic.call}`,
    transfer && `Transfer: ${transferLine(transfer)}`,
    extrinsic.url,
  ].flatMap((line) => line || [])
}
