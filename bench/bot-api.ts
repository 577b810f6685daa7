import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'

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
  server: Server
}

const ME = { id: 1, is_bot: true, first_name: 'Bench', username: 'bench_bot' }

/** A Bot API that accepts everything at once. The sandbox's checks each message, which would be measured too. */
export async function startBotApi(): Promise<BotApi> {
  const waiting = new Map<number, { pattern: RegExp; resolve(sent: Sent): void }[]>()
  const listeners = new Set<(sent: Sent) => void>()
  let messages = 1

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
    request.on('end', () => {
      const method = request.url?.split('/').at(-1) ?? ''
      const result = method === 'getMe' ? ME : /^(send|edit)/.test(method) ? record(method, body) : true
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
    server,
  }
}
