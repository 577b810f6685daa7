import type { MiddlewareFn } from 'grammy'
import type { Message, Update } from 'grammy/types'
import { AGENT_TOKEN } from '../../domain/agent-token.js'
import { TRANSACTION_LINK } from '../../domain/explorer-links.js'
import { holdsSecret } from '../../domain/secrets.js'
import type { VisitorContext } from './context.js'

/** A transaction's hash has the shape of a key. Only where it stands tells them apart. */
const HASH = /^\/tx(?:@\w+)?\s+(?:(?:assethub-)?(?:polkadot|kusama)\s+)?0x[0-9a-f]{64}\b/i

function isPastedSecret(message: Message | undefined): boolean {
  if (message?.chat.type !== 'private') return false
  // Only a new text reaches /tx, which can tell a hash from a key.
  return holdsSecret(
    message.edit_date
      ? (message.text ?? message.caption ?? '')
      : (message.text?.replace(HASH, '#').replace(TRANSACTION_LINK, '#') ?? message.caption ?? ''),
  )
}

/** The update as it may be stored. A pasted secret gives way to a dummy key, which gets the message deleted too. */
export function withoutPastedSecret(update: Update): Update {
  const kind = update.message ? 'message' : 'edited_message'
  const message = update[kind]
  if (!message || !isPastedSecret(message)) return update
  const { message_id, date, chat, from } = message
  return { update_id: update.update_id, [kind]: { message_id, date, chat, from, text: 'f'.repeat(64) } }
}

/** Deletes a pasted key or seed phrase. It comes before anything that could store the message or send it on. */
export const pastedSecret: MiddlewareFn<VisitorContext> = async (ctx, next) => {
  if (!isPastedSecret(ctx.message ?? ctx.editedMessage)) return next()
  const isToken = AGENT_TOKEN.test(ctx.msg?.text ?? ctx.msg?.caption ?? '')
  await deleteAndWarn(ctx, isToken ? 'token-pasted' : 'secret-pasted')
}

/** The warning says whether Telegram let the message be deleted. */
export async function deleteAndWarn(
  ctx: VisitorContext,
  key: 'secret-pasted' | 'token-pasted',
): Promise<void> {
  const deleted = await ctx.deleteMessage().catch(() => false)
  await ctx.show({ text: ctx.t(key, { deleted: deleted ? 'yes' : 'no' }) })
}
