import { waitAtMost } from '../../domain/deadline.js'
import { DAY_MS } from '../../domain/durations.js'
import { unlessDown } from '../../domain/service-error.js'
import { createCache } from '../cache.js'
import { buildFixture, type Fixture } from './fixtures.js'
import type { Gamma } from './gamma.js'
import type { LeagueRow } from './gamma-rows.js'
import { isThin } from './prices.js'

const HOUR_MS = 3_600_000

/** The games that are listed: those that may still be in play, and those of the next two weeks. */
const SINCE_MS = 12 * HOUR_MS
const AHEAD_MS = 14 * DAY_MS

/** Reading every page can take seconds. A player waits this long for that, and then gets the last reading if it is recent. */
const PATIENCE_MS = 1_000
const RECENT_MS = 5 * 60_000

/** After a failure, Gamma is left alone for this long however many players ask. */
const RETRY_MS = 5_000

export interface ScheduledFixture extends Fixture {
  /** Gamma's `gameId`, under which it finds the event together with its children. */
  gammaGameId: string | undefined
  /** The game's own event, and for football the child that has its spreads and totals. */
  eventIds: string[]
}

/** By game id, soonest first. */
export type Schedule = ReadonlyMap<string, ScheduledFixture>

/** One reading of all the games, which every list, search and score is served from. Nothing is read while nobody asks. */
export function createSchedule(gamma: Gamma, refreshMs: number, now: () => number): () => Promise<Schedule> {
  const leagues = createCache<LeagueRow[]>({ max: 1, freshMs: () => HOUR_MS, now })
  let last: { schedule: Schedule; at: number } | undefined
  let attempt: { reading: Promise<Schedule>; nextAt: number } | undefined

  async function read(): Promise<Schedule> {
    // Whole hours keep the URL the same, so that Gamma's own cache can serve it.
    const hour = now() - (now() % HOUR_MS)
    const [events, known] = await Promise.all([
      gamma.listEvents(new Date(hour - SINCE_MS), new Date(hour + AHEAD_MS)),
      leagues.get('all', gamma.leagues).catch(unlessDown),
    ])
    const children = new Map(
      events
        .filter(({ slug }) => slug?.endsWith('-more-markets'))
        .map((child) => [child.parentEventId, child.id]),
    )
    const fixtures = events.flatMap((event): ScheduledFixture[] => {
      const fixture = buildFixture(event, known?.value ?? [])
      if (
        !fixture ||
        (fixture.game.state === 'prematch' && event.liquidity !== undefined && isThin(event.liquidity))
      )
        return []
      const eventIds = [event.id, children.get(event.id)].filter((id) => id !== undefined)
      return [{ ...fixture, gammaGameId: event.gameId, eventIds }]
    })
    fixtures.sort((a, b) => a.game.startsAt - b.game.startsAt)
    last = { schedule: new Map(fixtures.map((fixture) => [fixture.game.id, fixture])), at: now() }
    return last.schedule
  }

  function begin(): NonNullable<typeof attempt> {
    const begun = { reading: read(), nextAt: Number.POSITIVE_INFINITY }
    begun.reading.then(
      () => Object.assign(begun, { nextAt: now() + refreshMs }),
      () => Object.assign(begun, { nextAt: now() + Math.min(RETRY_MS, refreshMs) }),
    )
    return begun
  }

  return async () => {
    if (!attempt || now() >= attempt.nextAt) attempt = begin()
    const recent = last && now() - last.at < RECENT_MS ? last.schedule : undefined
    return recent ? ((await waitAtMost(PATIENCE_MS, attempt.reading)) ?? recent) : attempt.reading
  }
}
