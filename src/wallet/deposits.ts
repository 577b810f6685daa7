import { eq, sql } from 'drizzle-orm'
import type { Address, Hex } from 'viem'
import { AZURO_CONTRACTS } from '../chain/contracts.js'
import type { Sighting } from '../chain/moralis.js'
import { readFinalBlock, readReceipt } from '../chain/receipts.js'
import { type TokenTransfer, transfersIn } from '../chain/transfers.js'
import type { Db } from '../db/database.js'
import type { Duty } from '../db/duty.js'
import { notify } from '../db/outbox.js'
import { depositCues, deposits, wallets } from '../db/schema/wallets.js'
import { DUST } from '../domain/amount.js'
import type { WalletDeps } from './wallet.js'

const CUE_LIFE_MS = 10 * 60_000

async function ownersOf(db: Db, addresses: readonly Address[]): Promise<Map<Address, number>> {
  if (addresses.length === 0) return new Map()
  const list = [...new Set(addresses)].join()
  const rows = await db
    .select({ address: wallets.address, playerId: wallets.playerId })
    .from(wallets)
    .where(sql`${wallets.address} = any(string_to_array(${list}, ','))`)
  return new Map(rows.map(({ address, playerId }) => [address, playerId]))
}

/** The key of `deposits` makes it once, however often and by whichever way a transfer is found. */
export async function announceDeposits(
  { db, keyring }: WalletDeps,
  transfers: readonly TokenTransfer[],
): Promise<void> {
  const real = transfers.filter(
    ({ token, amount, from, to }) =>
      amount >= DUST[token] &&
      from !== to &&
      from !== keyring.sponsorAddress &&
      !AZURO_CONTRACTS.includes(from),
  )
  const owners = await ownersOf(
    db,
    real.map((transfer) => transfer.to),
  )
  for (const { to, hash, logIndex, token, amount } of real) {
    const playerId = owners.get(to)
    if (playerId === undefined) continue
    await db.transaction(async (tx) => {
      const added = await tx
        .insert(deposits)
        .values({ hash, logIndex, playerId })
        .onConflictDoNothing()
        .returning()
      if (added.length > 0) await notify(tx, playerId, { kind: 'deposit', token, amount, hash })
    })
  }
}

/** A webhook is only a cue to read a receipt, so repeats, order and false ones do no harm. */
export async function noteSightings({ db, now }: WalletDeps, sightings: readonly Sighting[]): Promise<void> {
  const owners = await ownersOf(
    db,
    sightings.map((sighting) => sighting.to),
  )
  const cues = sightings
    .filter(({ to }) => owners.has(to))
    .map(({ hash }) => ({ id: hash, heardAt: new Date(now()) }))
  if (cues.length > 0) await db.insert(depositCues).values(cues).onConflictDoNothing()
}

export function depositCueDuty(deps: WalletDeps): Duty {
  const { db, rpc, now } = deps
  return {
    name: 'deposit-cue',
    table: depositCues,
    pending: sql`true`,
    async advance(id) {
      const mine = eq(depositCues.id, id as Hex)
      const [cue] = await db.select().from(depositCues).where(mine)
      if (!cue) return 1
      const final = await readFinalBlock(rpc)
      const receipt = await readReceipt(rpc, cue.id)
      if (receipt && receipt.blockNumber <= final) await announceDeposits(deps, transfersIn(receipt.logs))
      else if (now() - cue.heardAt.getTime() < CUE_LIFE_MS) return receipt ? 1_000 : 5_000
      await db.delete(depositCues).where(mine)
      return 1
    },
  }
}
