import { sum } from './amount.js'
import type { BetState } from './bet.js'
import { DAY_MS } from './durations.js'

/** Rolling periods, in days. */
export const PERIODS = { week: 7, month: 30, all: undefined } as const

export type Period = keyof typeof PERIODS

export function periodStart(period: Period, now: number): Date {
  const days = PERIODS[period]
  return new Date(days ? now - days * DAY_MS : 0)
}

export interface SettledBet {
  state: BetState
  stake: bigint
  fee: bigint
  payout: bigint
}

export interface BettingRecord {
  bets: number
  won: number
  lost: number
  staked: bigint
  fees: bigint
  /** Claimed or not. */
  returned: bigint
  profit: bigint
  /** In percent of the bets that were won or lost. */
  strikeRate: number | undefined
}

export function betProfit(bet: SettledBet): bigint {
  return bet.payout - bet.stake - bet.fee
}

export function summarizeBets(bets: readonly SettledBet[]): BettingRecord {
  const count = (state: BetState): number => bets.filter((bet) => bet.state === state).length
  const [won, lost] = [count('won'), count('lost')]
  return {
    bets: bets.length,
    won,
    lost,
    staked: sum(bets.map((bet) => bet.stake)),
    fees: sum(bets.map((bet) => bet.fee)),
    returned: sum(bets.map((bet) => bet.payout)),
    profit: sum(bets.map(betProfit)),
    strikeRate: won + lost > 0 ? Math.round((100 * won) / (won + lost)) : undefined,
  }
}
