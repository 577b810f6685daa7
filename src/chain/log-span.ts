/** How many log requests must be served before a narrowed span is doubled. */
const PATIENCE = { least: 4, most: 256 }

/** The widest block range to ask one provider for. It narrows on a refusal or a timeout, and grows back. */
export interface LogSpan {
  blocks(): number
  /** A request for `asked` blocks was too much. `named` is the provider's own limit, if it gave one. */
  narrow(asked: number, named?: number): void
  served(): void
}

export function createLogSpan(widest: number): LogSpan {
  let blocks = widest
  let patience = PATIENCE.least
  let served = 0
  let hasGrown = false
  return {
    blocks: () => blocks,
    narrow(asked, named) {
      const limit = named && named < asked ? named : undefined
      blocks = Math.min(blocks, limit ?? Math.max(Math.floor(asked / 2), 1))
      // A limit that is named, or met again after growing, is probably for good, so it is tested less often.
      if (limit) patience = PATIENCE.most
      else if (hasGrown) patience = Math.min(patience * 2, PATIENCE.most)
      served = 0
      hasGrown = false
    },
    served() {
      if (blocks === widest || ++served < patience) return
      // The last growth held, so whatever narrowed the span has passed.
      if (hasGrown) patience = PATIENCE.least
      blocks = Math.min(blocks * 2, widest)
      served = 0
      hasGrown = true
    },
  }
}
