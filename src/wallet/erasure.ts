import { eq } from 'drizzle-orm'
import { parseEther } from 'viem'
import type { Db } from '../db/database.js'
import { dialogs, players } from '../db/schema/players.js'
import { limits } from '../db/schema/safeguards.js'
import { deleteChatQueue } from '../jobs/outbox.js'
import { exclude } from '../players/exclusion.js'
import { stopAllSharing } from '../players/sharing.js'
import type { Owner } from '../players/wallet-lock.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { readFunds } from './funds.js'

/** What is left of a withdrawal's fee, and would cost more than itself to move. Any USDT at all counts. */
const POL_CRUMBS = parseEther('0.05')

/**
 * Looks for something of the player's that must end first, and names it. The name picks the message
 * `erase-barred-<name>`.
 */
export type ErasureCheck = (db: Db, playerId: number) => Promise<string | undefined>

async function findUnfinishedWork(
  db: Db,
  playerId: number,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  for (const check of checks) {
    const blocker = await check(db, playerId)
    if (blocker) return blocker
  }
  return undefined
}

/** The balance is read last, so that a payout cannot slip between the two. */
export async function findErasureBlocker(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  const open = await findUnfinishedWork(deps.db, owner.id, checks)
  if (open) return open
  const { usdt, pol } = await readFunds(deps, owner)
  return usdt > 0n || pol > POL_CRUMBS ? 'funds' : undefined
}

/** Deletes the account and its key. A time-out or exclusion stays. */
export async function eraseAccount(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  return (
    (await findErasureBlocker(deps, owner, checks)) ??
    deps.db.transaction(async (tx) => {
      await lockWallet(tx, owner.id)
      const blocker = await findUnfinishedWork(tx, owner.id, checks)
      if (blocker) return blocker
      // Limits go with the account, so signing up again must wait as long as removing them would.
      if ((await tx.$count(limits, eq(limits.playerId, owner.id))) > 0)
        await exclude(tx, owner.id, 'day', deps.now())
      await tx.delete(players).where(eq(players.id, owner.id))
      await stopAllSharing(tx, owner.id)
      await tx.delete(dialogs).where(eq(dialogs.key, String(owner.id)))
      await deleteChatQueue(tx, owner.id)
      return undefined
    })
  )
}
