import { setTimeout as sleep } from 'node:timers/promises'
import { type Api, GrammyError } from 'grammy'
import type { Update } from 'grammy/types'
import type { Logger } from 'pino'

export const ALLOWED_UPDATES = [
  'message',
  'edited_message',
  'callback_query',
  'inline_query',
  'my_chat_member',
  'chat_member',
] as const

const LONG_POLL_SECONDS = 25

/** While a slow handler holds the offset back, every poll returns at once. This is the pause between them. */
const BUSY_PAUSE_MS = 50

/** Telegram shows 100 updates past the offset, so one slow handler may not hold it back for longer than this. */
const HOLD_MS = 10_000

export interface Poller {
  api: Api
  log: Logger
  signal: AbortSignal
  /** Told whether each poll got an answer. */
  polled(answered: boolean): void
  /** Rejects if the update should be handled again. */
  handle(update: Update): Promise<void>
}

/**
 * Long polling that handles updates concurrently and confirms each only once it is handled, so a crash loses none.
 * grammY's own poller is sequential, and its runner confirms first. Returns once aborted and drained.
 */
export async function poll({ api, log, signal, polled, handle }: Poller): Promise<void> {
  const running = new Map<number, Promise<void>>()
  const seen = new Set<number>()
  let next = 0
  let failing = false
  const holding = new Set<number>()
  const offset = (): number => Math.min(next, ...holding)

  async function handleUntilDone(update: Update): Promise<void> {
    const id = update.update_id
    holding.add(id)
    for (;;) {
      const impatience = setTimeout(() => holding.delete(id), HOLD_MS)
      const handled = await handle(update).then(
        () => true,
        () => false,
      )
      clearTimeout(impatience)
      if (handled) return void holding.delete(id)
      if (signal.aborted) return
      await sleep(500)
    }
  }

  while (!signal.aborted) {
    const from = offset()
    // After a failure it does not wait for an update, so that recovery shows at once.
    const request: Parameters<Api['getUpdates']>[0] = {
      offset: from,
      timeout: failing ? 0 : LONG_POLL_SECONDS,
      allowed_updates: ALLOWED_UPDATES,
    }
    const updates: Update[] | undefined = await api
      .getUpdates(request, signal as Parameters<Api['getUpdates']>[1])
      .catch(async (error) => {
        if (signal.aborted) return undefined
        polled(false)
        log.warn({ error }, 'cannot fetch updates')
        const seconds = (error instanceof GrammyError && error.parameters.retry_after) || 1
        return sleep(seconds * 1000, undefined, { signal }).catch(() => undefined)
      })
    failing = !updates
    if (!updates) continue
    polled(true)
    for (const id of seen) if (id < from) seen.delete(id)
    const fresh = updates.filter((update) => !seen.has(update.update_id))
    for (const update of fresh) {
      const id = update.update_id
      seen.add(id)
      // After a quiet week ids start again at random, so this follows the latest and not the highest.
      next = id + 1
      running.set(
        id,
        handleUntilDone(update).finally(() => running.delete(id)),
      )
    }
    if (holding.size > 0) await Promise.race([Promise.all(running.values()), sleep(BUSY_PAUSE_MS)])
  }
  await Promise.all(running.values())
  if (next > 0) await api.getUpdates({ offset: offset(), limit: 1, timeout: 0 }).catch(() => {})
}
