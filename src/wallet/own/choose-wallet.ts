import { eq } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../../db/database.js'
import { slips } from '../../db/schema/betting.js'
import { restoreChecks } from '../../db/schema/restores.js'
import { wallets } from '../../db/schema/wallets.js'
import { findWalletHolder } from '../../players/players.js'
import { lockWallet } from '../../players/wallet-lock.js'
import type { WalletDeps } from '../deps.js'
import { readLatestRestore } from '../restores.js'
import { dropAllOpenCards } from '../switch-mode.js'

/*
 * The wallet in use decides only where new bets come from. Each bet, claim and card stays with the wallet that it was
 * made for, so nothing has to end before a switch.
 */

export type WalletKind = 'held' | 'own'

async function putInUse(tx: Db, playerId: number, kind: WalletKind): Promise<void> {
  await tx
    .update(wallets)
    .set({ usesOwn: kind === 'own' })
    .where(eq(wallets.playerId, playerId))
  // An open card would act on a wallet that the player has just turned away from.
  await dropAllOpenCards(tx, playerId)
}

/** For a wallet that has just been made, connected or moved to, in the same transaction. */
export async function startUsingWallet(tx: Db, playerId: number, kind: WalletKind): Promise<void> {
  await putInUse(tx, playerId, kind)
  await tx.insert(slips).values({ playerId }).onConflictDoNothing()
  // It may have bets that a restore has lost.
  if (await readLatestRestore(tx)) await tx.insert(restoreChecks).values({ playerId }).onConflictDoNothing()
}

/** It does nothing unless the player has both kinds. */
export function chooseWallet({ db }: WalletDeps, playerId: number, kind: WalletKind): Promise<void> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    const player = await findWalletHolder(tx, playerId)
    if (player?.heldAddress && player.ownAddress && player.own !== (kind === 'own'))
      await putInUse(tx, playerId, kind)
  })
}

/** Forgets the player's own wallet, and puts the held one in use. Its open bets are still followed and can be claimed. */
export function disconnectWallet(
  { db, signer }: WalletDeps,
  playerId: number,
  address: Address,
): Promise<void> {
  return db.transaction(async (tx) => {
    if (await signer.disconnectOwnWallet(tx, playerId, address)) await putInUse(tx, playerId, 'held')
  })
}
