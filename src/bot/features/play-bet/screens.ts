import { sum } from '../../../domain/amount.js'
import type { ListedBet } from '../../../domain/bet.js'
import { lowestOdds } from '../../../domain/odds.js'
import { MAX_PLAY_ODDS, MIN_PLAY_STAKE, playPayout, TOP_UP_TO } from '../../../domain/points.js'
import type { Leg } from '../../../domain/slip.js'
import type { PlayRefusal } from '../../../play/play-card.js'
import type { PlayQuote } from '../../../play/quote-play-bet.js'
import { decisionRow, onwardRow } from '../../ui/card-buttons.js'
import { type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import type { Button, Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { onBreakScreen } from '../limits/screens.js'
import { formatMoves } from '../place-bet/bet-card-screen.js'
import type { BetSource } from '../place-bet/bet-source.js'
import { stakeButton } from '../place-bet/refusals.js'
import { balanceButton } from '../play/actions.js'
import { backButton } from '../start/actions.js'
import { cancelPlayAction, confirmPlayAction } from './actions.js'

type Bets = readonly { legs: readonly Leg[]; odds: bigint }[]

function formatPicks(t: Translator, bets: Bets): Html {
  const legs = bets.flatMap((bet) => bet.legs)
  return legList(legs, { note: ({ odds }) => (legs.length > 1 ? t.odds(odds) : '') })
}

function formatStake(t: Translator, bets: Bets, each: bigint): Html {
  const terms = {
    count: bets.length,
    each,
    stake: each * BigInt(bets.length),
    returns: sum(bets.map(({ odds }) => playPayout(each, odds))),
  }
  return t(bets.length > 1 ? 'play-singles-terms' : 'play-terms', terms)
}

export function playCardScreen(t: Translator, { card, balance, moved }: PlayQuote, note?: Html): Screen {
  const { bets, stake, slippage, id: cardId } = card
  const [only] = bets.length === 1 ? bets : []
  return {
    text: paragraphs(
      lines(note, formatMoves(t, moved)),
      lines(t('card-title', { count: bets.length }), formatPicks(t, bets)),
      lines(
        only
          ? t('card-odds', {
              odds: t.odds(only.odds),
              lowest: t.odds(lowestOdds(only.odds, slippage)),
              slippage,
            })
          : t('card-slippage', { slippage }),
        formatStake(t, bets, stake),
        t('slip-balance', { amount: balance }),
        t('card-valid-until', { time: moment(card.expiresAt, 't') }),
      ),
    ),
    keyboard: [
      decisionRow(
        t,
        'button-confirm-play-bet',
        confirmPlayAction.data({ cardId }),
        cancelPlayAction.data({ cardId }),
      ),
    ],
  }
}

export function playReceiptScreen(t: Translator, bets: readonly ListedBet[], stake: bigint): Screen {
  const [only] = bets.length === 1 ? bets : []
  return {
    text: paragraphs(
      lines(t('receipt-title', { count: bets.length }), formatPicks(t, bets)),
      lines(
        only && t('receipt-odds', { odds: t.odds(only.odds) }),
        formatStake(t, bets, stake),
        t('play-receipt-numbers', {
          count: bets.length,
          numbers: bets.map(({ betId }) => `#${betId}`).join(', '),
        }),
      ),
    ),
    keyboard: [onwardRow(t)],
  }
}

export function playRefusalScreen(t: Translator, refusal: PlayRefusal, source: BetSource): Screen {
  const screen = (text: Html, next?: Button): Screen => ({
    text,
    keyboard: [[next], [backButton(t, source.back)]],
  })
  switch (refusal.kind) {
    case 'excluded':
      return onBreakScreen(t, refusal.until)
    case 'paused':
      return screen(t('refused-paused'))
    case 'too-precise':
      return screen(t('amount-too-precise'))
    case 'odds-too-high':
      return screen(t('play-odds-too-high', { odds: t.odds(MAX_PLAY_ODDS) }))
    case 'below-minimum':
      return screen(t('play-below-minimum'), stakeButton(t, source, MIN_PLAY_STAKE))
    case 'no-points':
      return screen(
        t('play-no-points', { needed: refusal.needed, balance: refusal.balance, floor: TOP_UP_TO }),
        balanceButton(t),
      )
  }
}
