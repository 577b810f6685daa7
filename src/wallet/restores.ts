import { desc } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Holdings, readHoldings } from '../chain/holdings.js'
import type { Db } from '../db/database.js'
import { type Restore, restores } from '../db/schema/restores.js'
import { DAY_MS } from '../domain/limit-kinds.js'
import type { WalletDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    /** `backupAt` is in Unix milliseconds. */
    restored: { backupAt: number | null }
  }
}

export async function readLatestRestore(db: Db): Promise<Restore | undefined> {
  return (await db.select().from(restores).orderBy(desc(restores.id)).limit(1))[0]
}

/** For a day after a restore, a card that the database lacks may be one that was confirmed after the backup. */
export async function wasLatelyRestored(db: Db, now: number): Promise<boolean> {
  return ((await readLatestRestore(db))?.startedAt?.getTime() ?? 0) > now - DAY_MS
}

/**
 * The player's wallets that the chain shows in use and the database lacks, because they were made after its backup.
 * The one that the player should go on with is last: the newest, of those with USDT if there are any.
 */
export async function findLostWallets({ rpc, signer }: WalletDeps, playerId: number): Promise<Address[]> {
  const isUsed = ({ usdt, pol, bets, allowance }: Holdings): boolean => usdt + pol + bets + allowance > 0n
  return (await readHoldings(rpc, await signer.listCandidateAddresses(playerId)))
    .filter(isUsed)
    .toSorted((a, b) => Number(a.usdt > 0n) - Number(b.usdt > 0n))
    .map((holdings) => holdings.address)
}
