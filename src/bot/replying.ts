import { GrammyError, HttpError, type MiddlewareFn } from 'grammy'
import { ServiceError } from '../azuro/http.js'
import { RpcOutageError } from '../chain/rpc.js'
import { isDatabaseOutage } from '../db/database.js'
import { languageOf } from '../domain/preferences.js'
import { clip } from '../domain/text.js'
import { isApart } from './action.js'
import type { BotDeps, VisitorContext } from './context.js'
import type { Html } from './html.js'
import { present } from './screen.js'
import type { Voice } from './voice.js'

const MAX_TOAST = 200

export function bannerOf({ playMoney }: BotDeps, t: Voice): Html | undefined {
  return playMoney ? t('play-money') : undefined
}

/** Replies have threads too, and the General topic's id is refused, so only a true topic counts. */
export function topicOf({ msg }: VisitorContext): number | undefined {
  return msg?.is_topic_message ? msg.message_thread_id : undefined
}

/** Gives handlers `show` and `toast`, answers every tap exactly once, and turns a fault into words. */
export function replying(deps: BotDeps): MiddlewareFn<VisitorContext> {
  return async (ctx, next) => {
    const tap = ctx.callbackQuery
    let answer: { text: string; show_alert: boolean } | undefined
    ctx.t = deps.voices(languageOf(ctx.from?.language_code))
    ctx.toast = (text, kind) => {
      answer = { text: clip(text, MAX_TOAST), show_alert: kind === 'alert' }
    }
    const target = () => ({
      chatId: ctx.chatId ?? ctx.from?.id ?? 0,
      threadId: topicOf(ctx),
      banner: bannerOf(deps, ctx.t),
    })
    let unedited = tap?.message?.text !== undefined && !isApart(tap.data ?? '')
    ctx.send = (screen) => present(ctx.api, target(), screen)
    ctx.show = (screen) => {
      // A tap that is delivered again after Confirm must not paint over the receipt.
      const messageId = unedited && !ctx.visit?.onReceipt ? ctx.msgId : undefined
      unedited = false
      return present(ctx.api, { ...target(), messageId }, screen)
    }

    try {
      await next()
    } catch (error) {
      // The update is handled again once Postgres is back.
      if (isDatabaseOutage(error)) throw error
      const key = faultKey(deps, error)
      const ours = key === 'fault' && !(error instanceof GrammyError || error instanceof HttpError)
      deps.log[ours ? 'error' : 'warn']({ error }, 'an update could not be handled')
      if (tap) ctx.toast(ctx.t.plain(key), 'alert')
      else if (ctx.message) await ctx.show({ text: ctx.t(key) }).catch(() => {})
    }
    // Last, and allowed to fail: a tap that is too old to answer has still done its job.
    if (tap) await ctx.answerCallbackQuery(answer).catch(() => {})
  }
}

function faultKey({ azuro }: BotDeps, error: unknown): string {
  if (error instanceof ServiceError) return azuro.isLongOutage() ? 'azuro-closed' : 'azuro-down'
  return error instanceof RpcOutageError ? 'polygon-down' : 'fault'
}
