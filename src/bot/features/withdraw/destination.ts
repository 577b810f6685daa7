import type { Address } from 'viem'
import { CHAIN_ID, USDT } from '../../../chain/contracts.js'
import { parseAddress, type TypedAddress } from '../../../domain/address.js'
import { checkDestination } from '../../../wallet/offer-call.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import type { Html } from '../../ui/html.js'

export const readAddress = (text: string): TypedAddress =>
  parseAddress(text, { chainId: CHAIN_ID, token: USDT })

/** An address that money may be sent to, with the name that led to it, or the reason why not. */
export async function resolveDestination(
  { ethereum }: BotDeps,
  { t, player }: WalletContext,
  text: string,
): Promise<{ address: Address; name?: string } | { problem: Html }> {
  const typed = readAddress(text)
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
