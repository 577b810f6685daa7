import { Composer } from 'grammy'
import { formatUtcOffset, readUtcOffsets } from '../../../domain/phrases/local-time.js'
import { parsePresets } from '../../../domain/phrases/presets.js'
import { MAX_PRESETS, PRESETS_KEY, type Preferences } from '../../../domain/preferences.js'
import { savePreferences } from '../../../players/players.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, onAnswer } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { translatorFor } from '../../ui/translator.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { inOwnUnit } from '../place-bet/show-card.js'
import { cancelButton } from '../start/actions.js'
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
  utcOffsetAction,
} from './actions.js'
import { settingsScreen } from './screens.js'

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
      keyboard: [[cancelButton(ctx.t, settingsAction.data({}))]],
    })

  /** Telegram does not tell a bot the player's time zone. `offsets` are the readings of a time that had two. */
  function askTime(ctx: PlayerContext, key: string, offsets: readonly number[] = []): Promise<void> {
    const clock = (offset: number): string =>
      new Date(deps.now() + offset * 60_000).toISOString().slice(11, 16)
    return ask(ctx, 'local-time', {
      text: ctx.t(key),
      keyboard: [
        offsets.map((utcOffset) =>
          button(`${clock(utcOffset)} (${formatUtcOffset(utcOffset)})`, utcOffsetAction.data({ utcOffset })),
        ),
        [cancelButton(ctx.t, settingsAction.data({}))],
      ],
    })
  }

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
    onTap(remindersAction, (ctx, { wanted }) => save(ctx, { kickoffReminders: wanted === 'on' })),
    onTap(askTimeAction, (ctx) => askTime(ctx, 'time-prompt')),
    onTap(utcOffsetAction, save),
    onAnswer('local-time', (ctx, text) => {
      const offsets = readUtcOffsets(text, (ctx.message?.date ?? 0) * 1000)
      const [utcOffset] = offsets
      if (utcOffset === undefined) return askTime(ctx, 'time-unreadable')
      return offsets.length > 1 ? askTime(ctx, 'time-which', offsets) : save(ctx, { utcOffset })
    }),
    onTap(presetsAction, (ctx) => askPresets(ctx)),
    onAnswer('presets', (ctx, text) => {
      const typed = parsePresets(inOwnUnit(deps, text.trim()), deps.moneyMode)
      if (typed.kind === 'too-many') return askPresets(ctx, ctx.t('presets-too-many', { count: typed.count }))
      if (typed.kind !== 'presets') return askPresets(ctx, amountProblemText(ctx.t, typed))
      return typed.amounts.length > 0
        ? save(ctx, { [PRESETS_KEY[deps.moneyMode]]: typed.amounts })
        : askPresets(ctx)
    }),
  )
  return composer
}
