import { eq } from 'drizzle-orm'
import type { Logger } from 'pino'
import type { Address } from 'viem'
import type { Rpc } from '../chain/rpc.js'
import type { Db } from '../db/database.js'
import { wallets } from '../db/schema/wallets.js'
import type { Keyring } from './keyring.js'

/** What the code that moves a wallet's money works with. */
export interface WalletDeps {
  db: Db
  rpc: Rpc
  keyring: Keyring
  log: Logger
  /** The most that the sponsor spends in 24 hours, in wei. */
  sponsorCaps: { player: bigint; all: bigint }
  /** Unix milliseconds. */
  now(): number
}

export interface Owner {
  id: number
  address: Address
}

/** Makes the rest of this transaction the only one that is changing the wallet's commitments, on any instance. */
export async function lockWallet(tx: Db, playerId: number): Promise<void> {
  await tx.select({ id: wallets.playerId }).from(wallets).where(eq(wallets.playerId, playerId)).for('update')
}
