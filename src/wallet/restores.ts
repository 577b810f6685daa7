import { desc } from 'drizzle-orm'
import { type Holdings, readHoldings } from '../chain/holdings.js'
import type { Db } from '../db/database.js'
import { type Restore, restores } from '../db/schema/restores.js'
import { sum } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { DUST, STABLECOINS, TOKENS } from '../domain/tokens.js'
import { notify } from '../jobs/outbox.js'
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

/** The player's wallets that the chain shows in use and the database lacks, oldest first. They postdate its backup. */
export async function findLostWallets({ rpc, signer }: WalletDeps, playerId: number): Promise<Holdings[]> {
  const holdings = await readHoldings(rpc, await signer.listCandidateAddresses(playerId))
  return holdings.filter((held) => sum(TOKENS.map((token) => held[token])) + held.bets + held.allowance > 0n)
}

/** The player goes on with the newest of their lost wallets. This tells them of money in the others. */
export async function reportOlderWallets(
  tx: Db,
  playerId: number,
  found: readonly Holdings[],
): Promise<void> {
  for (const held of found.slice(0, -1))
    if (STABLECOINS.some((token) => held[token] >= DUST[token]))
      await notify(tx, playerId, { kind: 'retired-wallet-funded', address: held.address })
}
