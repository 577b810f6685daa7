import { setTimeout as sleep } from 'node:timers/promises'
import { type Api, GrammyError } from 'grammy'
import type { Update } from 'grammy/types'
import type { Logger } from 'pino'
import type { Inbox } from './inbox.js'

export const ALLOWED_UPDATES = [
  'message',
  'edited_message',
  'callback_query',
  'inline_query',
  'my_chat_member',
  'chat_member',
] as const

const LONG_POLL_SECONDS = 25

/** How long the next poll waits for handlers to finish. Updates that take longer are stored. */
const GRACE_MS = 50

/** A browsing tap takes two calls to Telegram and little else, so waiting for those spares a write to Postgres. */
const BROWSING_GRACE_MS = 300

const RETRY_MS = 500

export interface Poller {
  api: Api
  inbox: Inbox
  log: Logger
  signal: AbortSignal
  isBrowsingTap(update: Update): boolean
  /** Told whether each poll got an answer. */
  polled(answered: boolean): void
}

/**
 * Long polling that confirms an update only once the inbox has handled or stored it, so a crash loses none. The
 * offset is never held back for a slow handler: Telegram gives a poll that repeats its offset a single update.
 * grammY's own poller is sequential, and its runner confirms first. Returns once aborted.
 */
export async function poll({ api, inbox, log, signal, isBrowsingTap, polled }: Poller): Promise<void> {
  const pause = (ms: number): Promise<undefined> => sleep(ms, undefined, { signal }).catch(() => undefined)
  let offset = 0
  let failing = false

  while (!signal.aborted) {
    // After a failure it does not wait for an update, so that recovery shows at once.
    const request: Parameters<Api['getUpdates']>[0] = {
      offset,
      timeout: failing ? 0 : LONG_POLL_SECONDS,
      allowed_updates: ALLOWED_UPDATES,
    }
    const updates: Update[] | undefined = await api
      .getUpdates(request, signal as Parameters<Api['getUpdates']>[1])
      .catch((error) => {
        if (signal.aborted) return undefined
        polled(false)
        log.warn({ error }, 'cannot fetch updates')
        return pause(((error instanceof GrammyError && error.parameters.retry_after) || 1) * 1000)
      })
    failing = !updates
    if (updates) polled(true)
    const last = updates?.at(-1)
    if (!updates || !last) continue
    try {
      await inbox.accept(updates, updates.some(isBrowsingTap) ? BROWSING_GRACE_MS : GRACE_MS)
      // After a quiet week ids start again at random, so this follows the latest and not the highest.
      offset = last.update_id + 1
    } catch {
      await pause(RETRY_MS)
    }
  }
  if (offset > 0) await api.getUpdates({ offset, limit: 1, timeout: 0 }).catch(() => {})
}
