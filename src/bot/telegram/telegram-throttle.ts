import { throttle } from '../../jobs/throttle.js'
import type { JobDeps } from '../../jobs/worker.js'

/** Call it before any message or edit that nobody has just asked for. Replies to taps are not throttled. */
export function throttleTelegram(deps: JobDeps): Promise<void> {
  return throttle(deps, 'telegram', deps.timings.overallGap)
}
