import { eq, or } from 'drizzle-orm'
import type { Address, Hex } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'
import { hasBeenUsed } from '../chain/nonces.js'
import { type Rpc, unlessOutage } from '../chain/rpc.js'
import type { Ethereum } from '../clients/ethereum.js'
import { only } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import type { SignerDeps } from './deps.js'
import { openWalletKey } from './wallet-keys.js'

/*
 * A private key looks just like a transaction's hash. They are told apart by taking the text for a key: a hash then
 * gives an address that nobody has ever used. Only that address is sent anywhere.
 */

export function addressIfKey(candidate: Hex): Address | undefined {
  try {
    return privateKeyToAddress(candidate)
  } catch {
    return undefined
  }
}

/** Whether this is the key of an account that has been used on the provider's chain. */
export async function isUsedKey(rpc: Rpc, candidate: Hex): Promise<boolean> {
  const address = addressIfKey(candidate)
  return address !== undefined && hasBeenUsed(rpc, address)
}

/** Whether this is the key of an account that has been used on Polygon, or on Ethereum if the bot reads that. */
export async function isUsedAnywhere(
  { rpc, ethereum }: { rpc: Rpc; ethereum: Ethereum | undefined },
  candidate: Hex,
): Promise<boolean> {
  const address = addressIfKey(candidate)
  if (!address) return false
  // An outage of Ethereum must not stop a look-up on Polygon.
  return (
    (await hasBeenUsed(rpc, address)) || (await ethereum?.hasBeenUsed(address).catch(unlessOutage)) === true
  )
}

/** Two unrelated keys share about four of their 64 digits. */
const NEARLY_THE_SAME_DIGITS = 32

/** Whether this is one of the bot's own keys or any player's, used or not, or nearly that of the player who sent it. */
export async function isKnownKey(deps: SignerDeps, playerId: number, candidate: Hex): Promise<boolean> {
  const { db, masterKeys, sponsor } = deps
  const bytes = Buffer.from(candidate.slice(2), 'hex')
  if ([...masterKeys.byVersion.values()].some((key) => key.equals(bytes))) return true
  const wallet = only(await db.select().from(wallets).where(eq(wallets.playerId, playerId)))
  const own = wallet.sealedKey ? openWalletKey(deps, wallet).toString('hex') : ''
  if ([...bytes.toString('hex')].filter((digit, at) => digit === own[at]).length >= NEARLY_THE_SAME_DIGITS)
    return true
  const address = addressIfKey(candidate)
  if (!address) return false
  const held =
    (await db.$count(wallets, or(eq(wallets.address, address), eq(wallets.ownAddress, address)))) +
    (await db.$count(spareWallets, eq(spareWallets.address, address)))
  return held > 0 || address === sponsor?.address
}
