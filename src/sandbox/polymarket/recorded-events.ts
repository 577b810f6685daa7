import { listUnder, parseSaved, type SavedReply } from '../feed-folder.js'
import { GammaEvent, type GammaListing, Market, toGameStartTime } from './shapes.js'

const HOUR_MS = 3_600_000

const has = (key: string, value: unknown): boolean =>
  typeof value === 'object' && value !== null && key in value

/** The events in saved replies of Gamma's: lists, pages and single rows of events, markets or leagues. Undefined if they have none. */
export function recordedEvents(saved: readonly SavedReply[], now: number): GammaListing | undefined {
  const events = new Map<string, GammaEvent>()
  const leagues: unknown[] = []
  for (const { file, reply } of saved) {
    const isRow = has('id', reply)
    for (const row of Array.isArray(reply)
      ? reply
      : isRow
        ? [reply]
        : [...listUnder('events', reply), ...listUnder('markets', reply)]) {
      if (has('question', row) && has('outcomes', row))
        addMarket(events, parseSaved(Market, row, `a market in ${file}`), file)
      else if (has('title', row) && has('markets', row)) {
        const event = parseSaved(GammaEvent, row, `an event in ${file}`)
        events.set(event.id, event)
      } else if (has('ordering', row) && has('series', row)) leagues.push(row)
    }
  }
  if (events.size === 0) return undefined
  bringUpToDate([...events.values()], now)
  return { events: [...events.values()], leagues }
}

/** A market that was saved alone names its event, if it has one. */
function addMarket(
  events: Map<string, GammaEvent>,
  { events: parents, ...market }: Market,
  file: string,
): void {
  const [parent = { id: market.id, title: market.question }] = Array.isArray(parents) ? parents : []
  const named = parseSaved(GammaEvent, parent, `the event of a market in ${file}`)
  const event = events.get(named.id) ?? named
  event.markets = [...event.markets.filter(({ id }) => id !== market.id), market]
  events.set(event.id, event)
}

/** Games yet to start move together by whole hours, to two hours ahead or more. Live ones have just begun. */
function bringUpToDate(events: readonly GammaEvent[], now: number): void {
  const startOf = ({ startTime }: GammaEvent): number => Date.parse(startTime ?? '')
  const open = events.filter((event) => !event.closed && !event.ended && !Number.isNaN(startOf(event)))
  const waiting = open.filter((event) => !event.live).toSorted((a, b) => startOf(a) - startOf(b))
  const earliest = waiting[0] ? startOf(waiting[0]) : now
  const delay = Math.max(0, Math.ceil((now + 2 * HOUR_MS - earliest) / HOUR_MS) * HOUR_MS)
  for (const event of open) {
    // Recordings can be months apart, and a game that is months ahead would not be listed.
    const ahead = Math.min(startOf(event) + delay, now + 7 * 24 * HOUR_MS)
    event.startTime = new Date(event.live ? now - HOUR_MS / 2 : ahead).toISOString()
    for (const market of event.markets) market.gameStartTime = toGameStartTime(event.startTime)
  }
}
