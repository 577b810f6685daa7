import { Chat } from './chat.js'
import { FloodControl } from './flood.js'
import { InlineQueries } from './inline-queries.js'
import type { ChatInfo } from './message.js'
import type { Params } from './params.js'
import { Updates } from './updates.js'
import type { Webhook } from './webhook.js'

export type Answer = { text?: string; showAlert?: boolean; url?: string }

export type Query = { expiresAt: number; answer?: Answer }

export type Command = { command: string; description: string }

/** One method of the Bot API. It returns the reply's `result` or throws a `Refusal`. */
export type Method = (world: World, params: Params, signal: AbortSignal) => unknown

/** Everything that one Bot API server knows. */
export class World {
  readonly chats = new Map<number, Chat>()
  /** The button presses that have no answer yet, by query id. */
  readonly queries = new Map<string, Query>()
  readonly menus = new Map<string, Command[]>()
  readonly listeners = new Set<() => void>()
  readonly updates: Updates
  readonly inlineQueries: InlineQueries
  readonly flood: FloodControl | undefined
  webhook: Webhook | undefined
  /** The latest setWebhook call that was let in, and whether it is still being answered. */
  webhookChange = { at: 0, running: false }

  constructor(
    readonly now: () => number,
    floodLimits: boolean,
  ) {
    this.updates = new Updates(now, () => this.webhook?.pump())
    this.inlineQueries = new InlineQueries(now)
    this.flood = floodLimits ? new FloodControl(now) : undefined
  }

  openChat(info: ChatInfo): Chat {
    if (this.chats.has(info.id)) throw new Error(`There is a chat ${info.id} already`)
    const chat = new Chat(info, () => this.unixTime())
    this.chats.set(info.id, chat)
    return chat
  }

  unixTime(): number {
    return Math.floor(this.now() / 1000)
  }

  changed(): void {
    for (const listener of [...this.listeners]) listener()
  }
}
