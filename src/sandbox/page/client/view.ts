// What the server tells the page. Both sides compile this file, so it holds types only.

export type EntityView = {
  type: string
  offset: number
  length: number
  url?: string | undefined
  unix_time?: number | undefined
  date_time_format?: string | undefined
}

export type ButtonView = {
  text: string
  style?: string | undefined
  callback_data?: string | undefined
  url?: string | undefined
  copy_text?: { text: string } | undefined
  switch_inline_query?: string | undefined
  disabled?: object | undefined
}

export type FileView = { kind: 'photo' | 'document'; name: string; size: number; url: string }

export type MessageView = {
  id: number
  senderId: number
  sender: string
  /** The username of the bot whose inline result this is. */
  via?: string
  date: number
  text: string
  entities: EntityView[]
  buttons: ButtonView[][]
  file?: FileView
}

export type ChatView = {
  id: number
  kind: 'private' | 'group'
  title: string
  commands: { command: string; description: string }[]
  messages: MessageView[]
}

/** A player's id is also that of their private chat. */
export type PlayerView = { id: number; name: string; chat: ChatView }

export type PageView = { username: string; players: PlayerView[]; group: ChatView; league?: ChatView }

export type InlineView = {
  results: { id: string; title: string; description?: string | undefined }[]
  button?: { text: string; start_parameter: string } | undefined
}

export type Notice = { text?: string; showAlert?: boolean }

export type Game = { gameId: string; title: string }

export type GameResult = 'win' | 'lose' | 'void'
