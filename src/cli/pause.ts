import { pauseBets, resumeBets } from '../players/pause.js'
import { withDatabase } from './with-database.js'

export function pause(): Promise<void> {
  return withDatabase(async ({ db }) => {
    await pauseBets(db, 'operator', Date.now())
    console.log('New bets are paused until "sideline resume". Claims, cash-outs and withdrawals go on.')
  })
}

export function resume(): Promise<void> {
  return withDatabase(async ({ db }) => {
    const lifted = await resumeBets(db)
    for (const { reason, since } of lifted)
      console.log(`Lifted the pause of ${since.toISOString()} (${reason}).`)
    console.log(lifted.length > 0 ? 'Taking bets again.' : 'Bets were not paused.')
  })
}
