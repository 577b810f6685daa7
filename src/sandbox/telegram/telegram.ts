import { listen } from '../listen.js'
import { BOT } from './account.js'
import { botApi, type Call } from './api.js'
import { Group, type GroupProfile } from './group.js'
import { menuFor } from './menu.js'
import type { ChatMessage } from './message.js'
import type { Update } from './updates.js'
import { type Profile, User } from './user.js'
import { type Command, World } from './world.js'

export type { Group } from './group.js'
export type { InlineResult } from './inline-queries.js'
export type { ChatMessage } from './message.js'
export type { User } from './user.js'

export type Telegram = {
  /** For `TELEGRAM_API_ROOT`. */
  url: string
  token: string
  username: string
  /** Every Bot API call but `getUpdates`, oldest first. */
  calls: readonly Call[]
  user(profile: Profile): User
  group(profile: GroupProfile): Group
  /** The chat as it now stands, oldest message first. */
  messages(chatId: number): ChatMessage[]
  /** Delivers an update again. A press keeps its query id, so it can still be answered only once. */
  redeliver(update: Update, options?: { freshId?: boolean }): Update
  /** Makes every unanswered press and inline query too old to answer. */
  expireQueries(): void
  commands(languageCode?: string, chat?: 'private' | 'group'): Command[]
  /** Calls the listener after every logged call and every change that a user makes to a chat. */
  onChange(listener: () => void): () => void
  stop(): Promise<void>
}

/** A Bot API server for one bot, on loopback. `now` is in milliseconds. */
export async function startTelegram(
  options: { now?: () => number; floodLimits?: boolean } = {},
): Promise<Telegram> {
  const world = new World(options.now ?? Date.now, options.floodLimits ?? false)
  const token = `${BOT.id}:${'sandbox'.repeat(5)}`
  const calls: Call[] = []
  const listening = await listen(
    botApi(world, token, (call) => {
      calls.push(call)
      world.changed()
    }),
  )

  return {
    url: listening.url,
    token,
    username: BOT.username,
    calls,
    user: (profile) => new User(world, profile),
    group: (profile) => new Group(world, profile),
    messages: (chatId) => [...(world.chats.get(chatId)?.messages.values() ?? [])],
    redeliver: (update, { freshId = false } = {}) =>
      world.updates.push(freshId ? world.updates.number(update) : update, !freshId),
    expireQueries() {
      world.queries.clear()
      world.inlineQueries.expire()
    },
    commands: (languageCode = '', chat = 'private') => menuFor(world, languageCode, chat),
    onChange(listener) {
      world.listeners.add(listener)
      return () => void world.listeners.delete(listener)
    },
    async stop() {
      world.webhook?.stop()
      await listening.close()
    },
  }
}
