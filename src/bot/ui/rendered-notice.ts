import type { Unsent } from '../../jobs/outbox.js'
import type { Screen } from './screen.js'

/** A notice put into words. */
export interface RenderedNotice {
  screen: Screen
  /** The card that it updates. If that message is gone, `moved` is told of the one sent in its place. */
  card?: { messageId: number | null; moved(messageId: number): Promise<void> }
}

export interface Delivery {
  /** The notices that need no further sending. */
  served: readonly Unsent[]
  /** How long to leave the chat alone. */
  restMs: number
}
