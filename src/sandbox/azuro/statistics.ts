import type { WebSocket } from 'ws'
import { z } from 'zod'
import type { Catalogue } from './catalogue.js'
import type { Game } from './shapes.js'

/** `minute` is football's. `status` and `ageSeconds` make an entry that must not be shown. */
export type ScoreSpec = { home: number; away: number; minute?: number; status?: string; ageSeconds?: number }

const PUSH_MS = 5_000

const Frame = z.object({ action: z.enum(['subscribe', 'unsubscribe']), gameIds: z.array(z.string()) })

const NONE = { h: -1, g: -1 }

/** The statistics stream, with the real one's quirks: numbers as strings, -1 for none, and a football clock that is wrong. */
export class Statistics {
  readonly #scores = new Map<string, ScoreSpec>()
  readonly #subscriptions = new Map<WebSocket, Set<string>>()

  constructor(
    private readonly catalogue: Catalogue,
    private readonly now: () => number,
  ) {}

  accept(socket: WebSocket): void {
    const ids = new Set<string>()
    this.#subscriptions.set(socket, ids)
    const pushing = setInterval(() => this.#push(socket), PUSH_MS)
    socket.on('close', () => {
      clearInterval(pushing)
      this.#subscriptions.delete(socket)
    })
    socket.on('message', (data) => {
      try {
        const { action, gameIds } = Frame.parse(JSON.parse(String(data)))
        for (const id of gameIds) ids[action === 'subscribe' ? 'add' : 'delete'](id)
        this.#push(socket)
      } catch {
        // A bad frame gets no answer.
      }
    })
  }

  setScore(gameId: string, score: ScoreSpec): void {
    this.#scores.set(gameId, score)
    for (const socket of this.#subscriptions.keys()) this.#push(socket)
  }

  #push(socket: WebSocket): void {
    const games = [...(this.#subscriptions.get(socket) ?? [])].flatMap((id) => this.catalogue.game(id) ?? [])
    const entries = games.filter(({ state }) => state === 'Live').map((game) => this.#entry(game))
    if (entries.length > 0) socket.send(JSON.stringify(entries))
  }

  #entry(game: Game): object {
    const usual = game.sport.slug === 'basketball' ? { home: 64, away: 58 } : { home: 1, away: 0 }
    const score: ScoreSpec = this.#scores.get(game.gameId) ?? usual
    const { status = 'In progress', ageSeconds = 0 } = score
    const pair = { h: score.home, g: String(score.away) }
    const minute =
      score.minute ?? Math.min(Math.max(Math.floor((this.now() / 1000 - Number(game.startsAt)) / 60), 1), 90)
    const live: Record<string, object> = {
      football: {
        scoreBoard: {},
        stats: { goals: pair },
        timeline: [{ minute }, { minute: 1 }],
        clock: { clock_seconds: 0 },
      },
      basketball: { scoreBoard: { total: pair, state: 'Q3', time: '04:12', over_time: NONE } },
      tennis: { scoreBoard: { sets: pair, s1: { h: 6, g: 4 }, s2: { h: 2, g: 3 }, s3: NONE, state: 'S2' } },
    }
    return {
      id: game.gameId,
      fixture: { status, lastUpdate: this.now() - ageSeconds * 1000 },
      live: live[game.sport.slug] ?? null,
    }
  }
}
