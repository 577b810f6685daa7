import type { Quoted } from '../../../betting/place/quote.js'
import type { QuoteRow } from '../../../db/schema/betting.js'
import { formatPol, sum } from '../../../domain/amount.js'
import { payoutAt } from '../../../domain/odds.js'
import type { PricedLeg } from '../../../picks/prices.js'
import { decisionRow } from '../../ui/card-buttons.js'
import { expandable, type Html, lines, moment, paragraphs, plainText } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { fits, type Screen } from '../../ui/screen.js'
import { ownWalletText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { cancelAction, confirmAction } from './actions.js'
import { formatPayload } from './payload.js'

/** The odds, stake, fee and return of a card's bets. Once they are `placed`, the lowest accepted odds are left out. */
export function formatTerms(
  t: Translator,
  { bets, slippage }: Pick<QuoteRow, 'bets' | 'slippage'>,
  placed = false,
): Html {
  const stake = sum(bets.map(({ order }) => order.amount))
  const fee = sum(bets.map(({ order }) => order.clientData.relayerFeeAmount))
  const returns = sum(bets.map(({ order, odds }) => payoutAt(order.amount, odds)))
  const [bet] = bets
  if (!bet) return lines()
  const odds = { odds: t.odds(bet.odds), lowest: t.odds(bet.order.minOdds), slippage }
  if (bets.length > 1) {
    const each = { count: bets.length, each: bet.order.amount, stake, fee, returns }
    return lines(!placed && t('card-slippage', { slippage }), t('card-singles-terms', each))
  }
  return lines(t(placed ? 'receipt-odds' : 'card-odds', odds), t('card-terms', { stake, fee, returns }))
}

export function formatMoves(t: Translator, moved: readonly PricedLeg[]): Html | false {
  const moves = moved.map(({ odds, was }) => `${t.odds(was ?? odds)} → ${t.odds(odds)}`)
  return (
    moved.length > 0 &&
    t('card-moved', {
      count: moved.length,
      moves: moves.slice(0, 5).join(', ') + (moves.length > 5 ? ' …' : ''),
    })
  )
}

export function cardScreen(
  t: Translator,
  { quote, moved, repeats, missingPol }: Quoted,
  apiUrl: string,
  note?: Html,
): Screen {
  const legs = quote.bets.flatMap(({ legs, order }) => legs.map((leg) => ({ ...leg, lowest: order.minOdds })))
  const source = quote.bets.find((bet) => bet.source !== 'pinwin')?.source
  const summary = paragraphs(
    lines(note, formatMoves(t, moved), repeats && t('card-repeats')),
    lines(
      t('card-title', { count: quote.bets.length }),
      legList(legs, {
        room: 1_500,
        note({ odds, lowest }) {
          if (quote.bets.length > 1)
            return t('leg-odds-lowest', { odds: t.odds(odds), lowest: t.odds(lowest) })
          return legs.length > 1 ? t.odds(odds) : ''
        },
      }),
    ),
    lines(
      formatTerms(t, quote),
      quote.approval !== null && t('card-approval', { amount: quote.approval }),
      missingPol !== undefined && t('card-short-of-pol', { missing: formatPol(missingPol, 'up') }),
      ownWalletText(t, quote),
      source && t(`source-${source}`),
      t('card-valid-until', { time: moment(quote.expiresAt, 't') }),
    ),
  )
  const keyboard = [
    decisionRow(
      t,
      'button-confirm-bet',
      confirmAction.data({ quoteId: quote.id }),
      cancelAction.data({ quoteId: quote.id }),
    ),
  ]
  const payload = formatPayload(t, quote, apiUrl)
  const text = lines(summary, expandable(payload))
  if (fits(text)) return { text, keyboard }
  const file = { name: `sideline-${quote.id.slice(0, 8)}.txt`, bytes: Buffer.from(`${plainText(payload)}\n`) }
  return { text: lines(summary, t('card-payload-file', { name: file.name })), keyboard, file }
}
