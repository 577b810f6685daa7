import type { Address } from 'viem'
import { CHAIN_ID, USDT } from '../../../chain/contracts.js'
import { parseAddress, type TypedAddress } from '../../../domain/address.js'
import type { OtherNetwork } from '../../../domain/networks.js'
import { readAddressOn, withoutSymbol } from '../../../domain/phrases/destination.js'
import { checkDestination } from '../../../wallet/offer-call.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import type { Html } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import { walletButton } from '../wallet/actions.js'

export const readAddress = (text: string): TypedAddress =>
  parseAddress(text, { chainId: CHAIN_ID, token: USDT })

/** An address that money may be sent to, with the name that led to it, or the reason why not. It is for Polygon by default. */
export async function resolveDestination(
  { ethereum }: BotDeps,
  { t, player }: WalletContext,
  given: string,
  { network, symbol }: { network?: OtherNetwork; symbol?: string } = {},
): Promise<{ address: Address; name?: string } | { problem: Html }> {
  const text = symbol ? withoutSymbol(given, symbol) : given
  if (text === undefined) return { problem: t('address-for-other-token', { token: symbol ?? '' }) }
  const typed = network ? readAddressOn(network, text) : readAddress(text)
  if (network && !['address', 'name', 'bad-checksum'].includes(typed.kind))
    return { problem: onNetwork(t, network)('address-not-of-chain') }
  if (typed.kind !== 'address' && typed.kind !== 'name') return { problem: t(`address-${typed.kind}`, typed) }
  if (typed.kind === 'name' && !ethereum) return { problem: t('address-no-names') }
  const address =
    typed.kind === 'address' ? typed.address : await ethereum?.resolve(typed.name).catch(() => null)
  if (!address) return { problem: t(address === null ? 'address-names-down' : 'address-unknown-name') }
  const fault = checkDestination(player, address)
  return fault
    ? { problem: t(`address-${fault}`) }
    : { address, ...(typed.kind === 'name' && { name: typed.name }) }
}

/** Checks an address again before its card is drawn. It may have come from a button, whose data a player can make up. */
export function badDestinationScreen(
  t: Translator,
  player: { address: Address },
  to: Address,
): Screen | undefined {
  const fault = checkDestination(player, to)
  return fault && { text: t(`address-${fault}`), keyboard: [[walletButton(t)]] }
}
