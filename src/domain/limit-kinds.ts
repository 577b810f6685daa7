import { DAY_MS } from './durations.js'
export const LIMIT_KINDS = [
  'bet',
  'stake-day',
  'stake-week',
  'stake-month',
  'loss-day',
  'loss-week',
  'loss-month',
] as const

export type LimitKind = (typeof LIMIT_KINDS)[number]

/** Windows roll, so that no limit starts afresh at midnight. */
export const WINDOW_DAYS = { day: 1, week: 7, month: 30 } as const

/** Time-outs and then self-exclusions, in days. */
export const BREAKS = {
  day: 1,
  week: 7,
  month: 30,
  'six-weeks': 42,
  'six-months': 184,
  year: 366,
  'five-years': 1827,
} as const

export type BreakLength = keyof typeof BREAKS

/** How long a player waits for anything that weakens one of their own safeguards. */
export const COOLING_OFF_MS = DAY_MS
