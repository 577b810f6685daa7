import { eq } from 'drizzle-orm'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { wallets } from '../db/schema/wallets.js'

export interface Owner {
  id: number
  address: Address
  /** The player holds this wallet's key, and the bot does not. */
  own?: boolean
}

/** What a card, a bet or a transaction of this wallet stores as its `ownAddress`. */
export const addressIfOwn = ({ address, own }: Owner): Address | null => (own ? address : null)

/** Makes the rest of this transaction the only one that is changing the wallet's commitments, on any instance. */
export async function lockWallet(tx: Db, playerId: number): Promise<void> {
  await tx.select({ id: wallets.playerId }).from(wallets).where(eq(wallets.playerId, playerId)).for('update')
}
