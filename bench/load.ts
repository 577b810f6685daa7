import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { BotApi } from './bot-api.js'

export const SECRET = 'bench-secret'

/** Telegram's default for a webhook. */
const CONNECTIONS = 40

// Idle connections are dropped here first, before either bot closes them under a request.
const agent = new Agent({ keepAlive: true, maxSockets: 100, timeout: 4_000 })
let updates = 0

function post(port: number, update: object): Promise<void> {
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
      .end(JSON.stringify({ update_id: ++updates, ...update }))
  })
}

const person = (id: number) => ({ id, is_bot: false, first_name: 'Bench', language_code: 'en' })
const message = (id: number, messageId: number, text: string) => ({
  message_id: messageId,
  date: Math.floor(Date.now() / 1000),
  chat: { id, type: 'private' },
  text,
})

export function tap(port: number, id: number, data: string, messageId = 1): Promise<void> {
  return post(port, {
    callback_query: {
      id: String(updates),
      from: person(id),
      chat_instance: '1',
      data,
      message: message(id, messageId, 'x'),
    },
  })
}

export function say(port: number, id: number, text: string): Promise<void> {
  return post(port, { message: { ...message(id, 1, text), from: person(id) } })
}

export interface Crowd {
  port: number
  api: BotApi
  /** The players' ids are 1 to this. */
  size: number
  /** The buttons that they tap, in turn. */
  taps: string[]
}

let turn = 0

/** A stride that is prime to any crowd, so that taps spread over all of it. */
function nextTap({ port, size, taps }: Crowd): { id: number; go(): Promise<void> } {
  turn += 1
  const [id, data] = [((turn * 7919) % size) + 1, taps[turn % taps.length] ?? '']
  return { id, go: () => tap(port, id, data) }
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
  await Promise.all(Array.from({ length: CONNECTIONS }, connection))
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

export function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1] ?? Number.NaN
}
