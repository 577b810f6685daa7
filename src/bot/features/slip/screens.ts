import { sum } from '../../../domain/amount.js'
import { chunk } from '../../../domain/chunk.js'
import { priceOfLegs } from '../../../domain/pricing.js'
import { MAX_PICKS, type SlipLeg, type SlipMode, type SlipRefusal } from '../../../domain/slip.js'
import type { PricedLeg } from '../../../picks/prices.js'
import { type Html, lines, type Part, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { paginate } from '../../ui/paging.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { gameAction, sportsAction, sportsButton } from '../browse/actions.js'
import { markMode, otherStakeAction, stakeData } from '../place-bet/actions.js'
import { backButton, homeButton } from '../start/actions.js'
import {
  clearAction,
  modeAction,
  pickAsSingleAction,
  removalsAction,
  removeAction,
  removeClosedAction,
  replaceAction,
  slipAction,
  slipButton,
} from './actions.js'

/** Up to this many picks have their Remove buttons on the slip itself. */
const INLINE_REMOVALS = 4

export interface SlipView {
  legs: PricedLeg[]
  mode: SlipMode
  presets: readonly bigint[]
  /** Undefined while Polygon cannot be read. */
  balance: bigint | undefined
  /** Goes above the slip. */
  note?: Html | undefined
}

function priceNote(t: Translator, leg: PricedLeg): Part {
  if (!leg.open) return t('leg-closed')
  const odds = t.odds(leg.odds)
  return leg.was === undefined
    ? odds
    : t('leg-moved', { odds, was: t.odds(leg.was), arrow: leg.odds > leg.was ? '↑' : '↓' })
}

const removeButton = (leg: SlipLeg): Button =>
  button(`✕ ${leg.outcome} · ${leg.game}`, removeAction.data(leg))

const formatPreset = (t: Translator, stake: bigint): string => t.pricing.format(stake).replace(/\.00$/, '')

/** What each preset comes to if every pick wins. */
function returnsText(
  t: Translator,
  { legs, mode, presets }: Pick<SlipView, 'legs' | 'mode' | 'presets'>,
): Html {
  const each = legs.map((leg) => leg.odds)
  const bets = mode === 'singles' ? each : [t.pricing.combineOdds(each)]
  const times = bets.length > 1 ? `${bets.length} × ` : ''
  const returns = presets.map(
    (stake) =>
      `${times}${formatPreset(t, stake)}\u00a0→\u00a0${t.pricing.format(sum(bets.map((odds) => t.pricing.payout(stake, odds))))}`,
  )
  return t('slip-returns', { returns: returns.join(' · ') })
}

export function slipScreen(t: Translator, { legs, mode, presets, balance, note }: SlipView): Screen {
  const last = legs.at(-1)
  if (!last)
    return {
      text: paragraphs(note, t('slip-empty')),
      keyboard: [[homeButton(t), sportsButton(t)]],
    }

  const several = legs.length > 1
  const kind = several ? mode : 'single'
  const closed = legs.some((leg) => !leg.open)
  const stakes = [
    ...presets.map((stake) =>
      button(
        t.plain('button-preset', { amount: formatPreset(t, stake) }),
        stakeData(t.moneyMode, stake),
        'primary',
      ),
    ),
    button(t.plain('button-max'), stakeData(t.moneyMode, 'max')),
    button(t.plain('button-other'), otherStakeAction.data(markMode(t.moneyMode))),
  ]
  const otherMode = mode === 'combo' ? 'singles' : 'combo'
  const removals =
    legs.length > INLINE_REMOVALS
      ? [[button(t.plain('button-remove-some'), removalsAction.data({ page: 0 }))]]
      : legs.filter(() => several).map((leg) => [removeButton(leg)])
  return {
    text: paragraphs(
      note,
      t('slip-title', { kind, count: legs.length }),
      legList(legs, { note: (leg) => priceNote(t, leg), room: 1_700 }),
      kind === 'combo' && !closed && t('slip-combo-odds', { odds: t.odds(priceOfLegs(t.moneyMode, legs)) }),
      !closed &&
        lines(
          balance !== undefined && t('slip-balance', { amount: balance }),
          returnsText(t, { legs, mode, presets }),
        ),
      closed ? t('slip-has-closed') : t('slip-choose-stake', { kind }),
    ),
    keyboard: [
      ...(closed
        ? [[button(t.plain('button-remove-closed'), removeClosedAction.data({}), 'primary')]]
        : chunk(stakes, 3)),
      several && [button(t.plain(`button-as-${otherMode}`), modeAction.data({ mode: otherMode }))],
      ...removals,
      [
        backButton(t, gameAction.data({ gameId: last.gameId })),
        legs.length < MAX_PICKS && button(t.plain('button-add-pick'), sportsAction.data({ page: 0 })),
        button(
          t.plain(several ? 'button-clear' : 'button-remove'),
          several ? clearAction.data({}) : removeAction.data(last),
        ),
      ],
    ],
  }
}

export function removalsScreen(t: Translator, legs: readonly SlipLeg[], page: number): Screen {
  const { items, pager } = paginate(legs, page, 10, (page) => removalsAction.data({ page }))
  return {
    text: t('slip-remove-which'),
    keyboard: [...items.map((leg) => [removeButton(leg)]), pager, [backButton(t, slipAction.data({}))]],
  }
}

/** Why a pick was not added, and the ways to go on. */
export function pickRefusedScreen(t: Translator, refusal: SlipRefusal, wanted: SlipLeg): Screen {
  const ways = (first: Button | false): NonNullable<Screen['keyboard']> => [
    [first],
    [backButton(t, gameAction.data({ gameId: wanted.gameId })), slipButton(t)],
  ]
  const describe = (leg: SlipLeg): string => `${leg.market}: ${leg.outcome}`
  switch (refusal.kind) {
    case 'same-game':
      return {
        text: t('pick-same-game', {
          game: wanted.game,
          held: describe(refusal.held),
          wanted: describe(wanted),
        }),
        keyboard: ways(
          button(
            t.plain('button-replace', { outcome: wanted.outcome }),
            replaceAction.data(wanted),
            'primary',
          ),
        ),
      }
    case 'combo-barred':
      return {
        text: barredText(t, refusal.barred),
        keyboard: ways(button(t.plain('button-as-singles'), pickAsSingleAction.data(wanted), 'primary')),
      }
    case 'slip-full':
      return { text: t('pick-slip-full', { max: MAX_PICKS }), keyboard: ways(false) }
  }
}

export function barredText(t: Translator, { game, market }: SlipLeg): Html {
  return t('pick-combo-barred', { game, market })
}
