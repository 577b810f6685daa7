import type { Logger } from 'pino'
import WebSocket from 'ws'
import { parseJson } from '../../domain/text.js'
import type { HttpClient } from '../http-client.js'

const FIRST_RETRY_MS = 1_000
const LAST_RETRY_MS = 30_000

/** Azuro's streams have no heartbeat of their own, and a dead socket looks like a quiet one. */
const PING_MS = 20_000

const MAX_FRAME_BYTES = 2 ** 22

export function openSocket(http: HttpClient, url: string): WebSocket {
  return new WebSocket(url, {
    handshakeTimeout: 6_000,
    maxPayload: MAX_FRAME_BYTES,
    agent: http.socketAgent(url),
  })
}

export interface SocketListener {
  /** Whether anything is being followed. The socket is opened again only while it is. */
  isWanted(): boolean
  /** The place to subscribe, since the server remembers nothing. */
  opened(): void
  received(frame: unknown): void
}

export interface ReconnectingSocket {
  /** Connects, unless that is done or under way. */
  connect(): void
  /** Does nothing while the socket is not open. */
  send(frame: object): void
  isOpen(): boolean
  stop(): void
}

export function createReconnectingSocket(
  http: HttpClient,
  url: string,
  listener: SocketListener,
  log: Logger,
): ReconnectingSocket {
  let socket: WebSocket | undefined
  let retry: NodeJS.Timeout | undefined
  let retryMs = FIRST_RETRY_MS
  let stopped = false
  const isOpen = (): boolean => socket?.readyState === WebSocket.OPEN
  const isWanted = (): boolean => !stopped && listener.isWanted()

  function open(): void {
    retry = undefined
    if (!isWanted()) return
    const current = openSocket(http, url)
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
    current.on('open', listener.opened)
    current.on('message', (data) => {
      retryMs = FIRST_RETRY_MS
      listener.received(parseJson(String(data)))
    })
    current.on(
      'error',
      (error) => isWanted() && log.warn({ error, stream: new URL(url).pathname }, 'a stream failed'),
    )
    current.on('close', () => {
      clearInterval(pinging)
      socket = undefined
      if (!isWanted()) return
      retry = setTimeout(open, retryMs)
      retryMs = Math.min(retryMs * 2, LAST_RETRY_MS)
    })
  }

  return {
    isOpen,
    connect() {
      if (!socket && !retry) open()
    },
    send(frame) {
      if (isOpen()) socket?.send(JSON.stringify(frame))
    },
    stop() {
      stopped = true
      clearTimeout(retry)
      socket?.terminate()
    },
  }
}
