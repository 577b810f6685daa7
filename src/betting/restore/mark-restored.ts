import { eq, inArray, max, sql } from 'drizzle-orm'
import { type Db, only } from '../../db/database.js'
import { agentTokens } from '../../db/schema/agents.js'
import { playCards } from '../../db/schema/play.js'
import { restoreChecks, restores } from '../../db/schema/restores.js'
import { connectLinks, transactions, wallets } from '../../db/schema/wallets.js'
import { periodicJobs } from '../../db/schema/work.js'
import { notifyAllPlayers } from '../../jobs/outbox.js'
import { pauseBets } from '../../players/pause.js'
import { deleteOpenCards } from '../../signer/signer.js'
import { readScannedBlock } from '../../wallet/deposit-scan.js'
import { markCashoutsUnknown } from '../cashout/cashout-rows.js'
import { markUnknown } from '../place/order-rows.js'

/**
 * The last step of a restore, in its transaction. The bot went on working after the backup, so whatever is unfinished in
 * it may have been signed, sent and paid since. None of that is signed again, and the chain settles it.
 */
export async function markRestored(tx: Db, now: number): Promise<void> {
  await markUnknown(tx)
  await markCashoutsUnknown(tx)
  // A batched claim still ends with its batch. The mark keeps it from being signed again if that batch has failed.
  await tx
    .update(transactions)
    .set({ unknownBecause: 'restore' })
    .where(inArray(transactions.state, ['queued', 'batched']))
  await deleteOpenCards(tx)
  await tx.delete(playCards).where(eq(playCards.state, 'open'))
  // Any of them may have been revoked since.
  await tx.delete(agentTokens)
  await tx.delete(connectLinks)
  // The backup lacks any limit or exclusion that was set after it.
  await pauseBets(tx, 'restored', now)

  const { backupAt } = only(await tx.select({ backupAt: max(periodicJobs.freshAt) }).from(periodicJobs))
  await tx.insert(restores).values({ backupAt, fromBlock: await readScannedBlock(tx) })
  await tx.execute(sql`insert into ${restoreChecks} select player_id from ${wallets} on conflict do nothing`)
  await notifyAllPlayers(tx, { kind: 'restored', backupAt: backupAt?.getTime() ?? null })
}
