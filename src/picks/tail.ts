import { and, eq } from 'drizzle-orm'
import { bets } from '../db/schema/betting.js'
import { playBets } from '../db/schema/play.js'
import type { PickDeps } from './deps.js'
import { changeSlip, findLeg } from './slips.js'

/** Replaces the player's slip with the picks of somebody's open bet in the same mode. False if there is no such bet. */
export async function tailBet(deps: PickDeps, playerId: number, alias: string): Promise<boolean> {
  const { db, moneyMode } = deps
  const table = moneyMode === 'play' ? playBets : bets
  const [bet] = await db
    .select({ legs: table.legs })
    .from(table)
    .where(and(eq(table.alias, alias), eq(table.state, 'open')))
  if (!bet) return false
  const [first] = bet.legs
  // A combo's picks were accepted together, so they may be combined. A single's pick may not be, so it is looked up.
  const comboBarred =
    first && bet.legs.length === 1 ? ((await findLeg(deps, first))?.leg.comboBarred ?? false) : false
  const legs = bet.legs.map(({ result: _result, ...leg }) => ({ ...leg, comboBarred }))
  return (
    (await changeSlip(db, { id: playerId, moneyMode }, () => ({ legs, mode: 'combo' }))).kind === 'changed'
  )
}
