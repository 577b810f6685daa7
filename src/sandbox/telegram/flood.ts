import { Refusal } from './refusal.js'

/** At most `count` new messages in any `ms` milliseconds. */
type Rule = { key: string; count: number; ms: number }

export class FloodControl {
  private readonly sent = new Map<string, number[]>()

  constructor(private readonly now: () => number) {}

  /** Counts one new message, or refuses it. A refused message does not count. */
  admit(chatId: number): void {
    const now = this.now()
    const rules: Rule[] = [
      { key: 'all', count: 30, ms: 1000 },
      // One a second on average, which leaves room for a burst of three.
      { key: `chat ${chatId}`, count: 3, ms: 3000 },
      ...(chatId < 0 ? [{ key: `group ${chatId}`, count: 20, ms: 60_000 }] : []),
    ]
    const waits = rules.map(({ key, count, ms }) => (this.sent.get(key)?.at(-count) ?? -Infinity) + ms - now)
    const seconds = Math.ceil(Math.max(...waits) / 1000)
    if (seconds > 0) {
      throw new Refusal(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds })
    }
    for (const { key, count } of rules) this.sent.set(key, [...(this.sent.get(key) ?? []), now].slice(-count))
  }
}
