import type { Logger } from 'pino'

interface Part {
  stop(): Promise<void>
}

/** What has been started, so that it can be stopped in the opposite order. */
export interface Parts extends Part {
  keep<Kept extends Part>(part: Kept): Kept
}

/** Once `signal` is aborted, keeping a part throws, which ends a start that is no longer wanted. */
export function createParts(log: Logger, signal?: AbortSignal): Parts {
  const started: Part[] = []
  return {
    keep(part) {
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
