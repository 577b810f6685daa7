import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BotApi } from './bot-api.js'

export const SECRET = 'bench-secret'

/** Taps that wait for their answer at any time: Telegram's default for a webhook, and a full reply to a poll. */
const AT_ONCE = { webhook: 40, polling: 100 }

export type Mode = keyof typeof AT_ONCE

/** A bot that takes updates: on this port, or without one by polling. */
export interface Target {
  api: BotApi
  token: string
  port?: number | undefined
}

// Idle connections are dropped here first, before either bot closes them under a request.
const agent = new Agent({ keepAlive: true, maxSockets: 100, timeout: 4_000 })
let updates = 0

/** Resolves once Telegram would be done with the update: it is in the queue, or the webhook has answered. */
async function deliver({ api, token, port }: Target, content: object): Promise<void> {
  const update = { update_id: ++updates, ...content }
  if (!port) return api.queue(token).push(update)
  const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': SECRET }
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path: '/hook', method: 'POST', headers, agent }, (response) => {
      response
        .resume()
        .on('end', () =>
          response.statusCode === 200 ? resolve() : reject(new Error(`HTTP ${response.statusCode}`)),
        )
    })
      .on('error', reject)
      .end(JSON.stringify(update))
  })
}

const person = (id: number) => ({ id, is_bot: false, first_name: 'Bench', language_code: 'en' })
const message = (id: number, messageId: number, text: string) => ({
  message_id: messageId,
  date: Math.floor(Date.now() / 1000),
  chat: { id, type: 'private' },
  text,
})

/** Resolves when the tap is answered. */
export async function tap(target: Target, id: number, data: string, messageId = 1): Promise<void> {
  const callback_query = {
    id: String(updates),
    from: person(id),
    chat_instance: '1',
    data,
    message: message(id, messageId, 'x'),
  }
  await Promise.all([target.api.answered(callback_query.id), deliver(target, { callback_query })])
}

export function say(target: Target, id: number, text: string): Promise<void> {
  return deliver(target, { message: { ...message(id, 1, text), from: person(id) } })
}

export interface Crowd extends Target {
  /** The players' ids are 1 to this. */
  size: number
  /** The buttons that they tap, in turn. */
  taps: string[]
}

let turn = 0

/** A stride that is prime to any crowd, so that taps spread over all of it. */
function nextTap(crowd: Crowd): { id: number; go(): Promise<void> } {
  const { size, taps } = crowd
  turn += 1
  const [id, data] = [((turn * 7919) % size) + 1, taps[turn % taps.length] ?? '']
  return { id, go: () => tap(crowd, id, data) }
}

/** Edited screens a second, with every connection always busy. */
export async function throughput(crowd: Crowd, seconds: number): Promise<number> {
  let edits = 0
  const count = (): void => {
    edits += 1
  }
  crowd.api.listeners.add(count)
  const start = performance.now()
  const connection = async (): Promise<void> => {
    while (performance.now() < start + seconds * 1000) await nextTap(crowd).go()
  }
  await Promise.all(Array.from({ length: AT_ONCE[crowd.port ? 'webhook' : 'polling'] }, connection))
  crowd.api.listeners.delete(count)
  return edits / ((performance.now() - start) / 1000)
}

/** Milliseconds from each tap to its edit. Taps keep to a timetable and are timed from it, so a stall is not hidden. */
export async function latencies(crowd: Crowd, perSecond: number, seconds: number): Promise<number[]> {
  const start = performance.now()
  const times: Promise<number>[] = []
  for (let count = 0; count < perSecond * seconds; count++) {
    const due = start + (count * 1000) / perSecond
    if (due > performance.now()) await sleep(due - performance.now())
    const from = Math.min(due, performance.now())
    const { id, go } = nextTap(crowd)
    times.push(Promise.all([crowd.api.next(id, /^(?!🎉)/), go()]).then(([{ at }]) => at - from))
  }
  return Promise.all(times)
}
