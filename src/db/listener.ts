import { randomUUID } from 'node:crypto'
import { EventEmitter } from 'node:events'
import { sql } from 'drizzle-orm'
import type pg from 'pg'
import { waitAtMost } from '../domain/deadline.js'
import type { Db } from './database.js'
import { createClient } from './drivers.js'

/**
 * Triggers notify the first two. `sideline_session` carries the id of a player whose session has changed, and
 * `sideline_activity` says that there may be new work: a notice, a hint of a deposit, or a player who has been seen.
 */
const CHANNELS = ['sideline_session', 'sideline_activity', 'sideline_echo'] as const

const ECHO_EVERY_MS = 10_000

/** A connection can die without a word, so it is believed only this long after an echo. */
const TRUST_MS = 15_000

/** A connection that has had no echo for this long is replaced. Behind a pooler that shares connections, none ever comes. */
const REPLACE_AFTER_MS = 60_000

const CLOSE_MS = 500

interface ListenerEvents {
  sideline_session: [playerId: string]
  sideline_activity: []
  /** Notifications may have been missed. */
  lost: []
}

/** Hears Postgres's notifications, from every instance. Nothing may depend on it that `isListening` does not guard. */
export interface Listener extends Pick<EventEmitter<ListenerEvents>, 'on'> {
  /** True while notifications are known to arrive, because one that this instance sent has come back lately. */
  isListening(): boolean
  stop(): Promise<void>
}

export function startListener(db: Db, url: string): Listener {
  const events = new EventEmitter<ListenerEvents>()
  const ownEcho = randomUUID()
  let client: pg.Client | undefined
  let connectedAt = 0
  let echoAt = Number.NEGATIVE_INFINITY
  let checking: Promise<void> | undefined

  async function disconnect(which = client): Promise<void> {
    if (!which || which !== client) return
    client = undefined
    echoAt = Number.NEGATIVE_INFINITY
    events.emit('lost')
    await waitAtMost(CLOSE_MS, which.end()).catch(() => {})
  }

  async function connect(): Promise<void> {
    const opened = createClient(url)
    client = opened
    connectedAt = performance.now()
    opened.on('error', () => disconnect(opened)).on('end', () => disconnect(opened))
    opened.on('notification', ({ channel, payload = '' }) => {
      if (channel === 'sideline_session') events.emit(channel, payload)
      else if (channel === 'sideline_activity') events.emit(channel)
      else if (payload === ownEcho && opened === client) echoAt = performance.now()
    })
    await opened.connect()
    await opened.query(CHANNELS.map((channel) => `listen ${channel}`).join(';'))
  }

  async function check(): Promise<void> {
    if (performance.now() - Math.max(echoAt, connectedAt) > REPLACE_AFTER_MS) await disconnect()
    if (!client) await connect()
    // The echo is sent on another connection, as a change would be.
    await db.execute(sql`select pg_notify('sideline_echo', ${ownEcho})`)
  }

  function startCheck(): void {
    checking ??= waitAtMost(TRUST_MS, check())
      .catch(() => disconnect())
      .finally(() => {
        checking = undefined
      })
  }

  startCheck()
  const timer = setInterval(startCheck, ECHO_EVERY_MS)
  return {
    on: events.on.bind(events),
    isListening: () => performance.now() - echoAt < TRUST_MS,
    async stop() {
      clearInterval(timer)
      if (checking) await waitAtMost(CLOSE_MS, checking)
      await disconnect()
    },
  }
}
