import { chunk } from '../../../domain/chunk.js'
import { ODDS_FORMATS } from '../../../domain/odds.js'
import { formatUtcOffset } from '../../../domain/phrases/local-time.js'
import {
  LANGUAGES,
  NOTICE_TOPICS,
  PRESETS_KEY,
  type Preferences,
  SLIPPAGES,
} from '../../../domain/preferences.js'
import { type Button, button, option, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { backButton, homeAction } from '../start/actions.js'
import {
  askTimeAction,
  autoClaimAction,
  languageAction,
  noticeAction,
  oddsFormatAction,
  presetsAction,
  remindersAction,
  settingsAction,
  slippageAction,
} from './actions.js'

export function settingsScreen(t: Translator, preferences: Preferences, sponsored: boolean): Screen {
  const { oddsFormat, slippage, language, muted, autoClaim, utcOffset, kickoffReminders } = preferences
  const isReal = t.moneyMode === 'real'
  const heading = (name: string): Button[] => [
    button(`▾ ${t.plain(`setting-${name}`)}`, settingsAction.data({})),
  ]

  const notices = NOTICE_TOPICS.filter((topic) => isReal || topic !== 'deposit').map((topic) => {
    const off = muted.includes(topic)
    return button(
      `${off ? '🔕' : '🔔'} ${t.plain(`topic-${topic}`)}`,
      noticeAction.data({ topic, wanted: off ? 'on' : 'off' }),
    )
  })
  return {
    text: t('settings', {
      format: t(`format-${oddsFormat}`),
      slippage,
      presets: preferences[PRESETS_KEY[t.moneyMode]].map(t.pricing.format).join(' · '),
      language: t(`language-${language ?? 'auto'}`),
    }),
    keyboard: [
      heading('odds'),
      ODDS_FORMATS.map((format) =>
        option(
          t.plain(`format-${format}`),
          oddsFormatAction.data({ oddsFormat: format }),
          format === oddsFormat,
        ),
      ),
      heading('slippage'),
      SLIPPAGES.map((percent) =>
        option(`${percent}%`, slippageAction.data({ slippage: percent }), percent === slippage),
      ),
      heading('language'),
      [undefined, ...LANGUAGES].map((choice) =>
        option(
          t.plain(`language-${choice ?? 'auto'}`),
          languageAction.data({ language: choice }),
          (choice ?? null) === language,
        ),
      ),
      heading('notices'),
      ...chunk(notices, 2),
      [
        button(
          t.plain(kickoffReminders ? 'button-reminders-on' : 'button-reminders-off'),
          remindersAction.data({ wanted: kickoffReminders ? 'off' : 'on' }),
        ),
      ],
      isReal &&
        sponsored && [
          option(
            t.plain(autoClaim ? 'button-auto-claim-on' : 'button-auto-claim-off'),
            autoClaimAction.data({ wanted: autoClaim ? 'off' : 'on' }),
            autoClaim,
          ),
        ],
      [button(t.plain('button-time-zone', { zone: formatUtcOffset(utcOffset) }), askTimeAction.data({}))],
      [backButton(t, homeAction.data({})), button(t.plain('button-presets'), presetsAction.data({}))],
    ],
  }
}
