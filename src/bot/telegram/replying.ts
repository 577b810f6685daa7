import { GrammyError, HttpError, type MiddlewareFn } from 'grammy'
import { RpcOutageError } from '../../chain/rpc.js'
import { AZURO } from '../../clients/azuro/names.js'
import { isDatabaseOutage } from '../../db/database.js'
import { parseLanguage } from '../../domain/preferences.js'
import { ServiceError } from '../../domain/service-error.js'
import { TamperedError } from '../../domain/tampered-error.js'
import { clip } from '../../domain/text.js'
import { isApart } from '../ui/action.js'
import { present } from '../ui/screen.js'
import { type BotDeps, defaultDeps, type VisitorContext } from './context.js'

const MAX_TOAST = 200

/** Replies have threads too, and the General topic's id is refused, so only a true topic counts. */
export function forumTopicId({ msg }: VisitorContext): number | undefined {
  return msg?.is_topic_message ? msg.message_thread_id : undefined
}

/** Gives handlers `show` and `toast`, answers every tap exactly once, and turns a fault into words. */
export function replying(deps: BotDeps): MiddlewareFn<VisitorContext> {
  return async (ctx, next) => {
    const tap = ctx.callbackQuery
    let answer: { text: string; show_alert: boolean } | undefined
    ctx.t = defaultDeps(deps).translators(parseLanguage(ctx.from?.language_code))
    ctx.toast = (text, kind) => {
      answer = { text: clip(text, MAX_TOAST), show_alert: kind === 'alert' }
    }
    const target = () => ({
      chatId: ctx.chatId ?? ctx.from?.id ?? 0,
      threadId: forumTopicId(ctx),
      banner: ctx.t.banner(),
    })
    let unedited = tap?.message?.text !== undefined && !isApart(tap.data ?? '')
    ctx.send = (screen) => present(ctx.api, target(), screen)
    ctx.show = (screen) => {
      // A tap that is delivered again after Confirm must not paint over the receipt.
      const messageId = unedited && !ctx.session?.onReceipt ? ctx.msgId : undefined
      unedited = false
      return present(ctx.api, { messageId, ...target() }, screen)
    }

    try {
      await next()
    } catch (error) {
      // The update is handled again once Postgres is back.
      if (isDatabaseOutage(error)) throw error
      const key = faultKey(deps, ctx, error)
      const who = {
        service: error instanceof ServiceError ? error.service : '',
        ...(error instanceof RpcOutageError && error.chain && { chain: error.chain }),
      }
      const ours = key === 'fault' && !(error instanceof GrammyError || error instanceof HttpError)
      deps.log[ours ? 'error' : 'warn']({ error }, 'an update could not be handled')
      if (tap) ctx.toast(ctx.t.plain(key, who), 'alert')
      else if (ctx.message ?? ctx.editedMessage) await ctx.show({ text: ctx.t(key, who) }).catch(() => {})
    }
    // Answer the tap last, and ignore a failure: a tap that is too old to answer has still done its job.
    if (tap) await ctx.answerCallbackQuery(answer).catch(() => {})
  }
}

function faultKey({ azuro }: BotDeps, { t }: VisitorContext, error: unknown): string {
  if (error instanceof TamperedError) return 'tampered'
  if (error instanceof ServiceError && (error.service !== AZURO || t.moneyMode === 'play'))
    return 'service-down'
  if (error instanceof ServiceError) return azuro.isLongOutage() ? 'azuro-closed' : 'azuro-down'
  return error instanceof RpcOutageError ? 'polygon-down' : 'fault'
}
