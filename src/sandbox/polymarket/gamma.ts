import { gzipSync } from 'node:zlib'
import { type Context, Hono } from 'hono'
import { LRUCache } from 'lru-cache'
import type { Exchange } from './exchange.js'
import type { GammaEvent, Market } from './shapes.js'

const DEFAULT_LIMIT = 20
const MAX_LIMIT = 100
const CACHE_MS = 300_000

/** Polymarket's Gamma API. As the real one does, it ignores a filter that it does not know. */
export function gammaApp(exchange: Exchange, now: () => number): Hono {
  const { events, leagues } = exchange.listing
  const cache = new LRUCache<string, { body: Buffer<ArrayBuffer>; at: number }>({ max: 1_000 })

  function reply(c: Context, body: unknown): Response {
    const held = exchange.cachesReplies ? cache.get(c.req.url) : undefined
    const sent =
      held && now() - held.at < CACHE_MS ? held : { body: gzipSync(JSON.stringify(body)), at: now() }
    cache.set(c.req.url, sent)
    return c.body(sent.body, 200, { 'content-type': 'application/json', 'content-encoding': 'gzip' })
  }

  return new Hono()
    .use(async (c, next) => {
      if (!c.req.header('user-agent')) return c.text('Forbidden', 403)
      return c.req.header('accept-encoding')?.includes('gzip') ? next() : c.text('Not Acceptable', 406)
    })
    .get('/sports', (c) => reply(c, leagues))
    .get('/events/keyset', (c) => {
      const found = events.filter((event) => matchesEvent(c, event))
      if (c.req.query('order') === 'startTime') {
        const direction = c.req.query('ascending') === 'true' ? 1 : -1
        found.sort((a, b) => (a.startTime ?? '').localeCompare(b.startTime ?? '') * direction)
      }
      const shown = found.map(({ markets, ...event }) =>
        c.req.query('include_markets') === 'false'
          ? event
          : { ...event, markets: markets.filter((market) => matchesVersion(c, market)) },
      )
      return reply(c, page(c, 'events', shown))
    })
    .get('/events/:id', (c) => {
      const event = events.find(({ id }) => id === c.req.param('id'))
      return event ? reply(c, event) : c.json({ error: 'id not found' }, 404)
    })
    .get('/markets/keyset', (c) => {
      const ids = c.req.queries('id')
      if (ids && ids.length > MAX_LIMIT) return c.json({ error: 'too many ids' }, 422)
      const closed = c.req.query('closed') ?? 'false'
      const found = events
        .flatMap(({ markets, ...event }) => markets.map((market) => ({ ...market, events: [event] })))
        .filter((market) => (ids?.includes(market.id) ?? true) && matchesVersion(c, market))
        .filter((market) => (closed === 'any' && ids) || String(market.closed) === closed)
      return reply(c, page(c, 'markets', found))
    })
}

function matchesVersion(c: Context, { version = 'v1' }: Market): boolean {
  return (c.req.queries('version') ?? ['v1']).includes(String(version))
}

function matchesEvent(c: Context, event: GammaEvent): boolean {
  const { tag_id: tag, closed, game_id: gameId, start_time_min: from, start_time_max: to } = c.req.query()
  const start = Date.parse(event.startTime ?? '')
  return (
    (!tag || event.tags.some(({ id }) => id === tag)) &&
    (!closed || String(event.closed) === closed) &&
    (!gameId || String(event.gameId) === gameId) &&
    (!from || start >= Date.parse(from)) &&
    (!to || start <= Date.parse(to)) &&
    (event.markets.length === 0 || event.markets.some((market) => matchesVersion(c, market)))
  )
}

function page(c: Context, key: string, all: readonly object[]): object {
  const first = Number(atob(c.req.query('after_cursor') ?? ''))
  const end = first + Math.min(Number(c.req.query('limit') ?? DEFAULT_LIMIT), MAX_LIMIT)
  return { [key]: all.slice(first, end), ...(end < all.length && { next_cursor: btoa(String(end)) }) }
}
