import { eq, type SQL, sql } from 'drizzle-orm'
import { type Db, only } from '../db/database.js'
import { slips } from '../db/schema/betting.js'
import { playSlips } from '../db/schema/play.js'
import { isOpen } from '../domain/catalogue.js'
import type { MoneyMode } from '../domain/money-mode.js'
import {
  buildLeg,
  checkSlip,
  type Selection,
  type Slip,
  type SlipLeg,
  type SlipMode,
  type SlipRefusal,
  sameSelection,
  withLeg,
} from '../domain/slip.js'
import type { PickDeps } from './deps.js'

type Contents = Pick<Slip, 'legs' | 'mode'>

export type SlipChange = { kind: 'changed'; slip: Slip } | SlipRefusal

/** A player has one slip in each mode. */
export interface SlipOwner {
  id: number
  moneyMode: MoneyMode
}

export const realSlip = (id: number): SlipOwner => ({ id, moneyMode: 'real' })

export const playSlip = (id: number): SlipOwner => ({ id, moneyMode: 'play' })

export const slipTable = ({ moneyMode }: SlipOwner): typeof slips | typeof playSlips =>
  moneyMode === 'play' ? playSlips : slips

export const isSlipOf = (owner: SlipOwner): SQL => eq(slipTable(owner).playerId, owner.id)

export async function readSlip(db: Db, owner: SlipOwner): Promise<Slip> {
  return only(await db.select().from(slipTable(owner)).where(isSlipOf(owner)))
}

/** Reads the slip and locks it until the transaction ends. */
export async function lockSlip(tx: Db, owner: SlipOwner): Promise<Slip> {
  return only(await tx.select().from(slipTable(owner)).where(isSlipOf(owner)).for('update'))
}

/** Applies `edit` unless it breaks a rule. Only a change of picks or mode makes a new revision. */
export function changeSlip(
  db: Db,
  owner: SlipOwner,
  edit: (slip: Slip) => Partial<Contents>,
): Promise<SlipChange> {
  return db.transaction(async (tx) => {
    const old = await lockSlip(tx, owner)
    const { legs, mode } = { ...old, ...edit(old) }
    const refusal = checkSlip(legs, mode)
    if (refusal) return refusal
    const same =
      mode === old.mode &&
      legs.length === old.legs.length &&
      legs.every((leg) => old.legs.some((held) => sameSelection(held, leg)))
    const slip: Slip = {
      legs,
      mode: legs.length > 0 ? mode : 'combo',
      revision: old.revision + (same ? 0 : 1),
    }
    await tx.update(slipTable(owner)).set(slip).where(isSlipOf(owner))
    return { kind: 'changed', slip }
  })
}

/** Ends any card that is being priced, without changing a pick. */
async function raiseRevision(tx: Db, owner: SlipOwner): Promise<void> {
  await tx.update(slipTable(owner)).set({ revision: sql`revision + 1` }).where(isSlipOf(owner))
}

/** After a confirmation: empties the slip if the card was made from it, and either way outdates other cards. */
export async function useUpSlip(
  tx: Db,
  owner: SlipOwner,
  { fromSlip }: { fromSlip: boolean },
): Promise<void> {
  if (fromSlip) await changeSlip(tx, owner, () => ({ legs: [] }))
  else await raiseRevision(tx, owner)
}

/** A selection with its names and odds as players see them now, or undefined unless it is open for bets. */
export async function findLeg(
  { feed, marketCache }: PickDeps,
  selection: Selection,
): Promise<{ leg: SlipLeg; stale: boolean } | undefined> {
  const { value: gameMarkets, staleSince } = await marketCache.get(feed.parseGameId(selection.conditionId))
  const condition = gameMarkets?.markets
    .flatMap(({ lines }) => lines)
    .find(({ id }) => id === selection.conditionId)
  const outcome = condition?.outcomes.find(({ id }) => id === selection.outcomeId)
  if (!gameMarkets || !condition || !outcome || !isOpen(gameMarkets.game, condition, outcome))
    return undefined
  return { leg: buildLeg(gameMarkets.game, condition, outcome), stale: staleSince !== undefined }
}

export function removeLegs(db: Db, owner: SlipOwner, selections: readonly Selection[]): Promise<SlipChange> {
  return changeSlip(db, owner, ({ legs }) => ({
    legs: legs.filter((leg) => !selections.some((selection) => sameSelection(leg, selection))),
  }))
}

/** Puts a refused bet's picks back, unless the player has since begun a slip with other picks. */
export async function restoreLegs(
  tx: Db,
  owner: SlipOwner,
  refused: readonly SlipLeg[],
  card: { legs: readonly SlipLeg[]; mode: SlipMode },
): Promise<void> {
  await changeSlip(tx, owner, ({ legs }) =>
    legs.every((leg) => card.legs.some((quoted) => sameSelection(leg, quoted)))
      ? { legs: refused.reduce(withLeg, legs), mode: card.mode }
      : {},
  )
}
