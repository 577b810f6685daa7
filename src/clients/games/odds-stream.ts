import type { Condition } from '../../domain/catalogue.js'

export interface ConditionUpdate {
  id: string
  state: Condition['state']
  /** `active` is undefined if the update does not say. */
  outcomes: { outcomeId: string; odds: bigint; active: boolean | undefined; hidden: boolean }[]
}

export interface StreamListener {
  condition(update: ConditionUpdate): void
  /** The game has changed, or updates to it may have been missed. */
  outdated(gameId: string): void
}

/** It sends changes only, so a game is read from the feed first and then followed here. */
export interface OddsStream {
  follow(gameId: string, conditionIds: readonly string[]): void
  unfollow(gameId: string): void
  isOpen(): boolean
  stop(): void
}

/** For a feed that has none. */
export const NO_STREAM: OddsStream = { follow() {}, unfollow() {}, isOpen: () => false, stop() {} }
