import { Composer } from 'grammy'
import { formatUsdt, parseAmount } from '../../../domain/amount.js'
import { ODDS_FORMATS } from '../../../domain/odds.js'
import {
  LANGUAGES,
  MAX_PRESETS,
  NOTICE_TOPICS,
  type Preferences,
  SLIPPAGES,
} from '../../../domain/preferences.js'
import { savePreferences } from '../../../players/players.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { inRows } from '../../ui/paging.js'
import { button, option, type Screen } from '../../ui/screen.js'
import { type Translator, translatorFor } from '../../ui/translator.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { backButton, homeAction } from '../start/actions.js'
import {
  autoClaimAction,
  languageAction,
  noticeAction,
  oddsFormatAction,
  presetsAction,
  settingsAction,
  slippageAction,
} from './actions.js'

export function settingsHandlers(deps: BotDeps): Composer<PlayerContext> {
  const show = (ctx: PlayerContext) =>
    ctx.show(settingsScreen(ctx.t, ctx.player.preferences, deps.signer.sponsorAddress !== undefined))

  async function save(ctx: PlayerContext, change: Partial<Preferences>): Promise<void> {
    ctx.player = await savePreferences(deps.db, ctx.player, change)
    ctx.t = translatorFor(deps.translators, ctx.player)
    await show(ctx)
  }

  const askPresets = (ctx: PlayerContext, problem?: Html): Promise<void> =>
    ask(ctx, 'presets', {
      text: paragraphs(problem, ctx.t('presets-prompt', { max: MAX_PRESETS })),
      keyboard: [[button(ctx.t.plain('button-cancel'), settingsAction.data({}))]],
    })

  const composer = new Composer<PlayerContext>()
  composer.command('settings', show)
  composer.use(
    onTap(settingsAction, show),
    onTap(oddsFormatAction, save),
    onTap(slippageAction, save),
    onTap(languageAction, (ctx, { language }) => save(ctx, { language: language ?? null })),
    onTap(noticeAction, (ctx, { topic, wanted }) => {
      const others = ctx.player.preferences.muted.filter((muted) => muted !== topic)
      return save(ctx, { muted: wanted === 'on' ? others : [...others, topic] })
    }),
    onTap(autoClaimAction, (ctx, { wanted }) => save(ctx, { autoClaim: wanted === 'on' })),
    onTap(presetsAction, (ctx) => askPresets(ctx)),
    onAnswer('presets', (ctx, text) => {
      // A comma between digits is a decimal comma. One before a space, or one of several, separates amounts.
      const list = text.trim().replace(/\s*usdt/gi, '')
      const words = list.split(/^\d+(,\d+){2,}$/.test(list) ? ',' : /,?[\s;]+/).filter(Boolean)
      if (words.length > MAX_PRESETS)
        return askPresets(ctx, ctx.t('presets-too-many', { count: words.length }))
      const presets = new Set<bigint>()
      for (const typed of words.map(parseAmount)) {
        if (typed.kind !== 'amount') return askPresets(ctx, amountProblemText(ctx.t, typed))
        if (typed.value !== 'max') presets.add(typed.value)
      }
      return presets.size > 0
        ? save(ctx, { presets: [...presets].sort((a, b) => Number(a - b)) })
        : askPresets(ctx)
    }),
  )
  return composer
}

function settingsScreen(t: Translator, preferences: Preferences, sponsored: boolean): Screen {
  const { oddsFormat, slippage, language, muted, presets, autoClaim } = preferences

  const notices = NOTICE_TOPICS.map((topic) => {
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
      presets: presets.map(formatUsdt).join(' · '),
      language: t(`language-${language ?? 'auto'}`),
    }),
    keyboard: [
      ODDS_FORMATS.map((format) =>
        option(
          t.plain(`format-${format}`),
          oddsFormatAction.data({ oddsFormat: format }),
          format === oddsFormat,
        ),
      ),
      SLIPPAGES.map((percent) =>
        option(`${percent}%`, slippageAction.data({ slippage: percent }), percent === slippage),
      ),
      [undefined, ...LANGUAGES].map((choice) =>
        option(
          t.plain(`language-${choice ?? 'auto'}`),
          languageAction.data({ language: choice }),
          (choice ?? null) === language,
        ),
      ),
      ...inRows(notices, 2),
      sponsored && [
        option(
          t.plain(autoClaim ? 'button-auto-claim-on' : 'button-auto-claim-off'),
          autoClaimAction.data({ wanted: autoClaim ? 'off' : 'on' }),
          autoClaim,
        ),
      ],
      [backButton(t, homeAction.data({})), button(t.plain('button-presets'), presetsAction.data({}))],
    ],
  }
}
