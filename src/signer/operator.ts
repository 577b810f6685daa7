import { eq, inArray } from 'drizzle-orm'
import { type Address, toHex } from 'viem'
import { spareWallets } from '../db/schema/keys.js'
import { wallets } from '../db/schema/wallets.js'
import { alerts } from '../db/schema/work.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { notify } from '../jobs/outbox.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { NO_END } from './address-book.js'
import { alarmId } from './alarm.js'
import type { KeyDeps } from './deps.js'
import { peek } from './envelope.js'
import { buildKeystore } from './keystore.js'
import { masterKey } from './master-keys.js'
import { type OperatorKeys, openKeys } from './open-keys.js'
import { rotate } from './rotation.js'
import { loadSafeguards, readUnchecked, saveSafeguards } from './safeguards.js'
import { addressOfKey, checkWallet, openSpareKey, openWalletKey } from './wallet-keys.js'
import { deriveCandidates } from './wallet-lifecycle.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'account-repaired': object
  }
}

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
  if (wallet) return { key: openWalletKey(deps, wallet), playerId: wallet.playerId }
  if (!address) return undefined
  const [spare] = await db.select().from(spareWallets).where(eq(spareWallets.address, address))
  if (spare) return { key: openSpareKey(deps, spare), playerId: spare.playerId }
  const derived = playerId === undefined ? [] : await deriveCandidates(deps, db, playerId)
  const key = derived.find((pair) => pair.address === address)?.key
  return key && { key, playerId: null }
}

/**
 * Puts a player's account back in use after its rows were changed. The address is taken from the key again. Nothing
 * says what the safeguards were, so the address book is emptied, running waits are cancelled, and the player is told.
 */
function repair(deps: KeyDeps, playerId: number): Promise<Address | undefined> {
  return deps.db.transaction(async (tx) => {
    const [row] = await tx.select().from(wallets).where(eq(wallets.playerId, playerId)).for('update')
    if (!row) return undefined
    const wallet = {
      ...row,
      address: addressOfKey(peek(masterKey(deps.masterKeys, row.keyVersion), row.sealedKey)),
    }
    checkWallet(deps, wallet)
    await tx.update(wallets).set({ address: wallet.address }).where(eq(wallets.playerId, playerId))

    const guarded = { tx, wallet, safeguards: await readUnchecked(tx, playerId) }
    if ((await loadSafeguards(deps, tx, wallet).catch(asUnauthentic)) === 'unauthentic') {
      const { bookLockedUntil } = guarded.safeguards
      const stillLocked = bookLockedUntil !== null && bookLockedUntil.getTime() > deps.now()
      await saveSafeguards(deps, guarded, {
        entries: [],
        bookLockedUntil: stillLocked ? NO_END : null,
        challenge: null,
        codeAcceptedAt: null,
        totpEndsAt: null,
      })
      await logSecurityEvent(tx, playerId, { kind: 'operator-repair' }, deps.now())
      await notify(tx, playerId, { kind: 'account-repaired' })
    }
    await tx
      .delete(alerts)
      .where(inArray(alerts.id, [alarmId(`wallet:${playerId}`), alarmId(`safeguards:${playerId}`)]))
    return wallet.address
  })
}
