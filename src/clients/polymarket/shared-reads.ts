import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Gives each caller the answer of a read that begins after their call, and begins at most one read in `gapMs`, for the ids
 * of everybody who is waiting. So the number of reads has a ceiling, however many callers there are.
 */
export function shareReads<Answer>(
  read: (ids: string[]) => Promise<Answer>,
  gapMs: number,
): (ids: readonly string[]) => Promise<Answer> {
  let next: { ids: Set<string>; answer: Promise<Answer> } | undefined
  let gap: Promise<unknown> = Promise.resolve()
  return (wanted) => {
    if (!next) {
      const ids = new Set<string>()
      const answer = gap.then(() => {
        next = undefined
        gap = sleep(gapMs)
        return read([...ids])
      })
      next = { ids, answer }
    }
    for (const id of wanted) next.ids.add(id)
    return next.answer
  }
}
