import { EventEmitter } from 'node:events'
import { type Address, type Hex, parseEventLogs, type RpcLog } from 'viem'
import { abi } from '../chain/abi.js'
import { combinedOdds, EVEN } from './odds.js'

export type Result = 'Won' | 'Lost' | 'Canceled'
export type Stamp = { block: number; timestamp: number; txHash: Hex }
export type Leg = {
  gameId: bigint
  conditionId: bigint
  conditionKind: number
  outcomeId: bigint
  odds: bigint
}
type Settlement = { result: Result; odds: bigint; payout: bigint; at: Stamp }

/** Addresses are in lower case. */
export type Bet = {
  betId: bigint
  bettor: Address
  owner: Address
  affiliate: Address
  nonce: bigint
  amount: bigint
  odds: bigint
  legs: readonly Leg[]
  rejected: boolean
  created: Stamp
  changed: Stamp
  settlement?: Settlement
  redeemed?: Stamp
  cashout?: { seller: Address; odds: bigint; payout: bigint; at: Stamp }
}

/** Bets and results as the chain's events tell them. */
export class Ledger extends EventEmitter<{ changed: [Bet] }> {
  readonly #bets = new Map<bigint, Bet>()
  readonly #byNonce = new Map<string, Bet>()
  /** Winning outcomes by condition. An empty list is a cancellation. */
  readonly #winners = new Map<bigint, readonly bigint[]>()

  bets(): Bet[] {
    return [...this.#bets.values()]
  }

  bet(betId: bigint): Bet | undefined {
    return this.#bets.get(betId)
  }

  byNonce(bettor: Address, nonce: bigint): Bet | undefined {
    return this.#byNonce.get(`${bettor.toLowerCase()}_${nonce}`)
  }

  winners(conditionId: bigint): readonly bigint[] | undefined {
    return this.#winners.get(conditionId)
  }

  outcomeResult({ conditionId, outcomeId }: Leg): Result | undefined {
    const winners = this.#winners.get(conditionId)
    if (!winners) return undefined
    if (winners.length === 0) return 'Canceled'
    return winners.includes(outcomeId) ? 'Won' : 'Lost'
  }

  read(logs: RpcLog[]): void {
    for (const log of parseEventLogs({ abi, logs })) {
      const at: Stamp = {
        block: Number(log.blockNumber),
        timestamp: Number(log.blockTimestamp),
        txHash: log.transactionHash,
      }
      switch (log.eventName) {
        case 'NewLiveBet': {
          const { tokenId, nonce, amount, betDatas } = log.args
          const bettor = lower(log.args.bettor)
          const bet: Bet = {
            betId: tokenId,
            bettor,
            owner: bettor,
            affiliate: lower(log.args.affiliate),
            nonce,
            amount,
            odds: combinedOdds(betDatas.map((leg) => leg.odds)),
            legs: betDatas,
            rejected: false,
            created: at,
            changed: at,
          }
          this.#bets.set(tokenId, bet)
          this.#byNonce.set(`${bettor}_${nonce}`, bet)
          this.emit('changed', bet)
          break
        }
        case 'ConditionResolved': {
          const { conditionId, winningOutcomes } = log.args
          this.#winners.set(conditionId, winningOutcomes)
          for (const bet of this.#bets.values())
            if (bet.legs.some((leg) => leg.conditionId === conditionId)) this.#change(bet.betId, at, {})
          break
        }
        case 'BetRejected':
          this.#change(log.args.tokenId, at, { rejected: true })
          break
        case 'BettorWin':
          this.#change(log.args.tokenId, at, { redeemed: at })
          break
        case 'BetCashedOut': {
          const { betId, betOwner, odds, payout } = log.args
          this.#change(betId, at, { cashout: { seller: lower(betOwner), odds, payout, at } })
          break
        }
        case 'Transfer':
          this.#change(log.args.tokenId, at, { owner: lower(log.args.to) })
      }
    }
  }

  #change(betId: bigint, at: Stamp, fields: Partial<Bet>): void {
    const bet = this.#bets.get(betId)
    // A bet's token is minted just before the bet is announced.
    if (!bet) return
    Object.assign(bet, fields, { changed: at })
    const settlement = this.#settle(bet, at)
    if (settlement && settlement.result !== bet.settlement?.result) bet.settlement = settlement
    this.emit('changed', bet)
  }

  #settle(bet: Bet, at: Stamp): Settlement | undefined {
    const standing = bet.rejected ? [] : bet.legs.filter((leg) => this.outcomeResult(leg) !== 'Canceled')
    const results = standing.map((leg) => this.outcomeResult(leg))
    const odds = combinedOdds(standing.map((leg) => leg.odds))
    if (results.includes('Lost')) return { result: 'Lost', odds, payout: 0n, at }
    if (results.includes(undefined)) return undefined
    return { result: standing.length > 0 ? 'Won' : 'Canceled', odds, payout: (bet.amount * odds) / EVEN, at }
  }
}

function lower(address: Address): Address {
  return address.toLowerCase() as Address
}
