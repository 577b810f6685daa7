import type { MiddlewareFn } from 'grammy'
import { parseLanguage } from '../../domain/preferences.js'
import { setChatQueueClosed } from '../../jobs/outbox.js'
import { noteAppLanguage } from '../../players/players.js'
import { prepareSessionQuery } from '../../players/session.js'
import { type BotDeps, speakTo, type VisitorContext } from './context.js'

/** Finds the sender's account, and from then on speaks as they prefer. */
export function identify(deps: BotDeps): MiddlewareFn<VisitorContext> {
  const { db, signer, adminIds } = deps
  const readSession = prepareSessionQuery(db)
  return async (ctx, next) => {
    const session = ctx.from && (await readSession(ctx.from.id, ctx.msgId))
    if (!session) {
      // An admin need not be a player. Warnings that came before they first wrote to the bot are waiting.
      if (ctx.chat && adminIds.includes(ctx.chat.id)) await setChatQueueClosed(db, ctx.chat.id, false)
      return next()
    }
    const { player } = session
    // Every screen with a deposit address takes it from here.
    const { id: playerId, heldAddress: address, ownAddress } = player
    if (session.envelopes) await signer.checkWallet({ playerId, address, ownAddress, ...session.envelopes })
    const tag = ctx.from?.language_code
    if (tag && parseLanguage(tag) !== player.appLanguage) {
      player.appLanguage = parseLanguage(tag)
      await noteAppLanguage(db, player.id, player.appLanguage)
    }
    // Someone who is writing to the bot has not blocked it, whatever Telegram said earlier.
    if (session.chatQueueClosed && ctx.chat) await setChatQueueClosed(db, player.id, false)
    ctx.session = session
    speakTo(deps, ctx, player)
    return next()
  }
}
