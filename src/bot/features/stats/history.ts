import { stringify } from 'csv-stringify/sync'
import { formatUsdt } from '../../../domain/amount.js'
import type { ListedBet } from '../../../domain/bet.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import { formatOdds } from '../../../domain/odds.js'
import { betProfit } from '../../../domain/record.js'

const COLUMNS = [
  'bet',
  'placed_utc',
  'settled_utc',
  'picks',
  'odds',
  'stake',
  'fee',
  'result',
  'returned',
  'profit',
  'paid',
  'transaction',
]

const REAL_ONLY = ['fee', 'paid', 'transaction']

const utc = (time: Date | null): string => time?.toISOString().slice(0, 19).replace('T', ' ') ?? ''

/** With a byte-order mark and CRLF, which Excel needs. Names from the feed can never become a formula. */
export function historyCsv(bets: readonly ListedBet[], moneyMode: MoneyMode): Buffer {
  const rows = bets.map((bet) => [
    bet.betId,
    utc(bet.placedAt),
    utc(bet.settledAt),
    // Where the list separator is a semicolon, one in a name would start a cell of its own.
    bet.legs
      .map((leg) => `${leg.game} · ${leg.market}: ${leg.outcome} (${leg.result})`)
      .join(' | ')
      .replaceAll(';', ','),
    formatOdds(bet.odds, 'decimal'),
    bet.stake,
    bet.fee,
    bet.state,
    bet.state === 'open' ? '' : bet.payout,
    bet.state === 'open' ? '' : betProfit(bet),
    bet.paid ? 'yes' : 'no',
    `https://polygonscan.com/tx/${bet.hash}`,
  ])
  const applies = (_cell: unknown, at: number): boolean =>
    moneyMode === 'real' || !REAL_ONLY.includes(COLUMNS[at] ?? '')
  const csv = stringify(
    [COLUMNS, ...rows].map((row) => row.filter(applies)),
    {
      bom: true,
      record_delimiter: 'windows',
      escape_formulas: true,
      // A loss must stay a number, although it begins with a minus.
      cast: { bigint: (amount) => ({ value: formatUsdt(amount), escape_formulas: false }) },
    },
  )
  return Buffer.from(csv)
}
