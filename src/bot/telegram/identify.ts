import type { MiddlewareFn } from 'grammy'
import { parseLanguage } from '../../domain/preferences.js'
import { setChatQueueClosed } from '../../jobs/outbox.js'
import { noteAppLanguage } from '../../players/players.js'
import { prepareSessionQuery, type Session } from '../../players/session.js'
import { createSessionCache } from '../../players/session-cache.js'
import { type BotDeps, speakTo, type VisitorContext } from './context.js'

/** Finds the sender's account, and from then on speaks as they prefer. Only a browsing tap may use the cache. */
export function identify(
  deps: BotDeps,
  isBrowsing: (ctx: VisitorContext) => boolean = () => false,
): MiddlewareFn<VisitorContext> {
  const { db, signer, presence, adminIds } = deps
  const querySession = prepareSessionQuery(db)
  const cache = createSessionCache(deps.listener)

  async function readSession(playerId: number, messageId: number | undefined): Promise<Session | undefined> {
    const row = await querySession(playerId, messageId)
    if (!row) return undefined
    const { envelopes, ...session } = row
    // Every screen with a deposit address takes it from here.
    const { heldAddress: address, ownAddress } = session.player
    if (envelopes) await signer.checkWallet({ playerId, address, ownAddress, ...envelopes })
    presence.note(playerId)
    return session
  }

  async function findSession(ctx: VisitorContext, playerId: number): Promise<Session | undefined> {
    const { msgId } = ctx
    if (isBrowsing(ctx))
      return cache.get(playerId, msgId) ?? cache.fill(playerId, msgId, () => readSession(playerId, msgId))
    // Any other update may change the session, and the next tap may come before Postgres has said so.
    cache.forget(playerId)
    return readSession(playerId, msgId)
  }

  return async (ctx, next) => {
    const session = ctx.from && (await findSession(ctx, ctx.from.id))
    if (!session) {
      // An admin need not be a player. Warnings that came before they first wrote to the bot are waiting.
      if (ctx.chat && adminIds.includes(ctx.chat.id)) await setChatQueueClosed(db, ctx.chat.id, false)
      await next()
      // They may have just joined, and be about to make their first deposit.
      if (ctx.player) presence.note(ctx.player.id)
      return
    }
    const { player } = session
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
