/** An outage is taken for a passing fault until it has lasted this long. */
const LONG_OUTAGE_MS = 60_000

/** Times how long one service has been failing. */
export interface Outage {
  /** Notes whether a request was answered, and passes its result on. */
  watch<T>(request: Promise<T>): Promise<T>
  /** Whether the last request failed, and none has been answered since one failed a minute or more ago. */
  isLong(): boolean
}

export function createOutage(now: () => number): Outage {
  let failingSince: number | undefined
  return {
    async watch(request) {
      const askedAt = now()
      try {
        const result = await request
        failingSince = undefined
        return result
      } catch (error) {
        failingSince ??= askedAt
        throw error
      }
    },
    isLong: () => failingSince !== undefined && now() - failingSince >= LONG_OUTAGE_MS,
  }
}
