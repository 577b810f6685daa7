import { waitAtMost } from '../../domain/deadline.js'
import type { AzuroFeed } from './feed.js'
import { createOutage, type Outage } from './outage.js'

/** How long a screen waits for the first answer of a feed that is slow. */
const FIRST_ANSWER_MS = 1_500

/** Whether Azuro is in business, as this instance sees it. */
export interface AzuroHealth {
  /** False while the feed has not answered since the start or for a minute, or lists no game. */
  isTakingBets(): Promise<boolean>
  /** The same, but undefined until the feed's first request has ended. */
  verdict(): boolean | undefined
  /** Whether the feed or the order API is failing, and it is past the point of trying again in a minute. */
  isLongOutage(): boolean
  stop(): Promise<void>
}

/** For a bot that takes no real-money bets, and so has no reason to ask. */
export const AZURO_NOT_USED: AzuroHealth = {
  isTakingBets: async () => false,
  verdict: () => undefined,
  isLongOutage: () => false,
  stop: async () => {},
}

/** Asks the feed at intervals, so that no screen has to wait for a feed that is gone. */
export function watchAzuro(
  feed: AzuroFeed,
  orderOutage: Outage,
  now: () => number,
  everyMs: number,
): AzuroHealth {
  const feedOutage = createOutage(now)
  /** The feed's last answer. */
  let hasGames: boolean | undefined
  let asked = false
  let stopped = false
  let timer: NodeJS.Timeout | undefined

  async function probe(): Promise<void> {
    hasGames = await feedOutage.watch(feed.hasGames()).catch(() => hasGames)
    asked = true
    if (!stopped) timer = setTimeout(probe, everyMs)
  }
  const firstAnswer = probe()
  const feedIsGone = (): boolean => hasGames === undefined || feedOutage.isLong()
  const verdict = (): boolean | undefined => (asked ? !feedIsGone() && hasGames : undefined)

  return {
    verdict,
    async isTakingBets() {
      if (!asked) await waitAtMost(FIRST_ANSWER_MS, firstAnswer)
      return verdict() ?? false
    },
    isLongOutage: () => feedIsGone() || orderOutage.isLong(),
    async stop() {
      stopped = true
      clearTimeout(timer)
    },
  }
}
