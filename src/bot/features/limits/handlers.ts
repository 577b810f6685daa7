import { Composer } from 'grammy'
import { parseAmount } from '../../../domain/amount.js'
import type { LimitKind } from '../../../domain/limit-kinds.js'
import { exclude, excludedUntil } from '../../../players/exclusion.js'
import { cancelRaise, confirmRaise, limitsInUse, setLimit } from '../../../players/limits.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { ask, expectAmount, onAnswer, onAnswerTo } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { slipButton } from '../slip/actions.js'
import { cancelButton } from '../start/actions.js'
import {
  breakAction,
  cancelRaiseAction,
  confirmRaiseAction,
  limitAction,
  limitsAction,
  removeLimitAction,
} from './actions.js'
import { breaksScreen, confirmBreakScreen, limitsScreen } from './screens.js'

/** Limits are in USDT, so play mode has only the breaks. */
export async function showLimits({ db, now, moneyMode }: BotDeps, ctx: PlayerContext): Promise<void> {
  const { id } = ctx.player
  const until = await excludedUntil(db, id, now())
  await ctx.show(
    moneyMode === 'play'
      ? breaksScreen(ctx.t, until)
      : limitsScreen(ctx.t, await limitsInUse(db, id, now()), now(), until),
  )
}

/** A second amount may correct the limit or be a stake. A lower limit binds at once, so it is not guessed at. */
const AFTER_LIMIT = 'after-limit'

export function limitHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { db, now } = deps
  const then = (ctx: PlayerContext, change: Promise<void>): Promise<void> =>
    change.then(() => showLimits(deps, ctx))
  const askAmount = (ctx: PlayerContext, kind: LimitKind, problem?: Html): Promise<void> =>
    ask(ctx, limitAction.data({ kind }), {
      text: paragraphs(problem, ctx.t('limit-prompt', { name: ctx.t(`limit-${kind}`) })),
      keyboard: [
        [
          cancelButton(ctx.t, limitsAction.data({})),
          button(ctx.t.plain('button-no-limit'), removeLimitAction.data({ kind })),
        ],
      ],
    })

  return new Composer<PlayerContext>(
    onTap(limitsAction, (ctx) => showLimits(deps, ctx)),
    onTap(limitAction, (ctx, { kind }) => askAmount(ctx, kind)),
    onAnswerTo(limitAction, async (ctx, text, { kind }) => {
      const typed = parseAmount(text)
      if (typed.kind !== 'amount') return askAmount(ctx, kind, amountProblemText(ctx.t, typed))
      if (typed.value === 'max') return askAmount(ctx, kind, ctx.t('amount-not-a-number'))
      await expectAmount(ctx, AFTER_LIMIT)
      return then(ctx, setLimit(db, ctx.player.id, kind, typed.value, now()))
    }),
    onAnswer(AFTER_LIMIT, (ctx) =>
      ctx.show({
        text: ctx.t('amount-limit-or-stake'),
        keyboard: [[button(ctx.t.plain('button-limits'), limitsAction.data({})), slipButton(ctx.t)]],
      }),
    ),
    onTap(removeLimitAction, (ctx, { kind }) => then(ctx, setLimit(db, ctx.player.id, kind, null, now()))),
    onTap(confirmRaiseAction, (ctx, { kind, amount }) =>
      then(ctx, confirmRaise(db, ctx.player.id, kind, amount ?? null, now())),
    ),
    onTap(cancelRaiseAction, (ctx, { kind }) => then(ctx, cancelRaise(db, ctx.player.id, kind))),
  )
}

/** A break holds in both modes, whichever it was taken in. */
export function breakHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(breakAction, async (ctx, { length, sure }) => {
      if (!length) return ctx.show(breaksScreen(ctx.t))
      if (!sure) return ctx.show(confirmBreakScreen(ctx.t, length, deps.now()))
      await exclude(deps.db, ctx.player.id, length, deps.now())
      return showLimits(deps, ctx)
    }),
  )
  composer.command('limits', (ctx) => showLimits(deps, ctx))
  return composer
}
