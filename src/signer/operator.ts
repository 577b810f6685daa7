import { eq } from 'drizzle-orm'
import { type Address, toHex } from 'viem'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import { logSecurityEvent } from '../players/safeguards.js'
import type { KeyDeps } from './deps.js'
import { buildKeystore } from './keystore.js'
import { type OperatorKeys, openKeys } from './open-keys.js'
import { repair } from './repair.js'
import { rotate } from './rotation.js'
import { addressOfKey, openSpareKey, openWalletKey } from './wallet-keys.js'
import { deriveCandidates } from './wallet-lifecycle.js'

export { openSponsorOrders, type SponsorOrders } from './sponsor-withdrawals.js'

/** A wallet by its player, its address, or both. With both, it is also looked for among those that a backup lacks. */
export interface WalletQuery {
  playerId?: number | undefined
  address?: Address | undefined
}

/** What the operator can do with the master key, from the command line. It needs neither Telegram nor Polygon. */
export interface OperatorTools {
  rotate(): AsyncGenerator<number>
  /** The wallet's address, and a function that makes its keystore. */
  findWallet(
    query: WalletQuery,
  ): Promise<{ address: Address; keystore(passphrase: string): Promise<string> } | undefined>
  /** Returns the wallet's true address, or undefined if there is no such player. */
  repair(playerId: number): Promise<Address | undefined>
}

export async function openOperatorTools(
  base: Omit<KeyDeps, 'masterKeys'>,
  keys: OperatorKeys,
): Promise<OperatorTools> {
  const deps = await openKeys(base, keys)
  return {
    rotate: () => rotate(deps),
    async findWallet(query) {
      const found = await findKey(deps, query)
      if (!found) return undefined
      return {
        address: addressOfKey(found.key),
        async keystore(passphrase) {
          if (found.playerId !== null)
            await logSecurityEvent(deps.db, found.playerId, { kind: 'operator-export' }, deps.now())
          return buildKeystore(toHex(found.key), passphrase)
        },
      }
    },
    repair: (playerId) => repair(deps, playerId),
  }
}

async function findKey(
  deps: KeyDeps,
  { playerId, address }: WalletQuery,
): Promise<{ key: Buffer; playerId: number | null } | undefined> {
  const { db } = deps
  const [wallet] = await db
    .select()
    .from(wallets)
    .where(address ? eq(wallets.address, address) : eq(wallets.playerId, playerId ?? 0))
  if (wallet?.sealedKey) return { key: openWalletKey(deps, wallet), playerId: wallet.playerId }
  if (!address) return undefined
  const [spare] = await db.select().from(spareWallets).where(eq(spareWallets.address, address))
  if (spare) return { key: openSpareKey(deps, spare), playerId: spare.playerId }
  const derived = playerId === undefined ? [] : await deriveCandidates(deps, db, playerId)
  const key = derived.find((pair) => pair.address === address)?.key
  return key && { key, playerId: null }
}
