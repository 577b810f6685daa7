import type { MiddlewareFn } from 'grammy'
import { CHALLENGE_LIFE_MS } from '../../../domain/challenge.js'
import { wasAskedSince } from '../../../players/dialogs.js'
import { deleteLater } from '../../../players/secret-messages.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { recoveredFrom } from '../../telegram/inbox.js'
import { menuCommands } from '../feature.js'

/**
 * Text that a dead instance left unhandled can come after the player's later updates. It must not answer a question
 * that was asked after it was typed, and a passphrase whose prompt has since ended must not go to search.
 */
export function recoveredText(deps: BotDeps): MiddlewareFn<WalletContext> {
  const commands = menuCommands(deps.features, 'private')
  return async (ctx, next) => {
    const storedAt = recoveredFrom(ctx.update)
    const { message, session, player } = ctx
    if (!storedAt || !session || session.onSecret || message?.text === undefined || ctx.hasCommand(commands))
      return next()

    const answersOpenPrompt = session.challenge !== null && message.message_id > (session.promptId ?? 0)
    if (answersOpenPrompt) return next()
    const mayBeSecret = (session.challengedAt?.getTime() ?? 0) > message.date * 1000 - CHALLENGE_LIFE_MS
    if (!mayBeSecret && !(await wasAskedSince(deps.db, player.id, storedAt))) return next()
    if (mayBeSecret) await deleteLater(deps, player.id, message.message_id, 0)
    await ctx.show({ text: ctx.t('typed-before-restart') })
  }
}
