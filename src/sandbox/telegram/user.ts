import { createHash, randomBytes } from 'node:crypto'
import { type Account, BOT } from './account.js'
import type { Chat } from './chat.js'
import { changeStatus, publish } from './delivery.js'
import type { InlineAnswer, InlineResult } from './inline-queries.js'
import type { Button } from './keyboard.js'
import { isPresent } from './member.js'
import type { ChatMessage } from './message.js'
import { typedText } from './text.js'
import { PRESS_LIFETIME_MS, type Update } from './updates.js'
import type { Answer, Query, World } from './world.js'

const MAX_INLINE_QUERY = 256

export type Profile = { id: number; firstName: string; languageCode?: string | undefined }

type Press = { update: Update; answer(): Answer | undefined }

/** There is no update when the answer comes from Telegram's cache. */
type Inquiry = { update: Update | undefined; answer(): InlineAnswer | undefined }

type MessageRef = Pick<ChatMessage, 'id' | 'chatId'>

type SayOptions = {
  chatId?: number | undefined
  threadId?: number | undefined
  /** The id of the message that this one answers. */
  replyTo?: number | undefined
  /** Unix seconds. */
  date?: number | undefined
}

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
    if (world.chats.has(id)) return
    const chat = world.openChat({ id, type: 'private', first_name: firstName })
    for (const member of [this.account, BOT]) chat.setStatus(member, 'member')
  }

  /** The update is returned even if privacy mode keeps it from the bot. */
  say(text: string, { chatId, threadId, replyTo, date = this.world.unixTime() }: SayOptions = {}): Update {
    const draft = { ...typedText(text), from: this.account, date, threadId, replyTo }
    return publish(this.world, this.chat(chatId), draft)
  }

  /** Changes the text of one of the user's own messages in the private chat. */
  edit(messageId: number, text: string): Update {
    const chat = this.chat()
    const message = chat.messages.get(messageId)
    if (message?.from.id !== this.id) throw new Error(`User ${this.id} has no message ${messageId}`)
    Object.assign(message, typedText(text), { editDate: this.world.unixTime() })
    this.world.changed()
    return this.world.updates.push(this.world.updates.number({ edited_message: chat.describe(messageId) }))
  }

  tap(message: MessageRef, button: Button): Press {
    if (button.callback_data === undefined) throw new Error(`"${button.text}" is not a callback button`)
    return this.sendCallback(message, button.callback_data)
  }

  /** The data need not belong to any button of the message: a modified app can send anything. */
  sendCallback(message: MessageRef, data: string): Press {
    const { world } = this
    const chat = this.chat(message.chatId)
    // A press on a shared inline result tells the bot neither the message nor the chat.
    const source = chat.messages.get(message.id)?.viaBot
      ? { inline_message_id: digest(`${message.chatId} ${message.id}`).toString('base64url') }
      : { message: chat.describe(message.id) }
    const instance = digest(`${message.chatId}`).readBigInt64BE().toString()
    const id = queryId()
    const query: Query = { expiresAt: world.now() + PRESS_LIFETIME_MS }
    world.queries.set(id, query)
    const update = world.updates.number({
      callback_query: { id, from: this.account, ...source, chat_instance: instance, data },
    })
    return { update: world.updates.push(update), answer: () => query.answer }
  }

  /** Types the bot's name and then `query`, by default in the private chat with the bot. */
  inline(query: string, { chatId }: Pick<SayOptions, 'chatId'> = {}): Inquiry {
    if ([...query].length > MAX_INLINE_QUERY) throw new Error('An inline query has 256 characters at most')
    const { inlineQueries, updates } = this.world
    const { type } = this.chat(chatId).info
    const cached = inlineQueries.cached(this.id, query)
    if (cached) return { update: undefined, answer: () => cached }
    const id = queryId()
    const asked = inlineQueries.open(id, this.id, query)
    const chatType = type === 'private' ? 'sender' : type
    const update = updates.number({
      inline_query: { id, from: this.account, query, offset: '', chat_type: chatType },
    })
    return { update: updates.push(update), answer: () => asked.answer }
  }

  /** Posts an inline result as this user's own message, "via" the bot. */
  share(result: InlineResult, chatId: number, { threadId }: Pick<SayOptions, 'threadId'> = {}): Update {
    const { text, entities, buttons } = result
    const draft = { text, entities, buttons, from: this.account, viaBot: true, threadId }
    return publish(this.world, this.chat(chatId), draft)
  }

  block(): Update {
    return changeStatus(this.world, this.chat(), { user: BOT, status: 'kicked', by: this.account })
  }

  unblock(): Update {
    return changeStatus(this.world, this.chat(), { user: BOT, status: 'member', by: this.account })
  }

  /** Deletes a message of the private chat for both sides. The bot is not told. */
  deleteMessage(messageId: number): void {
    this.chat().messages.delete(messageId)
    this.world.changed()
  }

  private chat(id: number = this.id): Chat {
    const chat = this.world.chats.get(id)
    if (!chat || !isPresent(chat.statusOf(this))) throw new Error(`User ${this.id} is not in chat ${id}`)
    return chat
  }
}

function queryId(): string {
  return randomBytes(8).readBigUInt64BE().toString()
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
