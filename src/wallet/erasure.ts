import { eq } from 'drizzle-orm'
import { type Address, parseEther } from 'viem'
import { readHoldings } from '../chain/holdings.js'
import type { Db } from '../db/database.js'
import { dialogs, players } from '../db/schema/players.js'
import { restoreChecks } from '../db/schema/restores.js'
import { limits } from '../db/schema/safeguards.js'
import { DUST } from '../domain/amount.js'
import { deleteChatQueue } from '../jobs/outbox.js'
import { exclude } from '../players/exclusion.js'
import { stopAllSharing } from '../players/sharing.js'
import { lockWallet, type Owner } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { readLatestRestore } from './restores.js'

/* A player leaves a wallet by erasing their account, or by moving to a fresh one. Either way its key is kept. */

/** What is left of a withdrawal's fee, and would cost more than itself to move. */
const POL_CRUMBS = parseEther('0.05')

/**
 * Looks for something of the player's that must end before they leave their wallet, and names it. The name picks the
 * message `erase-barred-<name>`.
 */
export type ErasureCheck = (deps: WalletDeps, owner: Owner) => Promise<string | undefined>

export type Leaving = { kind: 'done' | 'needs-code' | 'outdated' } | { kind: 'barred'; blocker: string }

/** Dust does not count, since anybody can send some. */
export const isWorthMoving = ({
  usdt,
  pol,
}: {
  usdt: bigint
  pol: bigint
}): Record<'usdt' | 'pol', boolean> => ({
  usdt: usdt >= DUST.usdt,
  pol: pol > POL_CRUMBS,
})

/** The balances are read last, so that a payout cannot slip between the two. */
async function findBlocker(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
  toEmpty: readonly Address[],
): Promise<string | undefined> {
  for (const check of checks) {
    const blocker = await check(deps, owner)
    if (blocker) return blocker
  }
  const holdings = (await readHoldings(deps.rpc, toEmpty)).map(isWorthMoving)
  return holdings.some(({ usdt, pol }) => usdt || pol) ? 'funds' : undefined
}

export async function findErasureBlocker(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  const next = await deps.signer.readNextWallet(deps.db, owner.id)
  const blocker = await findBlocker(deps, owner, checks, [owner.address])
  return blocker ?? (next && (await findBlocker(deps, owner, [], [next])) && 'next-wallet')
}

export function findMoveBlocker(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  return findBlocker(deps, owner, checks, [owner.address])
}

/** The wallet stays locked from the checks to the end, so that nothing can be confirmed in between. */
function withWalletLocked(
  deps: WalletDeps,
  owner: Owner,
  work: (deps: WalletDeps, tx: Db) => Promise<Leaving>,
): Promise<Leaving> {
  return deps.db.transaction(async (tx) => {
    await lockWallet(tx, owner.id)
    return work({ ...deps, db: tx }, tx)
  })
}

/** Deletes the account, and retires its wallet. A time-out or exclusion stays. */
export function eraseAccount(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<Leaving> {
  return withWalletLocked(deps, owner, async (locked, tx) => {
    const blocker = await findErasureBlocker(locked, owner, checks)
    if (blocker) return { kind: 'barred', blocker }
    if ((await deps.signer.retireWallets(tx, owner.id)) === 'needs-code') return { kind: 'needs-code' }
    // Limits go with the account, so signing up again must wait as long as removing them would.
    if ((await tx.$count(limits, eq(limits.playerId, owner.id))) > 0)
      await exclude(tx, owner.id, 'day', deps.now())
    await tx.delete(players).where(eq(players.id, owner.id))
    await stopAllSharing(tx, owner.id)
    await tx.delete(dialogs).where(eq(dialogs.key, String(owner.id)))
    await deleteChatQueue(tx, owner.id)
    return { kind: 'done' }
  })
}

/** Makes the player's next wallet their current one, once the old one has nothing left in it. */
export function moveToNextWallet(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
  next: Address,
): Promise<Leaving> {
  return withWalletLocked(deps, owner, async (locked, tx) => {
    if ((await deps.signer.readNextWallet(tx, owner.id)) !== next) return { kind: 'outdated' }
    const blocker = await findMoveBlocker(locked, owner, checks)
    if (blocker) return { kind: 'barred', blocker }
    const kind = await deps.signer.switchWallet(tx, owner.id, next)
    // It may be a wallet that a restore lost, and its bets with it.
    if (kind === 'done' && (await readLatestRestore(tx)))
      await tx.insert(restoreChecks).values({ playerId: owner.id }).onConflictDoNothing()
    return { kind }
  })
}
