import { EventEmitter } from 'node:events'
import { EVEN, formatOdds, parseOdds } from './odds.js'
import {
  type Condition,
  ConditionState,
  type Game,
  GameState,
  type Listing,
  type Outcome,
  OutcomeState,
} from './shapes.js'

export type Selection = { conditionId: string; outcomeId: string | number }
export type Offer = { game: Game; condition: Condition; outcome: Outcome }
export type StateTarget = { gameId: string } | { conditionId: string; outcomeId?: string | number }

/** A change that makes no sense for the games on offer. */
export class CatalogueError extends Error {
  override readonly name = 'CatalogueError'
}

/** What is on offer, at what odds and in what state. */
export class Catalogue extends EventEmitter<{ condition: [Condition]; game: [Game] }> {
  readonly #games: Map<string, Game>
  readonly #conditions: Map<string, Condition>

  /** `nowSeconds` tells when a game has kicked off. Its state in the feed does not follow, as Azuro's may not. */
  constructor(
    { games, conditions }: Listing,
    private readonly nowSeconds: () => number,
  ) {
    super()
    this.#games = new Map(games.map((game) => [game.gameId, game]))
    this.#conditions = new Map(conditions.map((condition) => [condition.conditionId, condition]))
  }

  games(): Game[] {
    return [...this.#games.values()]
  }

  game(gameId: string): Game | undefined {
    return this.#games.get(gameId)
  }

  conditions(gameId: string): Condition[] {
    return [...this.#conditions.values()].filter((condition) => condition.game.gameId === gameId)
  }

  condition(conditionId: string): Condition | undefined {
    return this.#conditions.get(conditionId)
  }

  offer({ conditionId, outcomeId }: Selection): Offer | undefined {
    const condition = this.#conditions.get(conditionId)
    const outcome = condition?.outcomes.find((each) => each.outcomeId === String(outcomeId))
    const game = condition && this.#games.get(condition.game.gameId)
    return game && condition && outcome && { game, condition, outcome }
  }

  isBettable({ game, condition, outcome }: Offer): boolean {
    const enabled =
      game.state === 'Live'
        ? condition.isLiveEnabled
        : condition.isPrematchEnabled && Number(game.startsAt) > this.nowSeconds()
    return isOpen(game) && enabled && condition.state === 'Active' && outcome.state === 'Active'
  }

  setOdds({ conditionId, outcomeId, odds }: Selection & { odds: string }): void {
    const condition = this.#known(conditionId)
    if (parseOdds(odds) < EVEN) throw new CatalogueError('Odds cannot be below 1')
    findOutcome(condition, outcomeId).odds = formatOdds(parseOdds(odds))
    this.emit('condition', condition)
  }

  setState(target: StateTarget, state: GameState | ConditionState | OutcomeState): void {
    if ('gameId' in target) {
      const game = this.#games.get(target.gameId)
      if (!game) throw new CatalogueError(`There is no game ${target.gameId}`)
      game.state = GameState.parse(state)
      this.emit('game', game)
      return
    }
    const condition = this.#known(target.conditionId)
    if (target.outcomeId === undefined) condition.state = ConditionState.parse(state)
    else findOutcome(condition, target.outcomeId).state = OutcomeState.parse(state)
    this.emit('condition', condition)
  }

  postpone(gameId: string, seconds: number): void {
    const game = this.#games.get(gameId)
    if (!game) throw new CatalogueError(`There is no game ${gameId}`)
    game.startsAt = String(Number(game.startsAt) + seconds)
    this.emit('game', game)
  }

  /** Withdraws a line or one outcome. It stays in the feed, marked `hidden`. */
  hide({ conditionId, outcomeId }: { conditionId: string; outcomeId?: string | number }): void {
    const condition = this.#known(conditionId)
    const hidden =
      outcomeId === undefined ? [condition, ...condition.outcomes] : [findOutcome(condition, outcomeId)]
    for (const each of hidden) Object.assign(each, { hidden: true, state: 'Stopped' })
    this.emit('condition', condition)
  }

  /** No winner cancels the condition. */
  resolve(conditionId: string, won: string[]): void {
    const condition = this.#known(conditionId)
    const winners = won.map((outcomeId) => findOutcome(condition, outcomeId))
    condition.state = won.length > 0 ? 'Resolved' : 'Canceled'
    condition.wonOutcomeIds = won
    for (const outcome of condition.outcomes) {
      outcome.hidden = true
      if (won.length === 0) outcome.state = 'Canceled'
      else outcome.state = winners.includes(outcome) ? 'Won' : 'Lost'
    }
    this.emit('condition', condition)
  }

  #known(conditionId: string): Condition {
    const condition = this.#conditions.get(conditionId)
    if (!condition) throw new CatalogueError(`There is no condition ${conditionId}`)
    return condition
  }
}

export function isOpen(game: Game): boolean {
  return game.state === 'Prematch' || game.state === 'Live'
}

function findOutcome(condition: Condition, outcomeId: string | number): Outcome {
  const outcome = condition.outcomes.find((each) => each.outcomeId === String(outcomeId))
  if (!outcome) throw new CatalogueError(`Condition ${condition.conditionId} has no outcome ${outcomeId}`)
  return outcome
}
