import type { Logger } from 'pino'

interface Part {
  stop(): Promise<void>
}

/** What has been started, so that it can be stopped in the opposite order. */
export interface Lifecycle extends Part {
  add<Kept extends Part>(part: Kept): Kept
}

/** Once `signal` is aborted, adding a part throws, which ends a start that is no longer wanted. */
export function createLifecycle(log: Logger, signal?: AbortSignal): Lifecycle {
  const started: Part[] = []
  return {
    add(part) {
      started.push(part)
      signal?.throwIfAborted()
      return part
    },
    async stop() {
      for (const part of started.splice(0).reverse()) {
        await part.stop().catch((error) => log.warn({ error }, 'a part did not stop cleanly'))
      }
    },
  }
}
