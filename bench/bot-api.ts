import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createUpdateQueue, type UpdateQueue } from './update-queue.js'

export interface Sent {
  method: string
  chatId: number
  messageId: number
  text: string
  buttons: { text: string; callback_data?: string; copy_text?: { text: string } }[]
  /** On the clock of `performance.now`. */
  at: number
}

export interface BotApi {
  url: string
  /** The next message or edit in this chat that matches. */
  next(chatId: number, pattern?: RegExp): Promise<Sent>
  /** Called for every message and edit. */
  listeners: Set<(sent: Sent) => void>
  /** Resolves when the bot has answered the tap with this id. */
  answered(tapId: string): Promise<void>
  /** The updates of the bot with this token, if it polls. */
  queue(token: string): UpdateQueue
  server: Server
}

const ME = { id: 1, is_bot: true, first_name: 'Bench', username: 'bench_bot' }

/** A Bot API that accepts everything at once. The sandbox's checks each message, which would be measured too. */
export async function startBotApi(): Promise<BotApi> {
  const waiting = new Map<number, { pattern: RegExp; resolve(sent: Sent): void }[]>()
  const listeners = new Set<(sent: Sent) => void>()
  const unanswered = new Map<string, () => void>()
  const queues = new Map<string, UpdateQueue>()
  let messages = 1

  function queue(token: string): UpdateQueue {
    const found = queues.get(token) ?? createUpdateQueue()
    queues.set(token, found)
    return found
  }

  function answer(path: string, body: string): unknown {
    const [, token = '', method = ''] = /^\/bot(.*)\/(\w+)$/.exec(path) ?? []
    if (method === 'getMe') return ME
    if (method === 'getUpdates') return queue(token).poll(JSON.parse(body))
    if (method === 'answerCallbackQuery') {
      const tapId = JSON.parse(body).callback_query_id
      unanswered.get(tapId)?.()
      unanswered.delete(tapId)
    }
    return /^(send|edit)/.test(method) ? record(method, body) : true
  }

  function record(method: string, body: string): object {
    // A photo comes as a form, whose caption is of no interest.
    const chatId = Number(/chat_id"\W+(\d+)/.exec(body)?.[1])
    const fields = method === 'sendPhoto' ? { text: body } : JSON.parse(body)
    const buttons = fields.reply_markup?.inline_keyboard.flat() ?? []
    const sent: Sent = {
      method,
      chatId,
      messageId: fields.message_id ?? ++messages,
      text: fields.text,
      buttons,
      at: performance.now(),
    }
    const rest = (waiting.get(chatId) ?? []).filter(
      ({ pattern, resolve }) => !pattern.test(sent.text) || void resolve(sent),
    )
    if (rest.length > 0) waiting.set(chatId, rest)
    else waiting.delete(chatId)
    for (const listener of listeners) listener(sent)
    return { message_id: sent.messageId, date: 1, chat: { id: chatId, type: 'private' } }
  }

  const server = createServer((request, response) => {
    let body = ''
    request.on('data', (chunk) => {
      body += chunk
    })
    request.on('end', async () => {
      const result = await answer(request.url ?? '', body)
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(JSON.stringify({ ok: true, result }))
    })
  })
  server.keepAliveTimeout = 600_000
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    next: (chatId, pattern = /./) =>
      new Promise((resolve) => waiting.set(chatId, [...(waiting.get(chatId) ?? []), { pattern, resolve }])),
    listeners,
    answered: (tapId) => new Promise((resolve) => unanswered.set(tapId, resolve)),
    queue,
    server,
  }
}
