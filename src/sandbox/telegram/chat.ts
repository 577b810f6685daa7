import { createHash } from 'node:crypto'
import type { Entity } from './entity.js'
import type { Button } from './keyboard.js'

export type ChatFile = { kind: 'photo' | 'document'; name: string; bytes: Buffer }

/** Never changed in place: an edit replaces it, so a message that a caller holds stays as it was. */
export type ChatMessage = {
  id: number
  chatId: number
  fromBot: boolean
  from: Account
  /** Unix seconds. */
  date: number
  editDate?: number
  text: string
  entities: Entity[]
  buttons: Button[][]
  file?: ChatFile
  /** The earlier versions, oldest first. */
  history: { text: string; buttons: Button[][] }[]
}

export type Account = {
  id: number
  is_bot: boolean
  first_name: string
  username?: string
  language_code?: string
}

type ChatInfo =
  | { id: number; type: 'private'; first_name: string }
  | { id: number; type: 'group' | 'supergroup'; title: string }

export type ApiMessage = {
  message_id: number
  date: number
  chat: ChatInfo
  from?: Account
  text?: string
  [field: string]: unknown
}

export type Draft = Pick<ChatMessage, 'from' | 'date' | 'text' | 'entities' | 'buttons' | 'file'>

export class Chat {
  readonly messages = new Map<number, ChatMessage>()
  /** A bot cannot write to a user who has never written to it. */
  started = false
  blocked = false
  botHasPosted = false
  private lastId = 0

  constructor(
    readonly info: ChatInfo,
    readonly members: ReadonlySet<number>,
  ) {}

  post(draft: Draft): ChatMessage {
    const fromBot = draft.from.is_bot
    const message: ChatMessage = { ...draft, id: ++this.lastId, chatId: this.info.id, fromBot, history: [] }
    this.messages.set(message.id, message)
    if (fromBot) this.botHasPosted = true
    else this.started = true
    return message
  }

  /** The message as the Bot API spells it. A deleted one is "inaccessible", with a date of 0. */
  describe(messageId: number): ApiMessage {
    const message = this.messages.get(messageId)
    if (!message) return { message_id: messageId, chat: this.info, date: 0 }
    const { from, date, editDate, text, entities, buttons, file } = message
    return {
      message_id: messageId,
      from,
      chat: this.info,
      date,
      ...(editDate !== undefined && { edit_date: editDate }),
      ...(file && describeFile(file)),
      ...(text && { [file ? 'caption' : 'text']: text }),
      ...(entities.length > 0 && { [file ? 'caption_entities' : 'entities']: entities }),
      ...(buttons.length > 0 && { reply_markup: { inline_keyboard: buttons } }),
    }
  }
}

function describeFile({ kind, name, bytes }: ChatFile): object {
  const id = createHash('sha256').update(bytes).digest('base64url')
  const file = { file_id: id, file_unique_id: id.slice(0, 16), file_size: bytes.length }
  // The picture is never decoded, so its size is nominal.
  if (kind === 'photo') return { photo: [{ ...file, width: 320, height: 320 }] }
  return { document: { ...file, file_name: name } }
}
