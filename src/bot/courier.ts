import { isDeepStrictEqual } from 'node:util'
import { type Api, GrammyError, HttpError } from 'grammy'
import { isDatabaseOutage } from '../db/database.js'
import type { Duty } from '../db/duty.js'
import { mailboxDuty, markSent, setMailboxClosed } from '../db/outbox.js'
import type { Notice } from '../domain/notice.js'
import { findPlayer, type Player } from '../players/players.js'
import { resultLetter } from './bets/bets.js'
import { betProgressLetter } from './card/progress-notice.js'
import { cashoutProgressLetter } from './cashout/cashout.js'
import { claimProgressLetter } from './claim/claim.js'
import type { BotDeps } from './context.js'
import type { Letter } from './letter.js'
import { awaitTurn } from './pace.js'
import { bannerOf } from './replying.js'
import { present } from './screen.js'
import { type Voice, voiceOf } from './voice.js'

/** Telegram allows about one message a second in a chat. */
const CHAT_GAP_MS = 1_000

/** The chat cannot be written to until somebody there changes something. */
const CLOSED = /chat not found|TOPIC_CLOSED|not enough rights/

/**
 * Sends the outbox. Telegram has no idempotency key, so when its reply is lost the choice is between a possible
 * repeat and a possible loss, and the notice is sent again.
 */
export function courierDuty(deps: BotDeps, api: Api): Duty {
  const { db, log } = deps
  return mailboxDuty(db, async (chatId, unsent) => {
    const [first] = unsent
    // A card is drawn from its rows as they are now, so one edit serves all of its notices.
    const served =
      first.notice.kind === 'result'
        ? [first]
        : unsent.filter(({ notice }) => isDeepStrictEqual(notice, first.notice))
    let sent = false
    try {
      sent = await deliver(deps, api, chatId, first.notice)
    } catch (error) {
      if (error instanceof HttpError || isDatabaseOutage(error)) throw error
      if (error instanceof GrammyError && error.error_code !== 400 && error.error_code !== 403) {
        if (error.error_code === 429) return (error.parameters.retry_after ?? 1) * 1000 + 100
        throw error
      }
      if (error instanceof GrammyError && (error.error_code === 403 || CLOSED.test(error.description))) {
        await setMailboxClosed(db, chatId, true)
        return CHAT_GAP_MS
      }
      log.error({ error, kind: first.notice.kind }, 'dropped a notice that can never be sent')
    }
    await markSent(db, served)
    return sent ? CHAT_GAP_MS : 0
  })
}

async function deliver(deps: BotDeps, api: Api, chatId: number, notice: Notice): Promise<boolean> {
  const player = await findPlayer(deps.db, chatId)
  if (!player) return false
  const t = voiceOf(deps.voices, player)
  const letter = await letterOf(deps, t, player, notice)
  if (!letter) return false
  const { screen, card } = letter
  await awaitTurn(deps.db)
  const messageId = await present(
    api,
    { chatId, messageId: card?.messageId, banner: bannerOf(deps, t) },
    screen,
  )
  if (card && messageId !== card.messageId) await card.moved(messageId)
  return true
}

function letterOf(deps: BotDeps, t: Voice, player: Player, notice: Notice): Promise<Letter | undefined> {
  switch (notice.kind) {
    case 'bet-progress':
      return betProgressLetter(deps, t, player, notice.quoteId)
    case 'claim-progress':
      return claimProgressLetter(deps, t, player, notice.claimId)
    case 'cashout-progress':
      return cashoutProgressLetter(deps, t, player, notice.cashoutId)
    case 'result':
      return resultLetter(deps, t, player, notice)
  }
}
