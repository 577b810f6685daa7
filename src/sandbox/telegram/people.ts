import { randomBytes } from 'node:crypto'
import { type Account, Chat, type ChatMessage } from './chat.js'
import type { Button } from './keyboard.js'
import { detectEntities } from './text.js'
import { PRESS_LIFETIME_MS, type Update } from './updates.js'
import type { Answer, Query, World } from './world.js'

export type Profile = { id: number; firstName: string; languageCode?: string | undefined }

export type GroupProfile = { id: number; title: string; members: readonly User[] }

export type Group = { id: number; title: string }

export type Press = { update: Update; answer(): Answer | undefined }

type MessageRef = Pick<ChatMessage, 'id' | 'chatId'>

/** A person with the Telegram app. The id of their private chat with the bot is their own. */
export class User {
  readonly id: number
  readonly account: Account

  constructor(
    private readonly world: World,
    { id, firstName, languageCode }: Profile,
  ) {
    this.id = id
    this.account = {
      id,
      is_bot: false,
      first_name: firstName,
      ...(languageCode && { language_code: languageCode }),
    }
    if (!world.chats.has(id)) {
      world.chats.set(id, new Chat({ id, type: 'private', first_name: firstName }, new Set([id])))
    }
  }

  /** `date` is in Unix seconds. The update is returned even if privacy mode keeps it from the bot. */
  say(text: string, options: { chatId?: number | undefined; date?: number | undefined } = {}): Update {
    const { world } = this
    const chat = this.chat(options.chatId)
    const date = options.date ?? world.unixTime()
    const content = detectEntities({ text: text.trim(), entities: [] })
    const message = chat.post({ ...content, from: this.account, date, buttons: [] })
    const update = world.updates.number({ message: chat.describe(message.id) })
    if (reachesBot(chat, message, world.bot.username)) world.updates.push(update)
    world.changed()
    return update
  }

  tap(message: MessageRef, button: Button): Press {
    if (button.callback_data === undefined) throw new Error(`"${button.text}" is not a callback button`)
    return this.sendCallback(message, button.callback_data)
  }

  /** The data need not belong to any button of the message: a modified app can send anything. */
  sendCallback(message: MessageRef, data: string): Press {
    const { world } = this
    const described = this.chat(message.chatId).describe(message.id)
    const id = randomBytes(8).readBigUInt64BE().toString()
    const query: Query = { expiresAt: world.now() + PRESS_LIFETIME_MS }
    world.queries.set(id, query)
    const update = world.updates.number({
      callback_query: {
        id,
        from: this.account,
        message: described,
        chat_instance: `${message.chatId}`,
        data,
      },
    })
    return { update: world.updates.push(update), answer: () => query.answer }
  }

  block(): Update {
    this.chat().blocked = true
    return announceMembership(this.world, this.chat(), this.account, 'member', 'kicked')
  }

  unblock(): Update {
    this.chat().blocked = false
    return announceMembership(this.world, this.chat(), this.account, 'kicked', 'member')
  }

  /** Deletes a message of the private chat for both sides. The bot is not told. */
  deleteMessage(messageId: number): void {
    this.chat().messages.delete(messageId)
    this.world.changed()
  }

  private chat(id: number = this.id): Chat {
    const chat = this.world.chats.get(id)
    if (!chat?.members.has(this.id)) throw new Error(`User ${this.id} is not in chat ${id}`)
    return chat
  }
}

/** The first member adds the bot. */
export function createGroup(world: World, { id, title, members }: GroupProfile): Group {
  if (id >= 0 || world.chats.has(id)) throw new Error(`A new group needs an unused negative id, not ${id}`)
  const type = id < -1_000_000_000_000 ? 'supergroup' : 'group'
  const chat = new Chat({ id, type, title }, new Set(members.map((member) => member.id)))
  world.chats.set(id, chat)
  if (members[0]) announceMembership(world, chat, members[0].account, 'left', 'member')
  return { id, title }
}

function announceMembership(world: World, chat: Chat, from: Account, before: string, after: string): Update {
  const member = (status: string): { status: string; user: Account } => ({
    status,
    user: world.bot,
    ...(status === 'kicked' && { until_date: 0 }),
  })
  const change = { old_chat_member: member(before), new_chat_member: member(after) }
  return world.updates.push(
    world.updates.number({ my_chat_member: { chat: chat.info, from, date: world.unixTime(), ...change } }),
  )
}

/** Privacy mode: in a group the bot sees commands that name it, and bare ones once it has posted there. */
function reachesBot(chat: Chat, { text, entities: [first] }: ChatMessage, username: string): boolean {
  if (chat.info.type === 'private') return true
  if (first?.type !== 'bot_command' || first.offset !== 0) return false
  const addressee = text.slice(0, first.length).split('@')[1]
  return addressee === undefined ? chat.botHasPosted : addressee.toLowerCase() === username
}
