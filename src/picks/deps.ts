import type { GameSource } from '../clients/games/game-source.js'
import type { MoneyMode } from '../domain/money-mode.js'
import type { JobDeps } from '../jobs/worker.js'

/** What the code that finds games and builds slips works with. There is one for each mode, with that mode's feed. */
export interface PickDeps extends JobDeps, GameSource {
  moneyMode: MoneyMode
}
