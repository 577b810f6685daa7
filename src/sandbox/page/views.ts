import type { ChatMessage, Telegram } from '../telegram/telegram.js'
import type { ChatView, MessageView, PageView } from './client/view.js'

/** The group's creator, and the player of a request that names none. */
export const PLAYER = { id: 1001, firstName: 'Alex', languageCode: 'en' } as const
export const PLAYERS = [
  PLAYER,
  { id: 1002, firstName: 'Sam', languageCode: 'en' },
  { id: 1003, firstName: 'Robin', languageCode: 'en' },
] as const
export const GROUP = { id: -1_001_000_000_001, title: 'Matchday' } as const
export const LEAGUE = { id: -1_001_000_000_002, title: 'Tipsters' } as const

export function chatViews(telegram: Telegram, withLeague: boolean): PageView {
  const { username } = telegram
  const chat = (id: number, kind: ChatView['kind'], title: string): ChatView => ({
    id,
    kind,
    title,
    commands: telegram.commands(PLAYER.languageCode, kind),
    messages: telegram
      .messages(id)
      .filter(({ event }) => !event)
      .map((message) => messageView(message, username)),
  })
  return {
    username,
    players: PLAYERS.map(({ id, firstName }) => ({
      id,
      name: firstName,
      chat: chat(id, 'private', 'Sideline'),
    })),
    group: chat(GROUP.id, 'group', GROUP.title),
    ...(withLeague && { league: chat(LEAGUE.id, 'group', LEAGUE.title) }),
  }
}

/** The page knows only what the player can see, so it takes the address from the latest copy button. */
export function walletAddress(telegram: Telegram, playerId: number): string | undefined {
  return telegram
    .messages(playerId)
    .flatMap((message) => [...message.history, message])
    .flatMap((version) => version.buttons.flat())
    .map((button) => button.copy_text?.text ?? '')
    .findLast((text) => /^0x[\da-fA-F]{40}$/.test(text))
}

function messageView(message: ChatMessage, username: string): MessageView {
  const { id, chatId, viaBot, from, date, text, entities, buttons, file } = message
  const url = `/chat/files/${chatId}/${id}`
  return {
    id,
    senderId: from.id,
    sender: from.first_name,
    ...(viaBot && { via: username }),
    date,
    text,
    entities,
    buttons,
    ...(file && { file: { kind: file.kind, name: file.name, size: file.bytes.length, url } }),
  }
}
