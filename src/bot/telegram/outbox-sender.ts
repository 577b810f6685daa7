import { isDeepStrictEqual } from 'node:util'
import { type Api, GrammyError, HttpError } from 'grammy'
import { isDatabaseFault } from '../../db/database.js'
import type { Notice } from '../../domain/notice.js'
import { chatQueueWorker, markSent, type Unsent } from '../../jobs/outbox.js'
import type { Worker } from '../../jobs/worker.js'
import { wait } from '../../jobs/worker.js'
import { findPlayer, hasWallet, type Player } from '../../players/players.js'
import { createRateLimiter, type RateLimiter } from '../../players/rate-limiter.js'
import type { NoticeRenderer } from '../features/feature.js'
import type { Delivery, RenderedNotice } from '../ui/rendered-notice.js'
import { present } from '../ui/screen.js'
import { type Translator, translatorFor } from '../ui/translator.js'
import type { BotDeps } from './context.js'
import { throttleTelegram } from './telegram-throttle.js'

/** The chat cannot be written to until somebody there changes something. */
const CLOSED = /chat not found|TOPIC_CLOSED|not enough rights/

/** Telegram allows a chat short bursts. This many edits of a card need no pause after them, so that a receipt need not wait. */
const QUICK_CARD_EDITS = 2

/**
 * Sends the outbox. Telegram has no idempotency key, so when its reply is lost the choice is between a possible
 * repeat and a possible loss, and the notice is sent again.
 */
export function outboxSender(deps: BotDeps, api: Api, botName: string): Worker {
  const { db, log } = deps
  const renderers = new Map(deps.features.flatMap(({ notices }) => Object.entries<NoticeRenderer>(notices)))

  const cardEdits = createRateLimiter(
    { burst: QUICK_CARD_EDITS, refillMs: deps.timings.chatGap * 2 },
    deps.now,
  )

  async function afterFailure(
    error: unknown,
    first: Unsent,
    closeQueue: () => Promise<unknown>,
  ): Promise<Delivery> {
    if (error instanceof HttpError || isDatabaseFault(error)) throw error
    if (error instanceof GrammyError) {
      if (error.error_code === 429)
        return { served: [], restMs: (error.parameters.retry_after ?? 1) * 1000 + 100 }
      if (error.error_code === 403 || CLOSED.test(error.description)) {
        await closeQueue()
        return { served: [], restMs: deps.timings.chatGap }
      }
      if (error.error_code !== 400) throw error
    }
    log.error({ error, kind: first.notice.kind }, 'dropped a notice that can never be sent')
    return { served: [first], restMs: deps.timings.chatGap }
  }

  return chatQueueWorker(db, async (chatId, unsent, closeQueue) => {
    const renderer = renderers.get(unsent[0].notice.kind)
    const delivery =
      renderer && 'toGroup' in renderer
        ? renderer.toGroup(deps, api, { id: chatId, botName }, unsent)
        : deliverPrivately(deps, renderer, api, chatId, unsent, cardEdits)
    const { served, restMs } = await delivery.catch((error) => afterFailure(error, unsent[0], closeQueue))
    await markSent(deps, chatId, served)
    return restMs > 0 ? wait(restMs) : 'again'
  })
}

type PrivateRenderer = Exclude<NoticeRenderer, { toGroup: unknown }>

async function renderPrivately(
  deps: BotDeps,
  renderer: PrivateRenderer,
  player: Player | undefined,
  notice: Notice,
): Promise<(RenderedNotice & { t: Translator }) | undefined> {
  if ('toAdmin' in renderer) {
    // An admin need not be a player.
    const t = deps.translators(player?.preferences.language ?? player?.appLanguage ?? 'en')
    return { t, screen: { text: renderer.toAdmin(t, notice) } }
  }
  if ('toVisitor' in renderer) return renderer.toVisitor(deps, player, notice)
  if (!player) return undefined
  const own = deps.inMode(
    'toPlayer' in renderer ? (renderer.moneyMode?.(player) ?? player.moneyMode) : 'real',
  )
  const t = translatorFor(own.translators, player)
  const rendered =
    'toPlayer' in renderer
      ? await renderer.toPlayer(own, t, player, notice)
      : hasWallet(player) && (await renderer.toWalletHolder(own, t, player, notice))
  return rendered ? { ...rendered, t } : undefined
}

async function deliverPrivately(
  deps: BotDeps,
  renderer: PrivateRenderer | undefined,
  api: Api,
  chatId: number,
  unsent: readonly [Unsent, ...Unsent[]],
  cardEdits: RateLimiter,
): Promise<Delivery> {
  const [{ notice }] = unsent
  const rendered =
    renderer && (await renderPrivately(deps, renderer, await findPlayer(deps.db, chatId), notice))
  if (!rendered) return { served: [unsent[0]], restMs: 0 }
  const { screen, card, t } = rendered
  await throttleTelegram(deps)
  const messageId = await present(api, { chatId, messageId: card?.messageId, banner: t.banner() }, screen)
  if (card && messageId !== card.messageId) await card.moved(messageId)
  // A card is drawn from its rows as they are now, so one edit serves all of its notices.
  const served = card ? unsent.filter((other) => isDeepStrictEqual(other.notice, notice)) : [unsent[0]]
  const mayEditAgain = card?.messageId === messageId && cardEdits.take(chatId) === 0
  return { served, restMs: mayEditAgain ? 0 : deps.timings.chatGap }
}
