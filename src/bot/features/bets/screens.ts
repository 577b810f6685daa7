import type { OrderRow } from '../../../db/schema/betting.js'
import type { BetCounts, BetTab } from '../../../domain/bet.js'
import { isClaimable, type ListedBet, standingOdds } from '../../../domain/bet.js'
import type { Notice } from '../../../domain/notice.js'
import { apart } from '../../ui/action.js'
import { type Html, join, lines, moment, paragraphs, txLink } from '../../ui/html.js'
import { legList, RESULT_ICONS } from '../../ui/legs.js'
import { type Button, button, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { cashoutAction } from '../cashout/actions.js'
import { claimAction } from '../claim/actions.js'
import { backButton, homeAction } from '../start/actions.js'
import { statsAction } from '../stats/actions.js'
import { betAction, betsAction } from './actions.js'
import type { GameNotes } from './game-notes.js'

export const BET_ICONS = { ...RESULT_ICONS, 'cashed-out': '💵' }

const TABS = { real: ['open', 'claimable', 'settled'], play: ['open', 'settled'] } as const

/** A list shows this many of a bet's legs. The bet's own screen shows all. */
const LISTED_LEGS = 3

export function formatLegs(
  t: Translator,
  legs: ListedBet['legs'],
  room: number,
  gameNotes?: GameNotes,
): Html {
  return legList(legs, {
    room,
    mark: (leg) => RESULT_ICONS[leg.result],
    note: (leg) =>
      leg.result === 'void' ? t('leg-void') : join(' · ', [t.odds(leg.odds), gameNotes?.(leg)]),
  })
}

export function formatBetMoney(t: Translator, bet: ListedBet): Html {
  const odds = standingOdds(bet, t.pricing.combineOdds)
  const payout = bet.state === 'open' ? t.pricing.payout(bet.stake, odds) : bet.payout
  return t(`bet-money-${bet.state}`, {
    stake: bet.stake,
    odds: t.odds(odds),
    payout,
    paid: bet.paid ? 'yes' : 'no',
  })
}

const claimButton = (t: Translator, bet: ListedBet): Button | false =>
  isClaimable(bet) &&
  button(
    t.plain('button-claim', { amount: bet.payout }),
    apart(claimAction.data({ betId: bet.betId })),
    'success',
  )

export interface BetList {
  tab: BetTab
  counts: BetCounts
  bets: ListedBet[]
  pager: Button[]
  /** Confirmed, but not yet known to be on chain. */
  inFlight: OrderRow[]
  delayedSince: Date | undefined
  gameNotes: GameNotes
}

export function betsScreen(
  t: Translator,
  { tab, counts, bets, pager, inFlight, delayedSince, gameNotes }: BetList,
): Screen {
  const entry = (bet: ListedBet): Html =>
    lines(
      t(`bet-heading-${bet.state}`, { betId: bet.betId }),
      formatLegs(t, bet.legs.slice(0, LISTED_LEGS), 330, gameNotes),
      bet.legs.length > LISTED_LEGS && t('bet-more-legs', { count: bet.legs.length - LISTED_LEGS }),
      formatBetMoney(t, bet),
    )
  const open = (bet: ListedBet): Button => {
    const [first] = bet.legs
    const name =
      first && bet.legs.length === 1 ? first.outcome : t.plain('combo-of', { count: bet.legs.length })
    return button(
      `${BET_ICONS[bet.state]} ${name} · ${t.odds(bet.odds)}`,
      betAction.data({ betId: bet.betId }),
    )
  }
  const tabButton = (name: BetTab): Button =>
    option(
      t.plain(`tab-${name}`, { count: counts[name] }),
      betsAction.data({ page: 0, tab: name }),
      name === tab,
    )
  return {
    text: paragraphs(
      t('bets-title', { tab }),
      inFlight.length > 0 && t('bets-in-flight', { count: inFlight.length }),
      ...(bets.length > 0 ? bets.map(entry) : [t('bets-none', { tab })]),
      delayedSince && t('results-delayed', { since: moment(delayedSince, 'dt') }),
    ),
    keyboard: [
      counts.claimable > 0 && [
        button(t.plain('button-claim', { amount: counts.toClaim }), claimAction.data({}), 'success'),
      ],
      ...bets.map((bet) => [open(bet)]),
      pager,
      TABS[t.moneyMode].map(tabButton),
      [
        backButton(t, homeAction.data({})),
        button(t.plain('button-stats'), statsAction.data({ period: 'month' })),
      ],
    ],
  }
}

export function betScreen(
  t: Translator,
  bet: ListedBet,
  offersCashout: boolean,
  gameNotes: GameNotes,
): Screen {
  // A long combo's names make room for its kick-offs.
  const room = bet.legs.length > 20 ? 1_200 : 2_200
  return {
    text: paragraphs(
      lines(t(`bet-heading-${bet.state}`, { betId: bet.betId }), formatLegs(t, bet.legs, room, gameNotes)),
      lines(formatBetMoney(t, bet), join(' · ', [moment(bet.placedAt, 'dt'), bet.hash && txLink(bet.hash)])),
    ),
    keyboard: [
      [claimButton(t, bet), offersCashout && button(t.plain('button-cashout'), cashoutAction.data(bet))],
      [backButton(t, betsAction.data({ page: 0, tab: bet.state === 'open' ? 'open' : 'settled' }))],
    ],
  }
}

/** The notice of a result. It has no button that leads to another bet, so as not to urge one after a loss. */
export function resultScreen(
  t: Translator,
  current: ListedBet,
  notice: Pick<Notice<'result'>, 'state' | 'payout' | 'corrects'>,
): Screen {
  const bet = { ...current, state: notice.state, payout: notice.payout }
  return {
    text: paragraphs(
      notice.corrects && t('result-corrected', { was: notice.corrects }),
      lines(t(`bet-heading-${bet.state}`, { betId: bet.betId }), formatLegs(t, bet.legs, 2_200)),
      formatBetMoney(t, bet),
    ),
    keyboard: [[claimButton(t, bet)], [button(t.plain('button-bets'), apart(betsAction.data({ page: 0 })))]],
  }
}
