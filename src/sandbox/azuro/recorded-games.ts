import { z } from 'zod'
import { listUnder, parseSaved, type SavedReply } from '../feed-folder.js'
import { Condition, Game, type Listing } from './shapes.js'

/** A condition in either form. The short one, from condition-batch, names no game. */
const Fragment = z.looseObject({
  conditionId: z.string(),
  outcomes: z.array(z.looseObject({ outcomeId: z.coerce.string() })),
})
type Fragment = z.infer<typeof Fragment>

const LEAD_SECONDS = 7200

/** The games and conditions in saved replies of Azuro's feed. Undefined if they have no game. */
export function recordedListing(saved: readonly SavedReply[], nowSeconds: number): Listing | undefined {
  const games = new Map<string, Game>()
  const fragments = new Map<string, Fragment>()
  const conditions = new Map<string, Condition>()
  for (const { file, reply } of saved) {
    for (const found of listsUnder('games', reply)) {
      const game = parseSaved(Game, found, `a game in ${file}`)
      games.set(game.gameId, game)
    }
    for (const found of listUnder('conditions', reply)) {
      const fragment = parseSaved(Fragment, found, `a condition in ${file}`)
      const { conditionId } = fragment
      const merged = merge(fragments.get(conditionId), fragment)
      fragments.set(conditionId, merged)
      // Digits 5 to 26 of a condition's id are its game's.
      const whole = { id: conditionId, game: { gameId: conditionId.slice(4, 26) }, ...merged }
      conditions.set(conditionId, parseSaved(Condition, whole, `a condition in ${file}`))
    }
  }
  if (games.size === 0) return undefined
  postpone([...games.values()], nowSeconds)
  return { games: [...games.values()], conditions: [...conditions.values()] }
}

/** Also looks inside the tree that the `sports` call returns. */
function listsUnder(key: string, value: unknown): unknown[] {
  const branches = ['sports', 'countries', 'leagues'].flatMap((branch) => listUnder(branch, value))
  return [...listUnder(key, value), ...branches.flatMap((branch) => listsUnder(key, branch))]
}

/** Where two forms disagree, the long one wins. */
function merge(known: Fragment | undefined, found: Fragment): Fragment {
  const [weak, strong] = known?.game && !found.game ? [found, known] : [known, found]
  const outcomes = new Map<string, Fragment['outcomes'][number]>()
  for (const { id: _shortFormId, ...outcome } of [...(weak?.outcomes ?? []), ...strong.outcomes])
    outcomes.set(outcome.outcomeId, { ...outcomes.get(outcome.outcomeId), ...outcome })
  return { ...weak, ...strong, outcomes: [...outcomes.values()] }
}

/** Games yet to start move together by whole hours, which keeps their order. Live ones have just begun. */
function postpone(games: Game[], nowSeconds: number): void {
  const waiting = games.filter((game) => game.state === 'Prematch' || game.state === 'Stopped')
  const earliest = Math.min(...waiting.map((game) => Number(game.startsAt)))
  const delay = Math.max(0, Math.ceil((nowSeconds + LEAD_SECONDS - earliest) / 3600) * 3600)
  for (const game of waiting) game.startsAt = String(Number(game.startsAt) + delay)
  for (const game of games) if (game.state === 'Live') game.startsAt = String(nowSeconds - 1800)
}
