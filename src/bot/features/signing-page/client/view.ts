/** What the bot and the page say to each other. The page holds no rule: it passes requests between the bot and the wallet. */

export type PageWord =
  'choose' | 'browser-wallet' | 'no-wallet' | 'copy' | 'copied' | 'look-at-wallet' | 'offline'

export interface PageView {
  language: string
  words: Record<PageWord, string>
  /** The card, in Telegram's HTML. */
  card: string
  /** What has just gone wrong, in the same form. */
  problem?: string
  /** What is being waited for, or what to do next. */
  status?: string
  /** The next thing to ask of the wallet. With no `account`, any may sign in. With no `chainId`, it is on Polygon. */
  step?: { id: string; label: string; account?: string; chainId?: number }
  /** For the wallet, in answer to `hand-out`. */
  request?: { method: string; params: unknown[] }
  /** Something is on its way, so the page should ask again. */
  isWaiting?: boolean
}

export type PageAction =
  | { action: 'view' }
  | { action: 'hand-out'; step: string; account: string }
  | { action: 'signed'; step: string; account: string; signature: string }
  | { action: 'sent'; step: string; hash: string }
  | { action: 'problem'; problem: string; ofRequest?: boolean }
