import type { Cached } from '../../../clients/cache.js'
import type { Group } from '../../../db/schema/groups.js'
import { usdt } from '../../../domain/amount.js'
import type { Game } from '../../../domain/catalogue.js'
import { formatOdds, ODDS_STEP } from '../../../domain/odds.js'
import { LANGUAGES } from '../../../domain/preferences.js'
import type { Period } from '../../../domain/record.js'
import { clip } from '../../../domain/text.js'
import type { Standing } from '../../../players/sharing.js'
import { bold, join, lines, paragraphs } from '../../ui/html.js'
import { button, linkButton, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { formatGameTime, gameButton, staleNote } from '../browse/labels.js'
import { linkInMode } from '../play/actions.js'
import { periodRow } from '../stats/handlers.js'
import {
  amountsAction,
  groupLanguageAction,
  leaderboardAction,
  MIN_STAKES,
  minStakeAction,
  placedAction,
  shareAction,
  topicAction,
} from './actions.js'

const TOP_GAMES = 6

export function greetingScreen(t: Translator, botName: string): Screen {
  return {
    text: t('group-greeting'),
    keyboard: [
      [
        button(t.plain('button-share'), shareAction.data({ wanted: 'on' }), 'success'),
        button(t.plain('button-unshare'), shareAction.data({ wanted: 'off' })),
      ],
      [
        button(t.plain('button-show-amounts'), amountsAction.data({ wanted: 'on' })),
        button(t.plain('button-hide-amounts'), amountsAction.data({ wanted: 'off' })),
      ],
      [linkButton(t.plain('button-open-private'), botName, linkInMode(t, 'home'))],
    ],
  }
}

/** `forum` is given in a group that has topics, and `here` is the topic that the screen is in. */
export function groupSettingsScreen(
  t: Translator,
  group: Group,
  forum: { here: number | undefined } | undefined,
): Screen {
  const inThisTopic = (forum?.here ?? null) === group.threadId
  const where = !forum ? 'chat' : inThisTopic ? 'here' : 'elsewhere'
  return {
    text: t('group-settings', { where, placed: group.postsPlaced ? 'yes' : 'no', minStake: group.minStake }),
    keyboard: [
      forum && [option(t.plain('button-post-here'), topicAction.data({}), inThisTopic)],
      [
        option(t.plain('button-settled-only'), placedAction.data({ wanted: 'off' }), !group.postsPlaced),
        option(t.plain('button-placed-too'), placedAction.data({ wanted: 'on' }), group.postsPlaced),
      ],
      t.moneyMode === 'real' &&
        MIN_STAKES.map((whole) =>
          option(
            whole === 0 ? t.plain('button-any-stake') : `≥ ${whole}`,
            minStakeAction.data({ whole }),
            usdt(String(whole)) === group.minStake,
          ),
        ),
      LANGUAGES.map((language) =>
        option(
          t.plain(`language-${language}`),
          groupLanguageAction.data({ language }),
          language === group.language,
        ),
      ),
    ],
  }
}

export function leaderboardScreen(t: Translator, shown: Period, standings: readonly Standing[]): Screen {
  const rows = standings.map(({ name, rate, bets, won }, index) =>
    t('leaderboard-row', {
      place: index + 1,
      name,
      rate: formatOdds(rate - (rate % ODDS_STEP), 'decimal'),
      bets,
      won,
    }),
  )
  return {
    text: paragraphs(
      t('leaderboard-title', { period: t(`period-${shown}`) }),
      rows.length > 0 ? lines(...rows) : t('leaderboard-empty'),
    ),
    keyboard: [periodRow(t, shown, leaderboardAction)],
  }
}

export function topGamesScreen(t: Translator, games: Cached<Game[]>, botName: string): Screen {
  const top = games.value.slice(0, TOP_GAMES)
  return {
    text: paragraphs(
      t(top.length > 0 ? 'group-games' : 'group-no-games'),
      lines(
        ...top.map((game) =>
          lines(
            bold(clip(game.title, 80)),
            join(' · ', [formatGameTime(t, game), clip(game.league.name, 40)]),
          ),
        ),
      ),
      staleNote(t, games),
    ),
    keyboard: top.map((game) => [linkButton(gameButton(game).text, botName, linkInMode(t, `g_${game.id}`))]),
  }
}
