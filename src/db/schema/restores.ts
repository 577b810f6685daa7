import { bigint, bigserial, pgTable } from 'drizzle-orm/pg-core'
import { time } from '../columns.js'
import { playerId } from './players.js'

/** One for each time that this database was restored from a backup. */
export const restores = pgTable('restores', {
  id: bigserial({ mode: 'number' }).primaryKey(),
  /** The last moment at which the backup shows the bot at work. */
  backupAt: time(),
  /** When the bot first started on the restored database. */
  startedAt: time(),
  /** What the bot did in these blocks is missing from the database. */
  fromBlock: bigint({ mode: 'bigint' }),
  toBlock: bigint({ mode: 'bigint' }),
})

/** Players whose wallets are yet to be compared with the chain after a restore. */
export const restoreChecks = pgTable('restore_checks', { playerId: playerId().primaryKey() })

export type Restore = typeof restores.$inferSelect
