import { isDeepStrictEqual } from 'node:util'
import { type Api, GrammyError, type MiddlewareFn } from 'grammy'
import type { Cached } from '../../../clients/cache.js'
import type { GameMarkets } from '../../../clients/games/market-cache.js'
import type { Score } from '../../../domain/catalogue.js'
import { unlessDown } from '../../../domain/service-error.js'
import type { Worker } from '../../../jobs/worker.js'
import { wait } from '../../../jobs/worker.js'
import {
  liveOddsMessageWorker,
  lockIfUnchanged,
  saveShownOdds,
  startFollowing,
  stopFollowing,
  stopIfUnchanged,
} from '../../../players/live-odds-messages.js'
import { findPlayer } from '../../../players/players.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { throttleTelegram } from '../../telegram/telegram-throttle.js'
import { moment } from '../../ui/html.js'
import { button, redraw, type Screen } from '../../ui/screen.js'
import { type Translator, translatorFor } from '../../ui/translator.js'
import { gameAction, suspendedAction } from './actions.js'
import { gameScreen, type LastOdds, mainOdds } from './game-screens.js'

const FOLLOW_MS = 3 * 60_000

function liveScreen(
  t: Translator,
  gameMarkets: Cached<GameMarkets>,
  last: LastOdds,
  until: Date | undefined,
  score: Score | undefined,
): Screen {
  if (until)
    return gameScreen(t, gameMarkets, {
      last,
      score,
      note: t('live-following', { until: moment(until, 't') }),
    })
  const refresh = button(t.plain('button-refresh'), gameAction.data({ gameId: gameMarkets.value.game.id }))
  return gameScreen(t, gameMarkets, { last: {}, note: t('live-ended'), refresh })
}

/** The score, and everything on the card that can change, in the form in which that is stored. */
async function readLive(
  { scores }: BotDeps,
  gameMarkets: GameMarkets,
): Promise<{ score: Score | undefined; shown: LastOdds }> {
  const score = (await scores.read([gameMarkets.game])).get(gameMarkets.game.id)
  const scoreKey = score && { [`score ${score.home}-${score.away} ${score.clock}`]: 0n }
  return { score, shown: { ...mainOdds(gameMarkets), ...scoreKey } }
}

/** Shows a live game, and has its card follow the odds for a few minutes. */
export async function showLiveOdds(
  deps: BotDeps,
  ctx: PlayerContext,
  gameMarkets: Cached<GameMarkets>,
): Promise<void> {
  const { db, now, timings } = deps
  const until = new Date(now() + FOLLOW_MS)
  const { score, shown } = await readLive(deps, gameMarkets.value)
  const messageId = await ctx.show(liveScreen(ctx.t, gameMarkets, shown, until, score))
  await startFollowing(db, {
    id: ctx.player.id,
    messageId,
    gameId: gameMarkets.value.game.id,
    until,
    shown,
    dueAt: new Date(now() + timings.liveOddsRedraw),
  })
  // The session may be cached, and the next tap must stop the following even if it beats Postgres's notification.
  if (ctx.session) ctx.session.onLiveOdds = true
}

/** A tap turns the message into another screen, which no update may then paint over. */
export function stopLiveOddsOnTap({ db }: BotDeps): MiddlewareFn<PlayerContext> {
  return async (ctx, next) => {
    const staysPut = suspendedAction.parse(ctx.callbackQuery?.data ?? '')
    if (ctx.session?.onLiveOdds && !staysPut) await stopFollowing(db, ctx.player.id)
    return next()
  }
}

export function liveOddsWorker(deps: BotDeps, api: Api): Worker {
  const { db, now, timings } = deps
  const later = wait(timings.liveOddsRedraw)
  return liveOddsMessageWorker(db, async (card) => {
    const player = card && (await findPlayer(db, card.id))
    if (!card || !player) return later
    // A switch of mode ends the following, so the game is one of the player's present mode.
    const own = deps.inMode(player.moneyMode)
    const { value, ...age } = (await own.marketCache.get(card.gameId).catch(unlessDown)) ?? {}
    if (!value) return stopIfUnchanged(db, card).then(() => later)
    const ended = now() >= card.until.getTime() || value.game.state === 'over' || 'staleSince' in age
    const { score, shown } = await readLive(own, value)
    if (!ended && isDeepStrictEqual(shown, card.shown)) return later

    await throttleTelegram(deps)
    const t = translatorFor(own.translators, player)
    // The row stays locked during the edit, so a tap's own edit comes after it.
    return db.transaction(async (tx) => {
      if (!(await lockIfUnchanged(tx, card))) return later
      const screen = liveScreen(t, { value, ...age }, card.shown, ended ? undefined : card.until, score)
      const drawn = await redraw(
        api,
        { chatId: card.id, messageId: card.messageId, banner: t.banner() },
        screen,
      ).catch((error) => (error instanceof GrammyError && error.parameters.retry_after) || false)
      if (typeof drawn === 'number') return wait(drawn * 1000 + timings.liveOddsRedraw)
      await (drawn && !ended ? saveShownOdds(tx, card, shown) : stopIfUnchanged(tx, card))
      return later
    })
  })
}
