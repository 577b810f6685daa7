import { and, eq } from 'drizzle-orm'
import { bets } from '../db/schema/betting.js'
import type { BettingDeps } from './betting.js'
import { changeSlip, findLeg } from './slips.js'

/** Replaces the player's slip with the picks of somebody's open bet. False if there is no such bet. */
export async function tailBet(deps: BettingDeps, playerId: number, alias: string): Promise<boolean> {
  const [bet] = await deps.db
    .select({ legs: bets.legs })
    .from(bets)
    .where(and(eq(bets.alias, alias), eq(bets.state, 'open')))
  if (!bet) return false
  const [first] = bet.legs
  // Picks that were accepted in a combo are not barred from one. A single's may be.
  const comboBarred =
    first && bet.legs.length === 1 ? ((await findLeg(deps, first))?.leg.comboBarred ?? false) : false
  const legs = bet.legs.map(({ result: _result, ...leg }) => ({ ...leg, comboBarred }))
  return (await changeSlip(deps.db, playerId, () => ({ legs, mode: 'combo' }))).kind === 'changed'
}
