import type { MiddlewareFn } from 'grammy'
import { setMailboxClosed } from '../../db/outbox.js'
import { languageOf } from '../../domain/preferences.js'
import { noteAppLanguage } from '../../players/players.js'
import { prepareVisit } from '../../players/visit.js'
import type { BotDeps, VisitorContext } from '../context.js'
import { voiceOf } from '../voice.js'

/** Finds the sender's account, and from then on speaks as they prefer. */
export function identify({ db, voices }: BotDeps): MiddlewareFn<VisitorContext> {
  const readVisit = prepareVisit(db)
  return async (ctx, next) => {
    const visit = ctx.from && (await readVisit(ctx.from.id, ctx.msgId))
    if (!visit) return next()
    const { player } = visit
    const tag = ctx.from?.language_code
    if (tag && languageOf(tag) !== player.appLanguage) {
      player.appLanguage = languageOf(tag)
      await noteAppLanguage(db, player.id, player.appLanguage)
    }
    // Someone who is writing to the bot has not blocked it, whatever Telegram said earlier.
    if (visit.mailboxClosed && ctx.chat) await setMailboxClosed(db, player.id, false)
    Object.assign(ctx, { visit, player, t: voiceOf(voices, player) })
    return next()
  }
}
