import { and, eq, isNull, ne } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Db, only } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { type ConnectLink, connectLinks, wallets } from '../db/schema/wallets.js'
import { newCardId } from '../domain/card-id.js'
import type { Connection } from '../domain/challenge.js'
import { CONNECT_LINK_LIFE_MS } from '../domain/own-wallet.js'
import type { Language } from '../domain/preferences.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { passCodeCheck } from './challenges.js'
import type { KeyDeps, SignerDeps } from './deps.js'
import { isLinkMac, makeLinkMac } from './page-links.js'
import { NO_SAFEGUARDS, vouchForSafeguards, withSafeguards } from './safeguards.js'
import { loadWallet, sealOwnAddress } from './wallet-keys.js'

/* Connecting takes two steps: a wallet signs in on the page, and the player then accepts its address in the chat. */

const termsOf = ({ id, userId, madeAt, address }: Omit<ConnectLink, 'mac'>): unknown => [
  'connect',
  id,
  userId,
  madeAt.getTime(),
  address,
]

/** It replaces any link that this person had. */
export async function createConnectLink(deps: KeyDeps, userId: number, language: Language): Promise<string> {
  const link = { id: newCardId(), userId, language, madeAt: new Date(deps.now()), address: null }
  const row = { ...link, mac: makeLinkMac(deps, termsOf(link)) }
  await deps.db.insert(connectLinks).values(row).onConflictDoUpdate({ target: connectLinks.userId, set: row })
  return row.id
}

/** Undefined if it has been used, replaced or changed, or has expired. */
export async function readConnectLink(deps: KeyDeps, db: Db, id: string): Promise<ConnectLink | undefined> {
  const [link] = await db.select().from(connectLinks).where(eq(connectLinks.id, id))
  if (!link || !isLinkMac(deps, termsOf(link), link.mac)) return undefined
  // Once a wallet has signed in, the link lasts twice as long, to leave time for the tap in the chat.
  return deps.now() < link.madeAt.getTime() + CONNECT_LINK_LIFE_MS * (link.address ? 2 : 1) ? link : undefined
}

/** For an address whose signature the caller has checked. False if the link has ended or has one already. */
export async function recordProvenAddress(
  deps: KeyDeps,
  tx: Db,
  id: string,
  address: Address,
): Promise<boolean> {
  const link = await readConnectLink(deps, tx, id)
  if (!link) return false
  const recorded = await tx
    .update(connectLinks)
    .set({ address, mac: makeLinkMac(deps, termsOf({ ...link, address })) })
    .where(and(eq(connectLinks.id, id), isNull(connectLinks.address)))
    .returning({ id: connectLinks.id })
  return recorded.length > 0
}

/** `held` if the bot has the address's key, and `taken` if another player has connected it. */
export async function checkConnectable(
  { sponsor }: SignerDeps,
  db: Db,
  userId: number,
  address: Address,
): Promise<'held' | 'taken' | undefined> {
  const held =
    (await db.$count(wallets, eq(wallets.address, address))) +
    (await db.$count(spareWallets, eq(spareWallets.address, address)))
  if (held > 0 || address === sponsor?.address) return 'held'
  const others = await db.$count(wallets, and(eq(wallets.ownAddress, address), ne(wallets.playerId, userId)))
  return others > 0 ? 'taken' : undefined
}

export type ConnectOutcome = 'done' | 'needs-code' | 'outdated' | 'held' | 'taken'

/** Makes a proven address the player's own wallet, in place of any other, and puts it in use. No key is made. */
export async function connectOwnWallet(
  deps: SignerDeps,
  tx: Db,
  playerId: number,
  action: Connection,
): Promise<ConnectOutcome> {
  const { address, linkId } = action
  const link = await readConnectLink(deps, tx, linkId)
  if (link?.userId !== playerId || link.address !== address) return 'outdated'
  const refusal = await checkConnectable(deps, tx, playerId, address)
  if (refusal) return refusal
  if ((await tx.$count(wallets, eq(wallets.playerId, playerId))) === 0) {
    const row = { playerId, keyVersion: deps.masterKeys.current }
    const wallet = only(await tx.insert(wallets).values(row).returning())
    await vouchForSafeguards(deps, { tx, wallet, safeguards: NO_SAFEGUARDS })
  }
  return withSafeguards(deps, tx, playerId, async (guarded) => {
    if (!(await passCodeCheck(deps, guarded, action))) return 'needs-code'
    const sealedOwnAddress = sealOwnAddress(deps, guarded.wallet, address)
    await guarded.tx
      .update(wallets)
      .set({ ownAddress: address, sealedOwnAddress, usesOwn: true })
      .where(eq(wallets.playerId, playerId))
    await guarded.tx.delete(connectLinks).where(eq(connectLinks.id, linkId))
    await logSecurityEvent(guarded.tx, playerId, { kind: 'connect-wallet', address }, deps.now())
    return 'done'
  })
}

/** Only for a player who also has a held wallet, which is then in use. False if nothing was changed. */
export async function disconnectOwnWallet(
  deps: KeyDeps,
  tx: Db,
  playerId: number,
  address: Address,
): Promise<boolean> {
  const wallet = await loadWallet(deps, tx, playerId)
  if (wallet.address === null || wallet.ownAddress !== address) return false
  await tx
    .update(wallets)
    .set({ ownAddress: null, sealedOwnAddress: null, usesOwn: false })
    .where(eq(wallets.playerId, playerId))
  await logSecurityEvent(tx, playerId, { kind: 'disconnect-wallet', address }, deps.now())
  return true
}
