import type { MiddlewareFn } from 'grammy'
import { holdsSecret } from '../../domain/secrets.js'
import type { VisitorContext } from '../context.js'

/** Deletes a pasted key or seed phrase. It comes before anything that could store the message or send it on. */
export const pastedSecret: MiddlewareFn<VisitorContext> = async (ctx, next) => {
  const message = ctx.message ?? ctx.editedMessage
  if (message?.chat.type !== 'private' || !holdsSecret(message.text ?? message.caption ?? '')) return next()
  const deleted = await ctx.deleteMessage().catch(() => false)
  await ctx.show({ text: ctx.t('secret-pasted', { deleted: deleted ? 'yes' : 'no' }) })
}
