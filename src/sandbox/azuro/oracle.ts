import { encodeFunctionData } from 'viem'
import { abi } from '../chain/abi.js'
import { CORE, LP, OPERATOR, STRANGER } from '../chain/addresses.js'
import type { Chain } from '../chain/chain.js'
import type { NamedPick } from '../page/play-picks.js'
import { type Catalogue, CatalogueError } from './catalogue.js'
import type { Ledger, Leg } from './ledger.js'
import type { Condition } from './shapes.js'

export type BetId = string | number | bigint
export type Ending = 'win' | 'lose' | 'void'
export type OpenGame = { gameId: string; title: string }
export type Settlement = { conditionId: string } & ({ won: (string | number)[] } | { canceled: true })

type Backing = Pick<Leg, 'gameId' | 'conditionId' | 'outcomeId'>

/** Azuro's operator: settles conditions and voids bets, in the feed and on the chain. */
export class Oracle {
  /** Includes conditions whose result is still on its way to the chain. */
  readonly #settled = new Set<string>()

  constructor(
    private readonly chain: Chain,
    private readonly catalogue: Catalogue,
    private readonly ledger: Ledger,
  ) {}

  async settle(settlement: Settlement): Promise<void> {
    const won = 'won' in settlement ? settlement.won.map(String) : []
    if ('won' in settlement && won.length === 0) throw new CatalogueError('Name at least one winning outcome')
    await this.#resolve(settlement.conditionId, won)
    await this.#redeemLostCombos()
  }

  openGames(playPicks: readonly NamedPick[]): OpenGame[] {
    const gameIds = new Set(
      [...this.#openLegs(), ...this.#findPicks(playPicks)].map((leg) => String(leg.gameId)),
    )
    return [...gameIds].map((gameId) => ({ gameId, title: this.catalogue.game(gameId)?.title ?? gameId }))
  }

  async finishGame(gameId: string, ending: Ending, playPicks: readonly NamedPick[]): Promise<void> {
    this.catalogue.setState({ gameId }, 'Finished')
    const legs = [...this.#openLegs(), ...this.#findPicks(playPicks)]
    await Promise.all(
      this.catalogue
        .conditions(gameId)
        .filter((condition) => !this.#settled.has(condition.conditionId))
        .map((condition) => this.#resolve(condition.conditionId, winnersFor(condition, legs, ending))),
    )
    await this.#redeemLostCombos()
  }

  async voidBet(betId: BetId): Promise<void> {
    const data = encodeFunctionData({ abi, functionName: 'rejectBet', args: [BigInt(betId)] })
    await this.chain.transact({ from: OPERATOR, to: CORE, data })
  }

  async claimElsewhere(betId: BetId): Promise<void> {
    const data = encodeFunctionData({ abi, functionName: 'withdrawPayout', args: [CORE, BigInt(betId)] })
    await this.chain.transact({ from: STRANGER, to: LP, data })
  }

  async #resolve(conditionId: string, won: string[]): Promise<void> {
    if (this.#settled.has(conditionId))
      throw new CatalogueError(`Condition ${conditionId} is already settled`)
    this.catalogue.resolve(conditionId, won)
    this.#settled.add(conditionId)
    const args = [BigInt(conditionId), won.map(BigInt)] as const
    const data = encodeFunctionData({ abi, functionName: 'resolveCondition', args })
    await this.chain.transact({ from: OPERATOR, to: CORE, data })
  }

  /** The protocol does this itself, to free the liquidity that they lock. */
  async #redeemLostCombos(): Promise<void> {
    const lost = this.ledger
      .bets()
      .filter((bet) => bet.legs.length > 1 && bet.settlement?.result === 'Lost' && !bet.redeemed)
    // One may be redeemed twice when settlements overlap, and the second attempt reverts harmlessly.
    await Promise.allSettled(lost.map((bet) => this.claimElsewhere(bet.betId)))
  }

  #findPicks(picks: readonly NamedPick[]): Backing[] {
    return picks.flatMap(({ teams, market, outcome }) =>
      this.catalogue
        .games()
        .filter(({ participants }) => participants.every(({ name }) => teams.includes(name)))
        .flatMap(({ gameId }) => this.catalogue.conditions(gameId))
        .filter(({ conditionId, title }) => title === market && !this.#settled.has(conditionId))
        .flatMap(({ conditionId, game, outcomes }) =>
          outcomes
            .filter(({ title }) => title === outcome)
            .map(({ outcomeId }) => ({
              gameId: BigInt(game.gameId),
              conditionId: BigInt(conditionId),
              outcomeId: BigInt(outcomeId),
            })),
        ),
    )
  }

  #openLegs(): Leg[] {
    return this.ledger
      .bets()
      .filter((bet) => !bet.settlement)
      .flatMap((bet) => bet.legs.filter((leg) => !this.ledger.outcomeResult(leg)))
  }
}

/** One outcome wins: the most backed for a win, the least backed for a loss. */
function winnersFor({ conditionId, outcomes }: Condition, legs: Backing[], ending: Ending): string[] {
  if (ending === 'void') return []
  const backing = (outcomeId: string): number =>
    legs.filter((leg) => leg.conditionId === BigInt(conditionId) && leg.outcomeId === BigInt(outcomeId))
      .length
  const direction = ending === 'win' ? -1 : 1
  return outcomes
    .map((outcome) => outcome.outcomeId)
    .sort((a, b) => (backing(a) - backing(b)) * direction)
    .slice(0, 1)
}
