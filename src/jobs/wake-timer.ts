/** Lets one loop sleep until it is needed. */
export interface WakeTimer {
  /** Ends the sleep in this long. If the loop is awake by then, its next sleep ends at once. */
  wakeIn(ms: number): void
  sleep(atMostMs: number): Promise<void>
}

export function createWakeTimer(signal: AbortSignal): WakeTimer {
  let hasRung = false
  let wake: (() => void) | undefined

  function ring(): void {
    hasRung = true
    wake?.()
  }
  signal.addEventListener('abort', ring)

  return {
    wakeIn(ms) {
      if (ms > 0) setTimeout(ring, ms).unref()
      else ring()
    },
    async sleep(atMostMs) {
      if (!hasRung && atMostMs > 0) {
        const timer = setTimeout(ring, atMostMs)
        await new Promise<void>((resolve) => {
          wake = resolve
        })
        clearTimeout(timer)
      }
      hasRung = false
    },
  }
}
