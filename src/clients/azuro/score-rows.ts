import { z } from 'zod'
import type { Score } from '../../domain/catalogue.js'
import { id, optional } from '../schemas.js'

/** Numbers may come as strings, and -1 means that there is none. */
const count = z
  .union([z.number(), z.string().regex(/^\d+$/).transform(Number)])
  .pipe(z.number().int().min(0).max(999))

const pair = optional(z.object({ h: count, g: count }))

const entry = z.object({
  id,
  fixture: z.object({ status: z.string(), lastUpdate: optional(z.coerce.number()) }),
  live: optional(
    z.object({
      stats: optional(z.object({ goals: pair })),
      timeline: optional(z.array(optional(z.object({ minute: count })))),
      scoreBoard: optional(
        z.object({
          total: pair,
          sets: pair,
          s1: pair,
          s2: pair,
          s3: pair,
          s4: pair,
          s5: pair,
          state: optional(z.string().regex(/^[A-Z]{1,2}\d?$/)),
          time: optional(z.string().regex(/^\d{1,2}:\d\d$/)),
        }),
      ),
    }),
  ),
})

export interface ScoreUpdate {
  gameId: string
  /** Undefined if the game is not in progress, or its score is not known. */
  score: Score | undefined
  /** When the provider last heard from the game, in Unix milliseconds. */
  at: number | undefined
}

/** One frame of the statistics stream. An entry that cannot be read is passed over. */
export function parseScores(frame: unknown): ScoreUpdate[] {
  return (Array.isArray(frame) ? frame : [])
    .flatMap((each) => entry.safeParse(each).data ?? [])
    .map(({ id: gameId, fixture, live }) => ({
      gameId,
      at: fixture.lastUpdate,
      score: fixture.status === 'In progress' && live ? readScore(live) : undefined,
    }))
}

function readScore({
  stats,
  timeline,
  scoreBoard = {},
}: NonNullable<z.infer<typeof entry>['live']>): Score | undefined {
  const { total, sets, state, time, ...periods } = scoreBoard
  if (sets) {
    const current = periods[`s${sets.h + sets.g + 1}` as keyof typeof periods]
    return {
      home: sets.h,
      away: sets.g,
      clock: [state, current && `${current.h}–${current.g}`].filter(Boolean).join(' '),
    }
  }
  if (total) return { home: total.h, away: total.g, clock: [state, time].filter(Boolean).join(' ') }
  // Football's own clock is not to be trusted, so the minute is that of the latest event.
  const minute = timeline?.[0]?.minute
  return (
    stats?.goals && {
      home: stats.goals.h,
      away: stats.goals.g,
      clock: minute === undefined ? '' : `${minute}'`,
    }
  )
}
