import { LRUCache } from 'lru-cache'
import type { Listener } from '../db/listener.js'
import type { Session } from './session.js'

const MAX_SESSIONS = 50_000

/** A player who keeps browsing is read again this often, which also records that they are still here. */
const LIFE_MS = 5 * 60_000

interface Entry {
  messageId: number | undefined
  /** Undefined while it is being read. */
  session: Session | undefined
}

/**
 * Sessions for browsing, which then needs no query. A trigger on each table behind a session notifies every instance
 * of a change, and the cache is used only while those notifications are known to arrive. No money depends on it.
 */
export interface SessionCache {
  get(playerId: number, messageId: number | undefined): Session | undefined
  /** Keeps what `read` returns, unless the player's rows change while it runs. */
  fill(
    playerId: number,
    messageId: number | undefined,
    read: () => Promise<Session | undefined>,
  ): Promise<Session | undefined>
  forget(playerId: number): void
}

/** Whether nothing is waiting for the player's next tap, such as a question that the tap would end. */
export function isAtRest({ dialog, challenge, onLiveOdds, chatQueueClosed }: Session): boolean {
  return !dialog && !challenge && !onLiveOdds && !chatQueueClosed
}

export function createSessionCache(listener: Listener): SessionCache {
  // With `max`, the cache would take all of its memory at once.
  const entries = new LRUCache<number, Entry>({
    maxSize: MAX_SESSIONS,
    sizeCalculation: () => 1,
    ttl: LIFE_MS,
    ttlResolution: 1_000,
  })
  listener.on('sideline_session', (playerId) => entries.delete(Number(playerId)))
  listener.on('lost', () => entries.clear())
  return {
    get(playerId, messageId) {
      const entry = listener.isListening() ? entries.get(playerId) : undefined
      return entry?.session && entry.messageId === messageId && isAtRest(entry.session)
        ? entry.session
        : undefined
    },
    async fill(playerId, messageId, read) {
      // The entry is added before the read, so that a notification during the read removes it.
      const entry: Entry = { messageId, session: undefined }
      if (listener.isListening()) entries.set(playerId, entry)
      else entries.delete(playerId)
      entry.session = await read()
      return entry.session
    },
    forget: (playerId) => entries.delete(playerId),
  }
}
