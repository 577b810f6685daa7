import { eq, sql } from 'drizzle-orm'
import { type Db, only } from '../../db/database.js'
import { slips } from '../../db/schema/betting.js'
import { isOpen, parseGameId } from '../../domain/catalogue.js'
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
} from '../../domain/slip.js'
import type { BettingDeps } from '../deps.js'

type Contents = Pick<Slip, 'legs' | 'mode'>

export type SlipChange = { kind: 'changed'; slip: Slip } | SlipRefusal

export async function readSlip(db: Db, playerId: number): Promise<Slip> {
  return only(await db.select().from(slips).where(eq(slips.playerId, playerId)))
}

/** Reads the slip and locks it until the transaction ends. */
export async function lockSlip(tx: Db, playerId: number): Promise<Slip> {
  return only(await tx.select().from(slips).where(eq(slips.playerId, playerId)).for('update'))
}

/** Applies `edit` unless it breaks a rule. Only a change of picks or mode makes a new revision. */
export function changeSlip(
  db: Db,
  playerId: number,
  edit: (slip: Slip) => Partial<Contents>,
): Promise<SlipChange> {
  return db.transaction(async (tx) => {
    const old = await lockSlip(tx, playerId)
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
    await tx.update(slips).set(slip).where(eq(slips.playerId, playerId))
    return { kind: 'changed', slip }
  })
}

/** Ends any card that is being priced, without changing a pick. */
export async function raiseRevision(tx: Db, playerId: number): Promise<void> {
  await tx
    .update(slips)
    .set({ revision: sql`${slips.revision} + 1` })
    .where(eq(slips.playerId, playerId))
}

/** A selection with its names and odds as players see them now, or undefined unless it is open for bets. */
export async function findLeg(
  { marketCache }: BettingDeps,
  selection: Selection,
): Promise<{ leg: SlipLeg; stale: boolean } | undefined> {
  const { value: gameMarkets, staleSince } = await marketCache.get(parseGameId(selection.conditionId))
  const condition = gameMarkets?.markets
    .flatMap(({ lines }) => lines)
    .find(({ id }) => id === selection.conditionId)
  const outcome = condition?.outcomes.find(({ id }) => id === selection.outcomeId)
  if (!gameMarkets || !condition || !outcome || !isOpen(gameMarkets.game, condition, outcome))
    return undefined
  return { leg: buildLeg(gameMarkets.game, condition, outcome), stale: staleSince !== undefined }
}

export function removeLegs(db: Db, playerId: number, selections: readonly Selection[]): Promise<SlipChange> {
  return changeSlip(db, playerId, ({ legs }) => ({
    legs: legs.filter((leg) => !selections.some((selection) => sameSelection(leg, selection))),
  }))
}

/** Puts a refused bet's picks back, unless the player has since begun a slip with other picks. */
export async function restoreLegs(
  tx: Db,
  playerId: number,
  refused: readonly SlipLeg[],
  card: { legs: readonly SlipLeg[]; mode: SlipMode },
): Promise<void> {
  await changeSlip(tx, playerId, ({ legs }) =>
    legs.every((leg) => card.legs.some((quoted) => sameSelection(leg, quoted)))
      ? { legs: refused.reduce(withLeg, legs), mode: card.mode }
      : {},
  )
}
