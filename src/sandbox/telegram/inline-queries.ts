import type { FormattedText } from './entity.js'
import type { Button } from './keyboard.js'
import { queryTooOld } from './refusal.js'
import { INLINE_LIFETIME_MS } from './updates.js'

/** An article: how it is listed, and the message that choosing it posts. */
export type InlineResult = FormattedText & {
  id: string
  title: string
  description?: string
  buttons: Button[][]
}

export type InlineAnswer = {
  results: InlineResult[]
  /** Seconds. */
  cacheTime: number
  isPersonal: boolean
  /** Shown above the results. It opens the private chat and sends `/start` with the parameter. */
  button: { text: string; start_parameter: string } | undefined
}

type Asked = { userId: number; query: string; expiresAt: number; answer?: InlineAnswer }

const EVERYONE = 0

/** The inline queries that wait for an answer, and the answers that Telegram gives again by itself. */
export class InlineQueries {
  private readonly waiting = new Map<string, Asked>()
  private readonly cache = new Map<string, { answer: InlineAnswer; expiresAt: number }>()

  constructor(private readonly now: () => number) {}

  cached(userId: number, query: string): InlineAnswer | undefined {
    const entries = [userId, EVERYONE].map((audience) => this.cache.get(`${audience} ${query}`))
    return entries.find((entry) => entry && entry.expiresAt > this.now())?.answer
  }

  open(id: string, userId: number, query: string): Asked {
    const asked: Asked = { userId, query, expiresAt: this.now() + INLINE_LIFETIME_MS }
    this.waiting.set(id, asked)
    return asked
  }

  answer(id: string, answer: InlineAnswer): void {
    const asked = this.waiting.get(id)
    if (!asked || asked.expiresAt <= this.now()) throw queryTooOld()
    this.waiting.delete(id)
    asked.answer = answer
    const audience = answer.isPersonal ? asked.userId : EVERYONE
    this.cache.set(`${audience} ${asked.query}`, { answer, expiresAt: this.now() + answer.cacheTime * 1000 })
  }

  expire(): void {
    this.waiting.clear()
  }
}
