import type { ChatMessage, Telegram } from '../telegram/telegram.js'
import type { ChatView, MessageView, PageView } from './client/view.js'

export const PLAYER = { id: 1001, firstName: 'Alex', languageCode: 'en' } as const
export const GROUP = { id: -1_001_000_000_001, title: 'Matchday' } as const

export function chatViews(telegram: Telegram): PageView {
  const chat = (id: number, kind: ChatView['kind'], title: string): ChatView => ({
    id,
    kind,
    title,
    commands: telegram.commands(PLAYER.languageCode, kind),
    messages: telegram.messages(id).map(messageView),
  })
  return {
    username: telegram.username,
    chats: { private: chat(PLAYER.id, 'private', 'Sideline'), group: chat(GROUP.id, 'group', GROUP.title) },
  }
}

/** The page knows only what the player can see, so it takes the address from the latest copy button. */
export function walletAddress(telegram: Telegram): string | undefined {
  return telegram
    .messages(PLAYER.id)
    .flatMap((message) => [...message.history, message])
    .flatMap((version) => version.buttons.flat())
    .map((button) => button.copy_text?.text ?? '')
    .findLast((text) => /^0x[\da-fA-F]{40}$/.test(text))
}

function messageView(message: ChatMessage): MessageView {
  const { id, chatId, fromBot, from, date, text, entities, buttons, file } = message
  const url = `/chat/files/${chatId}/${id}`
  return {
    id,
    fromBot,
    sender: from.first_name,
    date,
    text,
    entities,
    buttons,
    ...(file && { file: { kind: file.kind, name: file.name, size: file.bytes.length, url } }),
  }
}
