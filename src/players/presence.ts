import { gt, inArray, type SQL, sql } from 'drizzle-orm'
import type { Address } from 'viem'
import { isAmong } from '../db/columns.js'
import type { Db } from '../db/database.js'
import { spareWallets } from '../db/schema/keys.js'
import { players } from '../db/schema/players.js'
import { wallets } from '../db/schema/wallets.js'
import type { JobDeps } from '../jobs/worker.js'

/** Players who are seen within this time are saved by one statement. */
const SAVE_AFTER_MS = 500

/** A player who was seen after this counts as present. `now` is the bot's clock, as a timestamp in SQL. */
const presentSince = (now: SQL): SQL => sql`${now} - interval '30 minutes'`

const asTimestamp = (now: number): SQL => sql`${new Date(now).toISOString()}::timestamptz`

/** True when no player has written or tapped for half an hour. The watchers then slow down. */
export const nobodySeen = (now: SQL): SQL =>
  // `max` is read from the end of the index, whatever the planner guesses about how many rows match.
  sql`coalesce((select max(${players.seenAt}) from ${players}) <= ${presentSince(now)}, true)`

export async function isNobodySeen(db: Db, now: number): Promise<boolean> {
  return (await db.execute(sql`select where ${nobodySeen(asTimestamp(now))}`)).length > 0
}

/** The held wallets, retired ones too, of the players who were seen in the last half hour. */
export async function listWalletsSeenLately(db: Db, now: number): Promise<Address[]> {
  const seen = db
    .select({ id: players.id })
    .from(players)
    .where(gt(players.seenAt, presentSince(asTimestamp(now))))
  const held = sql`select ${wallets.address} as address from ${wallets} where ${inArray(wallets.playerId, seen)}
    union all select ${spareWallets.address} from ${spareWallets} where ${inArray(spareWallets.playerId, seen)}`
  // This runs every few seconds, and reading thousands of rows would hold up the taps. One string does not.
  const [row] = await db.execute<{ list: string | null }>(
    sql`select string_agg(address, ',') as list from (${held}) as held`,
  )
  return (row?.list?.split(',') ?? []) as Address[]
}

export interface Presence {
  /** Records that the player is here, a moment later and apart from their update. */
  note(playerId: number): void
  stop(): Promise<void>
}

export function startPresence({ db, log, now }: Omit<JobDeps, 'timings'>): Presence {
  const unsaved = new Set<number>()
  let timer: NodeJS.Timeout | undefined
  let saving: Promise<unknown> = Promise.resolve()

  function save(): Promise<unknown> {
    clearTimeout(timer)
    timer = undefined
    if (unsaved.size === 0) return saving
    const ids = [...unsaved]
    unsaved.clear()
    // Waiting for a locked row could deadlock with a transaction that locks several players.
    const free = db
      .select({ id: players.id })
      .from(players)
      .where(isAmong(players.id, ids))
      .for('no key update', { skipLocked: true })
    saving = db
      .update(players)
      .set({ seenAt: new Date(now()) })
      .where(inArray(players.id, free))
      .catch((error) => log.warn({ error }, 'cannot record which players were seen'))
    return saving
  }

  return {
    note(playerId) {
      unsaved.add(playerId)
      timer ??= setTimeout(save, SAVE_AFTER_MS)
    },
    stop: async () => void (await save()),
  }
}
