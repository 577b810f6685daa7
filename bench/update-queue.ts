/** Telegram gives a single update to a poll that repeats the last one's offset within this time. */
const REPEAT_MS = 500

interface Update {
  update_id: number
}

/** One bot's updates, as `getUpdates` serves them. */
export interface UpdateQueue {
  push(update: Update): void
  poll(request: { offset?: number; limit?: number; timeout?: number }): Promise<Update[]>
}

export function createUpdateQueue(): UpdateQueue {
  let updates: Update[] = []
  let last = { offset: Number.NaN, at: 0 }
  let wake: (() => void) | undefined
  return {
    push(update) {
      updates.push(update)
      wake?.()
    },
    async poll({ offset = 0, limit = 100, timeout = 0 }) {
      const isRepeat = offset === last.offset && performance.now() - last.at < REPEAT_MS
      last = { offset, at: performance.now() }
      updates = updates.filter(({ update_id }) => update_id >= offset)
      if (updates.length === 0) {
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, timeout * 1000).unref()
          wake = () => {
            wake = undefined
            clearTimeout(timer)
            resolve()
          }
        })
      }
      return updates.slice(0, isRepeat ? 1 : limit)
    },
  }
}
