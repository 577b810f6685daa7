export type Account = {
  id: number
  is_bot: boolean
  first_name: string
  username?: string
  language_code?: string
}

export const BOT = {
  id: 7_000_000_001,
  is_bot: true,
  first_name: 'Sideline',
  username: 'sideline_sandbox_bot',
} as const satisfies Account

/** The placeholder sender of every anonymous admin's message, in every group. */
export const ANONYMOUS_ADMIN: Account = {
  id: 1_087_968_824,
  is_bot: true,
  first_name: 'Group',
  username: 'GroupAnonymousBot',
}

/** The placeholder sender of every message written as a channel. */
export const CHANNEL_SENDER: Account = {
  id: 136_817_688,
  is_bot: true,
  first_name: 'Channel',
  username: 'Channel_Bot',
}
