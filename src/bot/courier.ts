import { isDeepStrictEqual } from 'node:util'
import { DrizzleQueryError } from 'drizzle-orm'
import { type Api, GrammyError, HttpError } from 'grammy'
import { isDatabaseOutage } from '../db/database.js'
import type { Duty } from '../db/duty.js'
import { mailboxDuty, markSent, setMailboxClosed, type Unsent } from '../db/outbox.js'
import { findPlayer } from '../players/players.js'
import type { BotDeps } from './context.js'
import { deliverToGroup } from './groups/delivery.js'
import type { Delivery } from './letter.js'
import { letterOf } from './letters.js'
import { awaitTurn } from './pace.js'
import { bannerOf } from './replying.js'
import { present } from './screen.js'
import { voiceOf } from './voice.js'

/** Telegram allows about one message a second in a chat. */
const CHAT_GAP_MS = 1_000

/** The chat cannot be written to until somebody there changes something. */
const CLOSED = /chat not found|TOPIC_CLOSED|not enough rights/

/**
 * Sends the outbox. Telegram has no idempotency key, so when its reply is lost the choice is between a possible
 * repeat and a possible loss, and the notice is sent again.
 */
export function courierDuty(deps: BotDeps, api: Api, botName: string): Duty {
  const { db, log } = deps

  async function afterFailure(error: unknown, chatId: number, first: Unsent): Promise<Delivery> {
    if (error instanceof HttpError || error instanceof DrizzleQueryError || isDatabaseOutage(error))
      throw error
    if (error instanceof GrammyError) {
      if (error.error_code === 429)
        return { served: [], restMs: (error.parameters.retry_after ?? 1) * 1000 + 100 }
      if (error.error_code === 403 || CLOSED.test(error.description)) {
        await setMailboxClosed(db, chatId, true)
        return { served: [], restMs: CHAT_GAP_MS }
      }
      if (error.error_code !== 400) throw error
    }
    log.error({ error, kind: first.notice.kind }, 'dropped a notice that can never be sent')
    return { served: [first], restMs: CHAT_GAP_MS }
  }

  return mailboxDuty(db, async (chatId, unsent) => {
    const delivery =
      chatId < 0
        ? deliverToGroup(deps, api, { id: chatId, botName }, unsent)
        : deliverToPlayer(deps, api, chatId, unsent)
    const { served, restMs } = await delivery.catch((error) => afterFailure(error, chatId, unsent[0]))
    await markSent(db, served)
    return restMs
  })
}

async function deliverToPlayer(
  deps: BotDeps,
  api: Api,
  chatId: number,
  unsent: readonly [Unsent, ...Unsent[]],
): Promise<Delivery> {
  const [{ notice }] = unsent
  const player = await findPlayer(deps.db, chatId)
  // An admin need not be a player.
  const t = player ? voiceOf(deps.voices, player) : deps.voices('en')
  const letter = await letterOf(deps, t, player, notice)
  if (!letter) return { served: [unsent[0]], restMs: 0 }
  const { screen, card } = letter
  await awaitTurn(deps.db)
  const messageId = await present(
    api,
    { chatId, messageId: card?.messageId, banner: bannerOf(deps, t) },
    screen,
  )
  if (card && messageId !== card.messageId) await card.moved(messageId)
  // A card is drawn from its rows as they are now, so one edit serves all of its notices.
  const served = card ? unsent.filter((other) => isDeepStrictEqual(other.notice, notice)) : [unsent[0]]
  return { served, restMs: CHAT_GAP_MS }
}
