import type { Db } from '../db/database.js'
import { takeTurn } from '../db/outbox.js'

/** Telegram allows about 30 messages a second in all. */
const OVERALL_GAP_MS = 37

/** Call it before any message or edit that nobody has just asked for. Replies to taps take no turn. */
export function awaitTurn(db: Db): Promise<void> {
  return takeTurn(db, 'telegram', OVERALL_GAP_MS)
}
