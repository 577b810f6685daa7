import type { MiddlewareFn } from 'grammy'
import type { Message } from 'grammy/types'
import { readCommand } from '../../../domain/phrases/commands.js'
import type { PlayerContext } from '../../telegram/context.js'

/** Has later handlers see this message. The update itself is left alone, since it may have to be handled again. */
export function replaceMessage(ctx: PlayerContext, message: Message): void {
  Object.assign(ctx, { update: { update_id: ctx.update.update_id, message } })
}

/** Turns words such as "my bets" into the command that they ask for. */
export const plainWords: MiddlewareFn<PlayerContext> = (ctx, next) => {
  const { message } = ctx
  const text = message?.text && !message.text.startsWith('/') && readCommand(message.text)
  if (message && text) {
    const length = text.split(' ', 1).join().length
    replaceMessage(ctx, { ...message, text, entities: [{ type: 'bot_command', offset: 0, length }] })
  }
  return next()
}
