import { EventEmitter, once } from 'node:events'
import { LRUCache } from 'lru-cache'
import type { Logger } from 'pino'
import type { Score } from '../../domain/catalogue.js'
import type { LiveScores } from '../games/feed.js'
import type { HttpClient } from '../http-client.js'
import { parseScores } from './score-rows.js'
import { createReconnectingSocket } from './socket.js'

/** The sports that the statistics stream covers. */
const SPORTS = ['football', 'basketball', 'tennis', 'volleyball']

/** A score that has not been confirmed for this long is left out. */
const STALE_MS = 3 * 60_000

/** A game is followed for this long after it was last shown. */
const FOLLOW_MS = 10 * 60_000

/** How long a screen waits for the first frame about a game that was not being followed. */
const FIRST_FRAME_MS = 400

/** Live scores from Azuro's statistics stream. */
export interface ScoreStream extends LiveScores {
  stop(): Promise<void>
}

export function createScoreStream(
  http: HttpClient,
  baseUrl: string,
  log: Logger,
  now: () => number,
): ScoreStream {
  const frames = new EventEmitter().setMaxListeners(0)
  const followed = new LRUCache<string, { score?: Score | undefined; at: number }>({
    max: 1_000,
    ttl: FOLLOW_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: (_entry, gameId) => socket.send({ action: 'unsubscribe', gameIds: [gameId] }),
  })
  const socket = createReconnectingSocket(
    http,
    `${baseUrl}/statistics/games`,
    {
      isWanted: () => followed.size > 0,
      opened: () => socket.send({ action: 'subscribe', gameIds: [...followed.keys()] }),
      received(frame) {
        for (const { gameId, score, at = now() } of parseScores(frame))
          Object.assign(followed.peek(gameId) ?? {}, { score, at: Math.min(at, now()) })
        frames.emit('frame')
      },
    },
    log,
  )

  return {
    async read(games) {
      const ids = games
        .filter(({ state, league }) => state === 'live' && SPORTS.includes(league.sport.slug))
        .map(({ id }) => id)
      const gameIds = ids.filter((gameId) => !followed.has(gameId))
      if (gameIds.length > 0) {
        for (const gameId of gameIds) followed.set(gameId, { at: 0 })
        socket.send({ action: 'subscribe', gameIds })
        socket.connect()
        await once(frames, 'frame', { signal: AbortSignal.timeout(FIRST_FRAME_MS) }).catch(() => {})
      }
      return new Map(
        ids.flatMap((gameId) => {
          const { score, at = 0 } = followed.get(gameId) ?? {}
          return score && socket.isOpen() && now() - at < STALE_MS ? [[gameId, score]] : []
        }),
      )
    },
    async stop() {
      socket.stop()
      followed.clear()
    },
  }
}
