import { once } from 'node:events'
import type { Logger } from 'pino'
import WebSocket from 'ws'
import { z } from 'zod'
import { ServiceError } from '../../domain/service-error.js'
import { parseJson } from '../../domain/text.js'
import type { HttpClient } from '../http-client.js'
import { id, odds } from '../schemas.js'
import { ENVIRONMENT } from './names.js'

const FIRST_RETRY_MS = 1_000
const LAST_RETRY_MS = 30_000

/** The stream has no heartbeat of its own, and a dead socket looks like a quiet one. */
const PING_MS = 20_000

const MAX_FRAME_BYTES = 2 ** 20

const conditionUpdate = z.object({
  id,
  state: z.string(),
  outcomes: z.array(
    z.object({
      outcomeId: id,
      currentOdds: odds,
      state: z.string().nullish(),
      hidden: z.boolean().catch(false),
    }),
  ),
})

const frame = z.discriminatedUnion('event', [
  z.object({ event: z.literal('ConditionUpdated'), data: conditionUpdate }),
  z.object({ event: z.literal('GameUpdated'), data: z.object({ id }) }),
])

export type ConditionUpdate = z.infer<typeof conditionUpdate>

export interface StreamListener {
  condition(update: ConditionUpdate): void
  /** The game has changed, or updates to it may have been missed. */
  outdated(gameId: string): void
}

/** Azuro's odds stream. It sends changes only, so a game is read from the feed first and then followed here. */
export interface Stream {
  follow(gameId: string, conditionIds: readonly string[]): void
  unfollow(gameId: string): void
  isOpen(): boolean
  stop(): void
}

function openSocket(http: HttpClient, baseUrl: string): WebSocket {
  const options = { handshakeTimeout: 6_000, maxPayload: MAX_FRAME_BYTES, agent: http.socketAgent(baseUrl) }
  return new WebSocket(`${baseUrl}/feed`, options)
}

/** Connects and hangs up. Throws ServiceError if the stream does not take the connection. */
export async function tryStream(http: HttpClient, baseUrl: string): Promise<void> {
  const socket = openSocket(http, baseUrl)
  await once(socket, 'open').catch((cause: Error) => {
    const status = Number(/server response: (\d+)/.exec(cause.message)?.[1]) || undefined
    throw new ServiceError("Azuro's stream", status ? `answered HTTP ${status}` : 'gave no reply', {
      cause,
      status,
    })
  })
  socket.terminate()
}

/** It connects when the first game is followed, and reconnects for as long as any is. */
export function createStream(
  http: HttpClient,
  baseUrl: string,
  listener: StreamListener,
  log: Logger,
): Stream {
  const followed = new Map<string, ReadonlySet<string>>()
  let socket: WebSocket | undefined
  let retry: NodeJS.Timeout | undefined
  let retryMs = FIRST_RETRY_MS
  const isOpen = (): boolean => socket?.readyState === WebSocket.OPEN

  function send(verb: 'Subscribe' | 'Unsubscribe', gameIds: string[], conditionIds: string[]): void {
    const emit = (event: string, data: object): void =>
      socket?.send(JSON.stringify({ event, data: { ...data, environment: ENVIRONMENT } }))
    if (isOpen() && gameIds.length > 0) emit(`${verb}Games`, { gameIds })
    if (isOpen() && conditionIds.length > 0) emit(`${verb}Conditions`, { conditionIds })
  }

  function receive(text: string): void {
    retryMs = FIRST_RETRY_MS
    const parsed = frame.safeParse(parseJson(text)).data
    if (parsed?.event === 'ConditionUpdated') listener.condition(parsed.data)
    else if (parsed) listener.outdated(parsed.data.id)
  }

  function connect(): void {
    retry = undefined
    if (followed.size === 0) return
    const current = openSocket(http, baseUrl)
    socket = current
    let alive = true
    const pinging = setInterval(() => {
      if (!alive) current.terminate()
      else if (isOpen()) current.ping()
      alive = false
    }, PING_MS)
    current.on('pong', () => {
      alive = true
    })
    current.on('open', () => {
      for (const [gameId, conditionIds] of followed) {
        send('Subscribe', [gameId], [...conditionIds])
        listener.outdated(gameId)
      }
    })
    current.on('message', (data) => receive(String(data)))
    current.on('error', (error) => followed.size > 0 && log.warn({ error }, 'the odds stream failed'))
    current.on('close', () => {
      clearInterval(pinging)
      socket = undefined
      if (followed.size === 0) return
      retry = setTimeout(connect, retryMs)
      retryMs = Math.min(retryMs * 2, LAST_RETRY_MS)
    })
  }

  return {
    isOpen,
    follow(gameId, conditionIds) {
      const before = followed.get(gameId)
      const now = new Set(conditionIds)
      followed.set(gameId, now)
      send(
        'Unsubscribe',
        [],
        [...(before ?? [])].filter((id) => !now.has(id)),
      )
      send(
        'Subscribe',
        before ? [] : [gameId],
        conditionIds.filter((id) => !before?.has(id)),
      )
      if (!socket && !retry) connect()
    },
    unfollow(gameId) {
      send('Unsubscribe', [gameId], [...(followed.get(gameId) ?? [])])
      followed.delete(gameId)
    },
    stop() {
      followed.clear()
      clearTimeout(retry)
      socket?.terminate()
    },
  }
}
