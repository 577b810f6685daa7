import type { Budget } from './providers.js'

/** A little over a second, since requests do not arrive with the spacing that they left with. */
const WINDOW_MS = 1_050

export interface Quota {
  /** Milliseconds until every budget has room for this call. */
  wait(method: string): number
  spend(method: string): void
}

/** Counts a provider's calls over a sliding window, so that no second of its clock sees more than its quota. */
export function createQuota(budgets: readonly Budget[], now: () => number): Quota {
  let spent: { at: number; method: string }[] = []

  function waitFor(budget: Budget, method: string): number {
    let units = budget.cost(method)
    for (const call of spent.toReversed()) {
      units += budget.cost(call.method)
      if (units > budget.perSecond) return call.at + WINDOW_MS - now()
    }
    return 0
  }

  return {
    wait(method) {
      spent = spent.filter(({ at }) => at + WINDOW_MS > now())
      return Math.max(0, ...budgets.map((budget) => waitFor(budget, method)))
    },
    spend(method) {
      if (budgets.length > 0) spent.push({ at: now(), method })
    },
  }
}
