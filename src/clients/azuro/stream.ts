import { once } from 'node:events'
import type { Logger } from 'pino'
import { z } from 'zod'
import { ServiceError } from '../../domain/service-error.js'
import type { OddsStream, StreamListener } from '../games/odds-stream.js'
import type { HttpClient } from '../http-client.js'
import { id, odds } from '../schemas.js'
import { conditionState } from './feed-rows.js'
import { ENVIRONMENT } from './names.js'
import { createReconnectingSocket, openSocket } from './socket.js'

const outcomeUpdate = z
  .object({ outcomeId: id, currentOdds: odds, state: z.string().nullish(), hidden: z.boolean().catch(false) })
  .transform(({ currentOdds, state, ...rest }) => ({
    ...rest,
    odds: currentOdds,
    active: state ? state === 'Active' : undefined,
  }))

const conditionUpdate = z.object({
  id,
  state: z.string().transform(conditionState),
  outcomes: z.array(outcomeUpdate),
})

const frame = z.discriminatedUnion('event', [
  z.object({ event: z.literal('ConditionUpdated'), data: conditionUpdate }),
  z.object({ event: z.literal('GameUpdated'), data: z.object({ id }) }),
])

/** Connects and hangs up. Throws ServiceError if the stream does not take the connection. */
export async function tryStream(http: HttpClient, baseUrl: string): Promise<void> {
  const socket = openSocket(http, `${baseUrl}/feed`)
  await once(socket, 'open').catch((cause: Error) => {
    const status = Number(/server response: (\d+)/.exec(cause.message)?.[1]) || undefined
    throw new ServiceError("Azuro's stream", status ? `answered HTTP ${status}` : 'gave no reply', {
      cause,
      status,
    })
  })
  socket.terminate()
}

/** Azuro's odds stream. It connects when the first game is followed, and reconnects for as long as any is. */
export function createStream(
  http: HttpClient,
  baseUrl: string,
  listener: StreamListener,
  log: Logger,
): OddsStream {
  const followed = new Map<string, ReadonlySet<string>>()
  const socket = createReconnectingSocket(
    http,
    `${baseUrl}/feed`,
    {
      isWanted: () => followed.size > 0,
      opened() {
        for (const [gameId, conditionIds] of followed) {
          send('Subscribe', [gameId], [...conditionIds])
          listener.outdated(gameId)
        }
      },
      received(json) {
        const parsed = frame.safeParse(json).data
        if (parsed?.event === 'ConditionUpdated') listener.condition(parsed.data)
        else if (parsed) listener.outdated(parsed.data.id)
      },
    },
    log,
  )

  function send(verb: 'Subscribe' | 'Unsubscribe', gameIds: string[], conditionIds: string[]): void {
    const emit = (event: string, data: object): void =>
      socket.send({ event, data: { ...data, environment: ENVIRONMENT } })
    if (gameIds.length > 0) emit(`${verb}Games`, { gameIds })
    if (conditionIds.length > 0) emit(`${verb}Conditions`, { conditionIds })
  }

  return {
    isOpen: socket.isOpen,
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
      socket.connect()
    },
    unfollow(gameId) {
      send('Unsubscribe', [gameId], [...(followed.get(gameId) ?? [])])
      followed.delete(gameId)
    },
    stop: socket.stop,
  }
}
