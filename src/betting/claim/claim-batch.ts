import type { Call } from '../../domain/transaction.js'
import type { Owner } from '../../players/wallet-lock.js'
import type { WalletDeps } from '../../wallet/deps.js'
import { type GasCheck, gasFor } from '../../wallet/gas.js'

export interface ClaimItem {
  betId: string
  amount: bigint
}

export interface BatchOptions {
  sponsoredOnly: boolean
  /** Stands in for `gasFor`. */
  checkGas?: ((owner: Owner, call: Call) => Promise<GasCheck>) | undefined
}

/**
 * The most of these bets that one transaction can claim at today's fees, within the wallet's POL or the sponsor's
 * caps and what a node accepts. The largest payouts are kept. If not even one fits, `gas` says why that one does not.
 */
export async function payableBatch(
  deps: WalletDeps,
  owner: Owner,
  due: readonly ClaimItem[],
  { sponsoredOnly, checkGas = (...asked) => gasFor(deps, ...asked) }: BatchOptions,
): Promise<{ items: readonly ClaimItem[]; gas: GasCheck }> {
  const check = async (items: readonly ClaimItem[]) => ({
    items,
    gas: await checkGas(owner, { kind: 'claim', betIds: items.map((item) => item.betId) }),
  })
  // A batch that fills the node's cap can never be given a higher fee, and would hold up its sender if fees rose.
  const isPayable = (gas: GasCheck): boolean =>
    (gas.kind === 'sponsored' || (gas.kind === 'own' && !sponsoredOnly)) && gas.hasHeadroom

  const whole = await check(due)
  if (isPayable(whole.gas) || whole.gas.kind === 'would-revert' || due.length === 1) return whole
  const largestFirst = due.toSorted((a, b) => Number(b.amount - a.amount))
  let best = await check(largestFirst.slice(0, 1))
  let tooMany = due.length
  while (isPayable(best.gas) && best.items.length + 1 < tooMany) {
    const tried = await check(largestFirst.slice(0, Math.floor((best.items.length + tooMany) / 2)))
    if (isPayable(tried.gas)) best = tried
    else tooMany = tried.items.length
  }
  return best
}
