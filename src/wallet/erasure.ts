import { and, eq, isNull } from 'drizzle-orm'
import { type Address, parseEther } from 'viem'
import { type Holdings, readHoldings } from '../chain/holdings.js'
import type { Db } from '../db/database.js'
import { bets, claims } from '../db/schema/betting.js'
import { limits } from '../db/schema/safeguards.js'
import type { Switch } from '../domain/challenge.js'
import { DUST, TOKENS, type Token } from '../domain/tokens.js'
import { deleteAccount } from '../players/delete-account.js'
import { exclude } from '../players/exclusion.js'
import { lockPlayAccount } from '../players/play-lock.js'
import { findPlayer, type Player, withWallet } from '../players/players.js'
import { lockWallet, type Owner } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'
import { startUsingWallet } from './own/choose-wallet.js'

/* A player leaves a wallet by erasing their account, or by moving to a fresh one. Either way its key is kept. */

/** A withdrawal can leave this much POL behind. It would cost more than that to move, so it does not stop an erasure. */
const POL_CRUMBS = parseEther('0.05')

/**
 * Looks for something of the player's that must end before they leave their wallet, and names it. The name picks the
 * message `erase-barred-<name>`.
 */
export type ErasureCheck = (deps: WalletDeps, owner: Owner) => Promise<string | undefined>

/** The blocker for work that is on its way. No move may leave it behind. */
export const BUSY = 'busy'

export type Leaving = { kind: 'done' | 'needs-code' | 'outdated' } | { kind: 'barred'; blocker: string }

/** Dust does not count, since anybody can send some. */
export function listWorthMoving(held: Holdings): Token[] {
  return TOKENS.filter((token) => (token === 'pol' ? held.pol > POL_CRUMBS : held[token] >= DUST[token]))
}

async function holdsFunds({ rpc }: WalletDeps, address: Address): Promise<boolean> {
  return (await readHoldings(rpc, [address])).flatMap(listWorthMoving).length > 0
}

/** The balance is read last, so that a payout cannot slip between the two. */
async function listBlockers(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string[]> {
  const blockers: (string | undefined)[] = []
  for (const check of checks) blockers.push(await check(deps, owner))
  if (!owner.own && (await holdsFunds(deps, owner.address))) blockers.push('funds')
  return blockers.filter((blocker) => blocker !== undefined)
}

/** The player's wallets, and those that they have disconnected or replaced but have bet from. */
async function listWalletsWithBets(db: Db, player: Player): Promise<Owner[]> {
  const used = await db
    .selectDistinct({ address: bets.ownAddress })
    .from(bets)
    .where(eq(bets.playerId, player.id))
  const own = new Set(
    [player.ownAddress, ...used.map(({ address }) => address)].filter((address) => address !== null),
  )
  return [...(player.heldAddress ? [null] : []), ...own].map((ownAddress) => withWallet(player, ownAddress))
}

export async function findErasureBlocker(
  deps: WalletDeps,
  playerId: number,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  const next = await deps.signer.readNextWallet(deps.db, playerId)
  const player = await findPlayer(deps.db, playerId)
  for (const owner of player ? await listWalletsWithBets(deps.db, player) : []) {
    const [blocker] = await listBlockers(deps, owner, checks)
    if (blocker) return blocker
  }
  return next && (await holdsFunds(deps, next)) ? 'next-wallet' : undefined
}

export async function findMoveBlocker(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
): Promise<string | undefined> {
  // A claim that a former sponsor key has sent is no unfinished transaction, but may still pay into this wallet.
  const isOnItsWay = and(
    eq(claims.playerId, owner.id),
    eq(claims.state, 'sending'),
    isNull(claims.ownAddress),
  )
  if ((await deps.db.$count(claims, isOnItsWay)) > 0) return BUSY
  const blockers = await listBlockers(deps, owner, checks)
  return blockers.includes(BUSY) ? BUSY : blockers[0]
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
    const blocker = await findErasureBlocker(locked, owner.id, checks)
    if (blocker) return { kind: 'barred', blocker }
    if ((await deps.signer.retireWallets(tx, owner.id)) === 'needs-code') return { kind: 'needs-code' }
    // Limits go with the account, so signing up again must wait as long as removing them would.
    if ((await tx.$count(limits, eq(limits.playerId, owner.id))) > 0)
      await exclude(tx, owner.id, 'day', deps.now())
    await lockPlayAccount(tx, owner.id)
    await deleteAccount(tx, owner.id)
    return { kind: 'done' }
  })
}

/**
 * Makes the player's next wallet their current one. Money and bets in the old one stop that unless the player chooses to
 * leave them, so that what has been moved is never out of reach. Work on its way always stops it.
 */
export function moveToNextWallet(
  deps: WalletDeps,
  owner: Owner,
  checks: readonly ErasureCheck[],
  action: Switch,
): Promise<Leaving> {
  return withWalletLocked(deps, owner, async (locked, tx) => {
    if ((await deps.signer.readNextWallet(tx, owner.id)) !== action.address) return { kind: 'outdated' }
    const blocker = await findMoveBlocker(locked, owner, checks)
    if (blocker && !(action.anyway && blocker !== BUSY)) return { kind: 'barred', blocker }
    const kind = await deps.signer.switchWallet(tx, owner.id, action)
    if (kind === 'done') await startUsingWallet(tx, owner.id, 'held')
    return { kind }
  })
}
