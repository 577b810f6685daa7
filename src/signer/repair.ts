import { and, eq, inArray, isNull } from 'drizzle-orm'
import { type Address, getAddress } from 'viem'
import type { Db } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { type WalletRow, wallets } from '../db/schema/wallets.js'
import { alerts } from '../db/schema/work.js'
import { SetupError } from '../domain/setup-error.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { notify } from '../jobs/outbox.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { NO_END } from './address-book.js'
import { alarmId } from './alarm.js'
import type { KeyDeps } from './deps.js'
import { peek } from './envelope.js'
import { masterKey } from './master-keys.js'
import {
  forgetTotpSecret,
  type Guarded,
  loadSafeguards,
  NO_SAFEGUARDS,
  saveSafeguards,
} from './safeguards.js'
import { addressOfKey, checkOwnAddress, checkWallet, loadNextWallet, openFor } from './wallet-keys.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'account-repaired': object
  }
}

/** Puts a player's account back in use after its rows were changed. The address is taken from the key again. */
export function repair(deps: KeyDeps, playerId: number): Promise<Address | undefined> {
  return deps.db.transaction(async (tx) => {
    const [row] = await tx.select().from(wallets).where(eq(wallets.playerId, playerId)).for('update')
    if (!row) return undefined
    const key = row.sealedKey && peek(masterKey(deps.masterKeys, row.keyVersion), row.sealedKey)
    const addresses = { address: key ? addressOfKey(key) : null, ownAddress: findOwnAddress(deps, row) }
    const wallet = { ...row, ...addresses }
    const address = wallet.address ?? wallet.ownAddress
    if (!address || (row.address && !key))
      throw new SetupError("The player's row has lost its envelope. Copy it from a backup.")
    checkWallet(deps, wallet)
    await setAsideBadNextWallet(deps, tx, playerId)
    if ((await tx.$count(spareWallets, eq(spareWallets.address, address))) > 0)
      throw new SetupError(
        `The player's row has been put back to the retired wallet ${address}. Copy it from a backup.`,
      )
    await tx.update(wallets).set(addresses).where(eq(wallets.playerId, playerId))

    if ((await loadSafeguards(deps, tx, wallet).catch(asUnauthentic)) === 'unauthentic')
      await resetSafeguards(deps, { tx, wallet, safeguards: NO_SAFEGUARDS })
    await tx.delete(alerts).where(
      inArray(
        alerts.id,
        ['wallet', 'safeguards', 'codes', 'next', 'own'].map((kind) => alarmId(`${kind}:${playerId}`)),
      ),
    )
    return address
  })
}

/** The address that was sealed for the player's own wallet. Null if there is none or it is forged. */
function findOwnAddress(deps: KeyDeps, row: WalletRow): Address | null {
  try {
    const ownAddress = getAddress(
      peek(masterKey(deps.masterKeys, row.keyVersion), row.sealedOwnAddress ?? '').toString(),
    )
    checkOwnAddress(deps, { ...row, ownAddress })
    return ownAddress
  } catch {
    return null
  }
}

/** The row is kept, in case it is a real key under a changed address. */
async function setAsideBadNextWallet(deps: KeyDeps, tx: Db, playerId: number): Promise<void> {
  if ((await loadNextWallet(deps, tx, playerId).catch(asUnauthentic)) !== 'unauthentic') return
  await tx
    .update(spareWallets)
    .set({ playerId: null, retiredAt: new Date(deps.now()) })
    .where(and(eq(spareWallets.playerId, playerId), isNull(spareWallets.retiredAt)))
}

/** Nothing says what the safeguards were, so they become the strictest: an empty book, locked, and TOTP if it can be. */
async function resetSafeguards(deps: KeyDeps, guarded: Guarded): Promise<void> {
  const { tx, wallet } = guarded
  const openSecret = async (): Promise<boolean> =>
    wallet.sealedCodeSecret !== null && openFor(deps, 'codes', wallet, wallet.sealedCodeSecret).length > 0
  const codesOn = (await openSecret().catch(asUnauthentic)) === true
  if (!codesOn) await forgetTotpSecret(guarded)
  await saveSafeguards(deps, guarded, { entries: [], bookLockedUntil: NO_END, codesOn })
  await logSecurityEvent(tx, wallet.playerId, { kind: 'operator-repair' }, deps.now())
  await notify(tx, wallet.playerId, { kind: 'account-repaired' })
}
