import { createHash } from 'node:crypto'
import { type Account, BOT } from './account.js'
import type { Entity } from './entity.js'
import type { Button } from './keyboard.js'

export type GroupInfo = { id: number; type: 'group' | 'supergroup'; title: string; is_forum?: true }

export type SenderChat = GroupInfo | { id: number; type: 'channel'; title: string }

export type ChatInfo = { id: number; type: 'private'; first_name: string } | GroupInfo

export type ChatFile = { kind: 'photo' | 'document'; name: string; bytes: Buffer }

/** What a service message reports, in the Bot API's own fields. */
export type GroupEvent =
  | { new_chat_members: Account[] }
  | { left_chat_member: Account }
  | { migrate_to_chat_id: number }
  | { migrate_from_chat_id: number }
  | { forum_topic_created: { name: string; icon_color: number } }
  | { forum_topic_closed: object }
  | { forum_topic_reopened: object }

/** Never changed in place: an edit replaces it, so a message that a caller holds stays as it was. */
export type ChatMessage = {
  id: number
  chatId: number
  /** Sent by the bot itself: false for a placeholder sender, and for an inline result that a user shared. */
  fromBot: boolean
  from: Account
  senderChat?: SenderChat
  /** Unix seconds. */
  date: number
  editDate?: number
  /** The forum topic. The General topic has none. */
  threadId?: number | undefined
  replyTo?: number | undefined
  viaBot: boolean
  protectContent: boolean
  /** Makes it a service message, whose text is empty. */
  event?: GroupEvent
  text: string
  entities: Entity[]
  buttons: Button[][]
  file?: ChatFile
  /** The earlier versions, oldest first. */
  history: { text: string; buttons: Button[][] }[]
}

export type ApiMessage = {
  message_id: number
  date: number
  chat: ChatInfo
  from?: Account
  text?: string
  [field: string]: unknown
}

/** The message as the Bot API spells it, without what depends on other messages. */
export function describeMessage(message: ChatMessage, chat: ChatInfo): ApiMessage {
  const { id, from, senderChat, date, editDate, threadId, text, entities, buttons, file } = message
  return {
    message_id: id,
    from,
    ...(senderChat && { sender_chat: senderChat }),
    chat,
    date,
    ...(editDate !== undefined && { edit_date: editDate }),
    ...(threadId !== undefined && { message_thread_id: threadId, is_topic_message: true }),
    ...(message.viaBot && { via_bot: BOT }),
    ...(message.protectContent && { has_protected_content: true }),
    ...message.event,
    ...(file && describeFile(file)),
    ...(text && { [file ? 'caption' : 'text']: text }),
    ...(entities.length > 0 && { [file ? 'caption_entities' : 'entities']: entities }),
    ...(buttons.length > 0 && { reply_markup: { inline_keyboard: buttons } }),
  }
}

function describeFile({ kind, name, bytes }: ChatFile): object {
  const id = createHash('sha256').update(bytes).digest('base64url')
  const file = { file_id: id, file_unique_id: id.slice(0, 16), file_size: bytes.length }
  // The picture is never decoded, so its size is nominal.
  if (kind === 'photo') return { photo: [{ ...file, width: 320, height: 320 }] }
  return { document: { ...file, file_name: name } }
}
