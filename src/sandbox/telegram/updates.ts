import { randomInt } from 'node:crypto'
import type { Account } from './account.js'
import type { Member } from './member.js'
import type { ApiMessage, ChatInfo } from './message.js'
import { Refusal } from './refusal.js'

export const PRESS_LIFETIME_MS = 150_000
export const INLINE_LIFETIME_MS = 30_000
const MESSAGE_LIFETIME_MS = 86_400_000
/** A poll that repeats the last one's offset this soon gets one update, and starts this time again. */
const REPEAT_WINDOW_MS = 500

export type MemberChange = {
  chat: ChatInfo
  from: Account
  date: number
  old_chat_member: Member
  new_chat_member: Member
}

export type Update = {
  update_id: number
  message?: ApiMessage
  edited_message?: ApiMessage
  callback_query?: {
    id: string
    from: Account
    message?: ApiMessage
    inline_message_id?: string
    chat_instance: string
    data: string
  }
  inline_query?: { id: string; from: Account; query: string; offset: string; chat_type: string }
  my_chat_member?: MemberChange
  chat_member?: MemberChange
}

export type Pending = {
  update: Update
  expiresAt: number
  /** Sent again under an old id, and not yet handed out: no offset confirms it until it has been. */
  repeated: boolean
}

type Poll = { offset: number; limit: number; timeoutSeconds: number; signal: AbortSignal }

/** The updates that the bot has not yet confirmed, in order of arrival, and the long poll that awaits them. */
export class Updates {
  /** Empty means every kind but `chat_member`. */
  allowed: string[] = []
  private readonly pending = new Set<Pending>()
  // Random, as after a quiet week, so that a bot's record of an earlier run matches nothing.
  private lastId = randomInt(100_000_000, 900_000_000)
  private lastPoll = { offset: Number.NaN, at: 0 }
  private wake: ((conflict?: Refusal) => void) | undefined

  constructor(
    private readonly now: () => number,
    private readonly onArrival: () => void,
  ) {}

  number(body: Omit<Update, 'update_id'>): Update {
    return { ...body, update_id: ++this.lastId }
  }

  push(update: Update, repeated = false): Update {
    const wanted = this.allowed.length > 0 ? this.allowed.some((kind) => kind in update) : !update.chat_member
    if (!wanted) return update
    this.pending.add({ update, expiresAt: this.now() + updateLifetime(update), repeated })
    this.wake?.()
    this.onArrival()
    return update
  }

  *waiting(): Generator<Pending> {
    const now = this.now()
    for (const entry of this.pending) {
      if (entry.expiresAt > now) yield entry
      else this.pending.delete(entry)
    }
  }

  confirm(entry: Pending): void {
    this.pending.delete(entry)
  }

  clear(): void {
    this.pending.clear()
  }

  /** Ends the waiting poll, if there is one, with a 409. */
  interrupt(reason: string): void {
    this.wake?.(new Refusal(409, `Conflict: terminated by ${reason}`))
  }

  async poll({ offset, limit, timeoutSeconds, signal }: Poll): Promise<Update[]> {
    this.interrupt('other getUpdates request; make sure that only one bot instance is running')
    const now = this.now()
    const repeats = offset === this.lastPoll.offset && now - this.lastPoll.at < REPEAT_WINDOW_MS
    this.lastPoll = { offset, at: now }
    const all = [...this.waiting()]
    const confirmed =
      offset < 0 ? all.slice(0, offset) : all.filter((it) => it.update.update_id < offset && !it.repeated)
    for (const entry of confirmed) this.confirm(entry)
    if (this.pending.size === 0 && timeoutSeconds > 0 && !signal.aborted) {
      await this.arrival(timeoutSeconds, signal)
    }
    if (signal.aborted) return []
    const batch = [...this.waiting()].slice(0, repeats ? 1 : limit)
    // The bot's next offset follows the last id, which must be the highest or the rest would repeat.
    batch.sort((a, b) => a.update.update_id - b.update.update_id)
    for (const entry of batch) entry.repeated = false
    return batch.map((entry) => entry.update)
  }

  private arrival(timeoutSeconds: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => finish()
      const timer = setTimeout(giveUp, timeoutSeconds * 1000)
      const finish = (conflict?: Refusal): void => {
        clearTimeout(timer)
        signal.removeEventListener('abort', giveUp)
        this.wake = undefined
        if (conflict) reject(conflict)
        else resolve()
      }
      signal.addEventListener('abort', giveUp)
      this.wake = finish
    })
  }
}

function updateLifetime(update: Update): number {
  if (update.inline_query) return INLINE_LIFETIME_MS
  return update.callback_query ? PRESS_LIFETIME_MS : MESSAGE_LIFETIME_MS
}
