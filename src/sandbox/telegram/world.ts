import type { Account, Chat } from './chat.js'
import { FloodControl } from './flood.js'
import type { Params } from './params.js'
import { Updates } from './updates.js'
import type { Webhook } from './webhook.js'

export type Answer = { text?: string; showAlert?: boolean }

export type Query = { expiresAt: number; answer?: Answer }

export type Command = { command: string; description: string }

/** One method of the Bot API. It returns the reply's `result` or throws a `Refusal`. */
export type Method = (world: World, params: Params, signal: AbortSignal) => unknown

/** Everything that one Bot API server knows. */
export class World {
  readonly bot = {
    id: 7_000_000_001,
    is_bot: true,
    first_name: 'Sideline',
    username: 'sideline_sandbox_bot',
  } satisfies Account
  readonly chats = new Map<number, Chat>()
  /** The button presses that have no answer yet, by query id. */
  readonly queries = new Map<string, Query>()
  readonly menus = new Map<string, Command[]>()
  readonly listeners = new Set<() => void>()
  readonly updates: Updates
  readonly flood: FloodControl | undefined
  webhook: Webhook | undefined

  constructor(
    readonly now: () => number,
    floodLimits: boolean,
  ) {
    this.updates = new Updates(now, () => this.webhook?.pump())
    this.flood = floodLimits ? new FloodControl(now) : undefined
  }

  unixTime(): number {
    return Math.floor(this.now() / 1000)
  }

  changed(): void {
    for (const listener of [...this.listeners]) listener()
  }
}
