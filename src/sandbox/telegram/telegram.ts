import { listen } from '../listen.js'
import { botApi, type Call } from './api.js'
import type { ChatMessage } from './chat.js'
import { menuFor } from './menu.js'
import { createGroup, type Group, type GroupProfile, type Profile, User } from './people.js'
import type { Update } from './updates.js'
import { type Command, World } from './world.js'

export type { ChatMessage } from './chat.js'
export type { Button } from './keyboard.js'
export type { Press, User } from './people.js'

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
  /** Makes every unanswered press too old to answer. */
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
  const token = `${world.bot.id}:${'sandbox'.repeat(5)}`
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
    username: world.bot.username,
    calls,
    user: (profile) => new User(world, profile),
    group: (profile) => createGroup(world, profile),
    messages: (chatId) => [...(world.chats.get(chatId)?.messages.values() ?? [])],
    redeliver: (update, { freshId = false } = {}) =>
      world.updates.push(freshId ? world.updates.number(update) : update, !freshId),
    expireQueries: () => world.queries.clear(),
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
