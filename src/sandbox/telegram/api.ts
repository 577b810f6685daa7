import { Hono } from 'hono'
import { BOT } from './account.js'
import { answerInlineQuery } from './inline-answer.js'
import { setMyCommands } from './menu.js'
import { readParams, requireUtf8 } from './params.js'
import { answerCallbackQuery, deleteWebhook, getUpdates, getWebhookInfo, setWebhook } from './receiving.js'
import { Refusal } from './refusal.js'
import { getChat, getChatAdministrators, getChatMember } from './roster.js'
import {
  deleteMessage,
  editMessageCaption,
  editMessageReplyMarkup,
  editMessageText,
  sendChatAction,
  sendDocument,
  sendMessage,
  sendPhoto,
} from './sending.js'
import type { Method, World } from './world.js'

/** `at` is in milliseconds, by the server's clock. */
export type Call = {
  method: string
  chatId?: number
  threadId?: number
  at: number
  ok: boolean
  description?: string
}

const METHODS: Readonly<Record<string, Method>> = {
  getMe,
  getUpdates,
  setWebhook,
  deleteWebhook,
  getWebhookInfo,
  sendMessage,
  sendPhoto,
  sendDocument,
  sendChatAction,
  editMessageText,
  editMessageCaption,
  editMessageReplyMarkup,
  deleteMessage,
  answerCallbackQuery,
  answerInlineQuery,
  getChat,
  getChatMember,
  getChatAdministrators,
  setMyCommands,
}

export function botApi(world: World, token: string, log: (call: Call) => void): Hono {
  const app = new Hono()
  app.notFound((c) => c.json({ ok: false, error_code: 404, description: 'Not Found' }, 404))

  app.on(['GET', 'POST'], '/:bot{bot[^/]+}/:method', async (c) => {
    const asked = c.req.param('method')
    const [name = asked, method] =
      Object.entries(METHODS).find(([known]) => known.toLowerCase() === asked.toLowerCase()) ?? []
    const call: Call = { method: name, at: world.now(), ok: false }
    try {
      if (c.req.param('bot') !== `bot${token}`) throw new Refusal(401, 'Unauthorized')
      if (!method) throw new Refusal(404, 'Not Found')
      const params = await readParams(c.req.raw)
      if (params.fields.chat_id) call.chatId = Number(params.fields.chat_id)
      if (params.fields.message_thread_id) call.threadId = Number(params.fields.message_thread_id)
      requireUtf8(params.fields)
      const result: unknown = await method(world, params, c.req.raw.signal)
      call.ok = true
      return Response.json({ ok: true, result })
    } catch (error) {
      // A client that hangs up in the middle of its request is no fault of the server.
      if (c.req.raw.signal.aborted) return c.body(null, 400)
      if (!(error instanceof Refusal)) throw error
      const { status, message: description, parameters } = error
      call.description = description
      return c.json({ ok: false, error_code: status, description, parameters }, status)
    } finally {
      if (method !== getUpdates) log(call)
    }
  })
  return app
}

function getMe(): object {
  return {
    ...BOT,
    can_join_groups: true,
    can_read_all_group_messages: false,
    supports_inline_queries: true,
    can_connect_to_business: false,
    has_main_web_app: false,
  }
}
