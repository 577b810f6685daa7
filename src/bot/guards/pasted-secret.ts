import type { MiddlewareFn } from 'grammy'
import { holdsSecret } from '../../domain/secrets.js'
import type { VisitorContext } from '../context.js'

/** A transaction's hash has the shape of a key. Only where it stands tells them apart. */
const HASH = /(?:^\/tx(?:@\w+)?\s+|\bpolygonscan\.com\/tx\/)0x[0-9a-f]{64}\b/gi

/** Deletes a pasted key or seed phrase. It comes before anything that could store the message or send it on. */
export const pastedSecret: MiddlewareFn<VisitorContext> = async (ctx, next) => {
  const message = ctx.message ?? ctx.editedMessage
  const text = (message?.text ?? message?.caption ?? '').replace(HASH, '#')
  if (message?.chat.type !== 'private' || !holdsSecret(text)) return next()
  const deleted = await ctx.deleteMessage().catch(() => false)
  await ctx.show({ text: ctx.t('secret-pasted', { deleted: deleted ? 'yes' : 'no' }) })
}
