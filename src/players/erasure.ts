import { and, eq, ne, not, sql } from 'drizzle-orm'
import { parseEther } from 'viem'
import type { Db } from '../db/database.js'
import { discardMail } from '../db/outbox.js'
import { bets, cashouts, orders } from '../db/schema/betting.js'
import { dialogs, players } from '../db/schema/players.js'
import { limits } from '../db/schema/safeguards.js'
import { transactions } from '../db/schema/wallets.js'
import { readFunds } from '../wallet/funds.js'
import { lockWallet, type Owner, type WalletDeps } from '../wallet/wallet.js'
import { exclude } from './exclusion.js'
import { stopAllSharing } from './sharing.js'

/** What is left of a withdrawal's fee, and would cost more than itself to move. Any USDT at all counts. */
const POL_CRUMBS = parseEther('0.05')

export type ErasureBar = 'funds' | 'bets' | 'busy'

async function openBusiness(db: Db, playerId: number): Promise<ErasureBar | undefined> {
  if ((await db.$count(bets, and(eq(bets.playerId, playerId), not(bets.paid), ne(bets.state, 'lost')))) > 0)
    return 'bets'
  const counts = [
    await db.$count(orders, and(eq(orders.playerId, playerId), not(orders.final))),
    await db.$count(cashouts, and(eq(cashouts.playerId, playerId), not(cashouts.final))),
    await db.$count(
      transactions,
      and(eq(transactions.playerId, playerId), sql`${transactions.state} in ('queued', 'sent', 'mined')`),
    ),
  ]
  return counts.some(Boolean) ? 'busy' : undefined
}

/** The balance is read last, so that a payout cannot slip between the two. */
export async function barToErasure(deps: WalletDeps, owner: Owner): Promise<ErasureBar | undefined> {
  const open = await openBusiness(deps.db, owner.id)
  if (open) return open
  const { usdt, pol } = await readFunds(deps, owner)
  return usdt > 0n || pol > POL_CRUMBS ? 'funds' : undefined
}

/** Deletes the account and its key. A time-out or exclusion stays. */
export async function eraseAccount(deps: WalletDeps, owner: Owner): Promise<ErasureBar | undefined> {
  return (
    (await barToErasure(deps, owner)) ??
    deps.db.transaction(async (tx) => {
      await lockWallet(tx, owner.id)
      const bar = await openBusiness(tx, owner.id)
      if (bar) return bar
      // Limits go with the account, so signing up again must wait as long as removing them would.
      if ((await tx.$count(limits, eq(limits.playerId, owner.id))) > 0)
        await exclude(tx, owner.id, 'day', deps.now())
      await tx.delete(players).where(eq(players.id, owner.id))
      await stopAllSharing(tx, owner.id)
      await tx.delete(dialogs).where(eq(dialogs.key, String(owner.id)))
      await discardMail(tx, owner.id)
      return undefined
    })
  )
}
