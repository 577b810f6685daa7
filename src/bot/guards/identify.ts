import type { MiddlewareFn } from 'grammy'
import { languageOf } from '../../domain/preferences.js'
import { findPlayer, noteAppLanguage } from '../../players/players.js'
import type { BotDeps, VisitorContext } from '../context.js'
import { voiceOf } from '../voice.js'

/** Finds the sender's account, and from then on speaks as they prefer. */
export function identify({ db, voices }: BotDeps): MiddlewareFn<VisitorContext> {
  return async (ctx, next) => {
    const player = ctx.from && (await findPlayer(db, ctx.from.id))
    const tag = ctx.from?.language_code
    if (player && tag && languageOf(tag) !== player.appLanguage) {
      player.appLanguage = languageOf(tag)
      await noteAppLanguage(db, player.id, player.appLanguage)
    }
    ctx.player = player
    if (player) ctx.t = voiceOf(voices, player)
    return next()
  }
}
