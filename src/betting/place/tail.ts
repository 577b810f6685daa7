import { and, eq } from 'drizzle-orm'
import { bets } from '../../db/schema/betting.js'
import type { BettingDeps } from '../deps.js'
import { changeSlip, findLeg } from './slips.js'

/** Replaces the player's slip with the picks of somebody's open bet. False if there is no such bet. */
export async function tailBet(deps: BettingDeps, playerId: number, alias: string): Promise<boolean> {
  const [bet] = await deps.db
    .select({ legs: bets.legs })
    .from(bets)
    .where(and(eq(bets.alias, alias), eq(bets.state, 'open')))
  if (!bet) return false
  const [first] = bet.legs
  // Azuro accepted a combo's picks together, so they may be combined. A single's pick may not be, so it is looked up.
  const comboBarred =
    first && bet.legs.length === 1 ? ((await findLeg(deps, first))?.leg.comboBarred ?? false) : false
  const legs = bet.legs.map(({ result: _result, ...leg }) => ({ ...leg, comboBarred }))
  return (await changeSlip(deps.db, playerId, () => ({ legs, mode: 'combo' }))).kind === 'changed'
}
