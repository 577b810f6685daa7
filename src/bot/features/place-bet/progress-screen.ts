import { isUnderWay, isWithheld } from '../../../betting/place/order-rows.js'
import type { BetRow, OrderRow, QuoteRow } from '../../../db/schema/betting.js'
import { type NotPlaced, orderExpiry, type QuotedBet, rejectionCause } from '../../../domain/order.js'
import { sameSelection } from '../../../domain/slip.js'
import { apart } from '../../ui/action.js'
import { onwardRow } from '../../ui/card-buttons.js'
import { expandable, type Html, join, lines, moment, paragraphs, txLink } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { button, fits, type Screen } from '../../ui/screen.js'
import { ownWalletText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { retryAction } from './actions.js'
import { formatTerms } from './bet-card-screen.js'
import { formatPayload } from './payload.js'

const ICONS: Record<OrderRow['state'], string> = {
  confirmed: '⏳',
  signed: '⏳',
  placed: '✅',
  'not-placed': '🚫',
}

export interface Progress {
  quote: QuoteRow
  orders: OrderRow[]
  /** The card's bets that have been placed. */
  bets: BetRow[]
}

function reasonText(t: Translator, reason: NotPlaced): Html {
  if (reason.kind !== 'rejected') return t(`not-placed-${reason.kind}`)
  const said = [reason.code, reason.message].filter(Boolean).join(': ')
  const cause = rejectionCause(said)
  return cause ? t(`rejected-${cause}`) : t('rejected-other', { said: said.slice(0, 150) })
}

function statusLines(t: Translator, row: OrderRow): Html[] {
  if (row.state === 'placed') return []
  if (row.state === 'not-placed') return row.reason ? [reasonText(t, row.reason)] : []
  const until = moment(orderExpiry(row.bet.order), 't')
  if (isWithheld(row)) return [reasonText(t, row.reason), t('waiting-withheld', { until })]
  if (row.state === 'signed' && row.waitingFor === 'wallet') return [t('waiting-azuro')]
  return [t(`waiting-${row.waitingFor ?? 'signing'}`, { until })]
}

const awaitsWallet = (row: OrderRow): boolean => row.state === 'confirmed' && row.inOwnWallet

function chooseTitle(orders: readonly OrderRow[]): string {
  if (orders.some(awaitsWallet)) return 'progress-wallet-title'
  if (orders.some(isUnderWay)) return 'progress-title'
  if (orders.every(({ state }) => state === 'placed')) return 'receipt-title'
  if (orders.some(({ state }) => state === 'placed')) return 'partly-placed-title'
  return orders.some(isWithheld) ? 'progress-withheld-title' : 'not-placed-title'
}

/** The bet at the odds that the chain gave it. */
function asPlaced(bet: QuotedBet, placed: BetRow | undefined): QuotedBet {
  if (!placed) return bet
  const legs = bet.legs.map((leg) => ({
    ...leg,
    odds: placed.legs.find((other) => sameSelection(leg, other))?.odds ?? leg.odds,
  }))
  return { ...bet, legs, odds: placed.odds }
}

/** The card after Confirm: progress, and in the end the receipt or the reason why there is none. The payload is left out unless `hasRoom`. */
export function progressScreen(
  t: Translator,
  { quote, orders, bets }: Progress,
  apiUrl: string,
  hasRoom = fits,
): Screen {
  const count = (state: OrderRow['state']): number => orders.filter((row) => row.state === state).length
  const [placed, refused] = [count('placed'), count('not-placed')]
  const done = placed + refused === orders.length
  const rows = orders.map((row) => ({
    ...row,
    bet: asPlaced(
      row.bet,
      bets.find(({ betId }) => betId === row.betId),
    ),
  }))
  const standing = rows.filter((row) => row.state !== 'not-placed').map((row) => row.bet)
  const [only] = rows.length === 1 ? rows : []
  const statuses = new Map(rows.flatMap((row) => statusLines(t, row)).map((text) => [text.markup, text]))

  const legs = rows.flatMap((row) => row.bet.legs.map((leg) => ({ ...leg, row })))
  const summary = paragraphs(
    lines(
      t(chooseTitle(orders), { count: orders.length, placed }),
      legList(legs, {
        room: 1_500,
        ...(!only && { mark: ({ row }) => ICONS[row.state] }),
        note: ({ odds, row }) =>
          join(' · ', [
            legs.length > 1 && t.odds(odds),
            !only && row.hash && txLink(row.hash, `#${row.betId}`),
          ]),
      }),
    ),
    lines(
      formatTerms(t, { ...quote, bets: standing }, done),
      orders.some(awaitsWallet) && quote.approval !== null && t('card-approval', { amount: quote.approval }),
      ownWalletText(t, quote),
    ),
    lines(...[...statuses.values()].slice(0, 4), refused > 0 && t('not-placed-footer')),
    only?.hash && t('receipt-link', { betId: only.betId ?? '', link: txLink(only.hash) }),
  )
  const full = lines(summary, expandable(formatPayload(t, quote, apiUrl)))
  return {
    text: hasRoom(full) ? full : summary,
    keyboard: [
      done &&
        refused > 0 && [
          button(t.plain('button-back-to-slip'), apart(retryAction.data({ quoteId: quote.id })), 'primary'),
        ],
      onwardRow(t),
    ],
  }
}
