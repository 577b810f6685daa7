import type { Season } from '../../../db/schema/play.js'
import { STARTING_POINTS } from '../../../domain/points.js'
import { clip } from '../../../domain/text.js'
import type { RankedRow } from '../../../play/season-table.js'
import { apart } from '../../ui/action.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import { type Button, button, type Keyboard, linkButton, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { shareAction } from '../groups/actions.js'
import { formatChange } from '../play/screens.js'
import { cancelButton } from '../start/actions.js'
import { endSeasonAction, keepSeasonAction, startSeasonAction } from './actions.js'

/** A caption takes 1,024 characters, so it repeats only the top of the picture. */
const CAPTION_ROWS = 8
const MAX_NAMED = 5

const startButton = (t: Translator): Button =>
  button(t.plain('button-start-season'), startSeasonAction.data({}), 'primary')

const joinRow = (t: Translator, botName: string): Button[] => [
  button(t.plain('button-share'), shareAction.data({ wanted: 'on' }), 'success'),
  linkButton(t.plain('button-play-privately'), botName, 'play'),
]

export function noSeasonScreen(t: Translator): Screen {
  return { text: t('season-none'), keyboard: [[startButton(t)]] }
}

export function seasonStartedScreen(t: Translator, { number }: Season, botName: string): Screen {
  return { text: t('season-started', { number, purse: STARTING_POINTS }), keyboard: [joinRow(t, botName)] }
}

export function confirmEndScreen(t: Translator, { id: seasonId, number }: Season): Screen {
  return {
    text: t('season-end-warning', { number }),
    keyboard: [
      [
        button(
          t.plain('button-confirm-end-season'),
          endSeasonAction.data({ seasonId, sure: 'yes' }),
          'danger',
        ),
        cancelButton(t, keepSeasonAction.data({})),
      ],
    ],
  }
}

/** The names and the profit of those who share a first place. */
export function describeLeaders(leaders: readonly RankedRow[]): {
  count: number
  names: string
  profit: string
} {
  const names = leaders.slice(0, MAX_NAMED).map(({ name }) => name)
  return {
    count: leaders.length,
    names: names.join(', ') + (leaders.length > MAX_NAMED ? ' …' : ''),
    profit: formatChange(leaders[0]?.profit ?? 0n),
  }
}

/** Without its picture. */
export function tableScreen(
  t: Translator,
  season: Season,
  heading: Html,
  table: readonly RankedRow[],
  botName: string,
): Screen {
  const rows = table
    .slice(0, CAPTION_ROWS)
    .map(({ place, name, profit, won, bets }) =>
      t('season-row', { place, name: clip(name, 24), profit: formatChange(profit), won, bets }),
    )
  const keyboard: Keyboard = season.endedAt
    ? [[startButton(t)]]
    : [
        joinRow(t, botName),
        [button(t.plain('button-end-season'), apart(endSeasonAction.data({ seasonId: season.id })))],
      ]
  return {
    text: paragraphs(heading, rows.length > 0 ? lines(...rows) : !season.endedAt && t('season-empty')),
    keyboard,
  }
}
