import type { Server } from 'node:http'
import { type VerifyClientCallbackAsync, type WebSocket, WebSocketServer } from 'ws'
import { z } from 'zod'
import type { Catalogue } from './catalogue.js'
import { type Condition, ENVIRONMENT, type Game } from './shapes.js'
import type { Statistics } from './statistics.js'

export const STREAM_PATH = '/v1/streams'

const FEED_PATH = `${STREAM_PATH}/feed`
const STATISTICS_PATH = `${STREAM_PATH}/statistics/games`

const Ids = z.array(z.string()).default([])
const Frame = z.object({
  event: z.enum(['SubscribeConditions', 'UnsubscribeConditions', 'SubscribeGames', 'UnsubscribeGames']),
  data: z.object({ environment: z.literal(ENVIRONMENT), conditionIds: Ids, gameIds: Ids }),
})

/** Pushes changes to subscribers. There is no snapshot, and a bad frame gets no answer. */
export class Stream {
  readonly #subscriptions = new Map<WebSocket, Set<string>>()

  /** While `isServed` says no, a handshake gets a 404. */
  constructor(server: Server, catalogue: Catalogue, statistics: Statistics, isServed: () => boolean) {
    const verifyClient: VerifyClientCallbackAsync = ({ req }, answer) =>
      answer(isServed() && [FEED_PATH, STATISTICS_PATH].includes(req.url ?? ''), 404)
    new WebSocketServer({ server, verifyClient }).on('connection', (socket, { url }) => {
      const ids = new Set<string>()
      this.#subscriptions.set(socket, ids)
      if (url === STATISTICS_PATH) statistics.accept(socket)
      else socket.on('message', (data) => receive(socket, ids, String(data)))
      socket.on('error', () => socket.terminate())
      socket.on('close', () => this.#subscriptions.delete(socket))
    })
    catalogue.on('condition', (condition) => this.#publish('ConditionUpdated', conditionUpdate(condition)))
    catalogue.on('game', (game) => this.#publish('GameUpdated', gameUpdate(game)))
  }

  dropConnections(): void {
    for (const socket of this.#subscriptions.keys()) socket.terminate()
    this.#subscriptions.clear()
  }

  /** The ids of the conditions and games that someone is listening to. */
  subscriptions(): string[] {
    return [...new Set([...this.#subscriptions.values()].flatMap((ids) => [...ids]))]
  }

  #publish(event: string, data: Update): void {
    for (const [socket, ids] of this.#subscriptions)
      if (ids.has(data.id)) socket.send(JSON.stringify({ event, data }))
  }
}

type Update = { id: string; [field: string]: unknown }

function receive(socket: WebSocket, ids: Set<string>, text: string): void {
  let frame: z.infer<typeof Frame>
  try {
    frame = Frame.parse(JSON.parse(text))
  } catch {
    return
  }
  const { event, data } = frame
  for (const id of event.endsWith('Games') ? data.gameIds : data.conditionIds) {
    if (event.startsWith('Subscribe')) ids.add(id)
    else ids.delete(id)
  }
  if (event === 'SubscribeConditions')
    socket.send(JSON.stringify({ event: 'SubscribedToConditions', data: data.conditionIds }))
}

function conditionUpdate(condition: Condition): Update {
  return {
    id: condition.conditionId,
    gameId: condition.game.gameId,
    state: condition.state,
    isPrematchEnabled: condition.isPrematchEnabled,
    isLiveEnabled: condition.isLiveEnabled,
    isCashoutEnabled: false,
    maxConditionPotentialLoss: '1000000',
    maxOutcomePotentialLoss: '1000000',
    outcomes: condition.outcomes.map(({ outcomeId, title, odds, state, hidden }) => ({
      outcomeId: Number(outcomeId),
      title,
      currentOdds: odds,
      turnover: '0',
      state,
      hidden,
    })),
  }
}

function gameUpdate(game: Game): Update {
  return {
    id: game.gameId,
    sportId: game.sport.sportId,
    country: game.country.name,
    league: game.league.name,
    state: game.state,
    startsAt: Number(game.startsAt),
    participants: game.participants.map((participant) => participant.name),
    title: game.title,
  }
}
