import { isDeepStrictEqual } from 'node:util'
import { and, eq, sql } from 'drizzle-orm'
import { type Api, GrammyError, type MiddlewareFn } from 'grammy'
import type { Board } from '../../azuro/boards.js'
import type { Cached } from '../../azuro/cache.js'
import { unlessDown } from '../../azuro/http.js'
import { type Duty, fromNow } from '../../db/duty.js'
import { liveCards } from '../../db/schema/players.js'
import { findPlayer } from '../../players/players.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { moment } from '../html.js'
import { awaitTurn } from '../pace.js'
import { bannerOf } from '../replying.js'
import { button, redraw, type Screen } from '../screen.js'
import { type Voice, voiceOf } from '../voice.js'
import { gameAction, suspendedAction } from './actions.js'
import { gameScreen, type LastOdds, mainOdds } from './game-screens.js'

const FOLLOW_MS = 3 * 60_000

/** Twenty edits a minute at most, and only when something has changed. */
const REDRAW_MS = 3_000

function liveScreen(t: Voice, board: Cached<Board>, last: LastOdds, until: Date | undefined): Screen {
  if (until) return gameScreen(t, board, { last, note: t('live-following', { until: moment(until, 't') }) })
  const refresh = button(t.plain('button-refresh'), gameAction.data({ gameId: board.value.game.id }))
  return gameScreen(t, board, { last: {}, note: t('live-ended'), refresh })
}

/** Shows a live game, and has its card follow the odds for a few minutes. */
export async function showLiveCard(
  { db, now }: BotDeps,
  ctx: PlayerContext,
  board: Cached<Board>,
): Promise<void> {
  const until = new Date(now() + FOLLOW_MS)
  const shown = mainOdds(board.value)
  const messageId = await ctx.show(liveScreen(ctx.t, board, shown, until))
  const card = { messageId, gameId: board.value.game.id, until, shown, dueAt: fromNow(REDRAW_MS) }
  await db
    .insert(liveCards)
    .values({ id: ctx.player.id, ...card })
    .onConflictDoUpdate({ target: liveCards.id, set: card })
}

/** A tap turns the message into another screen, which no update may then paint over. */
export function endLiveCardOnTap({ db }: BotDeps): MiddlewareFn<PlayerContext> {
  return async (ctx, next) => {
    const staysPut = suspendedAction.parse(ctx.callbackQuery?.data ?? '')
    if (ctx.visit?.onLiveCard && !staysPut) await db.delete(liveCards).where(eq(liveCards.id, ctx.player.id))
    return next()
  }
}

export function liveCardDuty(deps: BotDeps, api: Api): Duty {
  const { db, boards, now } = deps
  return {
    name: 'live-card',
    table: liveCards,
    pending: sql`true`,
    async advance(id) {
      const [card] = await db
        .select()
        .from(liveCards)
        .where(eq(liveCards.id, Number(id)))
      const player = card && (await findPlayer(db, card.id))
      if (!card || !player) return REDRAW_MS
      const same = and(
        eq(liveCards.id, card.id),
        eq(liveCards.messageId, card.messageId),
        eq(liveCards.until, card.until),
      )
      const { value, ...age } = (await boards.get(card.gameId).catch(unlessDown)) ?? {}
      if (!value)
        return db
          .delete(liveCards)
          .where(same)
          .then(() => REDRAW_MS)
      const ended = now() >= card.until.getTime() || value.game.state === 'over' || 'staleSince' in age
      if (!ended && isDeepStrictEqual(mainOdds(value), card.shown)) return REDRAW_MS

      await awaitTurn(db)
      const t = voiceOf(deps.voices, player)
      // The row stays locked during the edit, so a tap's own edit comes after it.
      return db.transaction(async (tx) => {
        if ((await tx.select({ id: liveCards.id }).from(liveCards).where(same).for('update')).length === 0)
          return REDRAW_MS
        const shown = mainOdds(value)
        const screen = liveScreen(t, { value, ...age }, card.shown, ended ? undefined : card.until)
        const drawn = await redraw(
          api,
          { chatId: card.id, messageId: card.messageId, banner: bannerOf(deps, t) },
          screen,
        ).catch((error) => (error instanceof GrammyError && error.parameters.retry_after) || false)
        if (typeof drawn === 'number') return drawn * 1000 + REDRAW_MS
        await (drawn && !ended
          ? tx.update(liveCards).set({ shown }).where(same)
          : tx.delete(liveCards).where(same))
        return REDRAW_MS
      })
    },
  }
}
