import type { Db } from '../db/database.js'
import type { OrderRow } from '../db/schema/betting.js'
import { max, min, sum } from '../domain/amount.js'
import type { LimitKind } from '../domain/limit-kinds.js'
import { excludedUntil } from './exclusion.js'
import { limitsInUse, refusedOrdersLapseAt } from './limits.js'
import { readPauses } from './pause.js'

/** Something other than money or the market that stops a bet. */
export type Restriction =
  | { kind: 'paused' }
  | { kind: 'excluded'; until: Date }
  | { kind: 'over-limit'; limit: LimitKind; amount: bigint; left: bigint; refusedUntil: Date | undefined }

/**
 * The answer is reliable only with the wallet locked, inside the transaction that accepts or signs the bets.
 * `forOrder` is the order that is about to be signed.
 */
export async function checkRestrictions(
  db: Db,
  playerId: number,
  bets: readonly { stake: bigint; fee: bigint }[],
  now: number,
  forOrder?: number,
): Promise<Restriction | undefined> {
  const until = await excludedUntil(db, playerId, now)
  if (until) return { kind: 'excluded', until }
  if ((await readPauses(db)).length > 0) return { kind: 'paused' }
  const stakes = bets.map((bet) => bet.stake)
  for (const { kind, amount, left } of await limitsInUse(db, playerId, now, forOrder)) {
    const fees = kind.startsWith('loss') ? sum(bets.map((bet) => bet.fee)) : 0n
    if ((kind === 'bet' ? max(0n, ...stakes) : sum(stakes) + fees) > left) {
      const refusedUntil = kind === 'bet' ? undefined : await refusedOrdersLapseAt(db, playerId)
      return { kind: 'over-limit', limit: kind, amount, left, refusedUntil }
    }
  }
  return undefined
}

/** For one stored order that is about to be signed or first sent. */
export function checkOrderRestrictions(
  db: Db,
  { id, playerId, bet }: OrderRow,
  now: number,
): Promise<Restriction | undefined> {
  const { amount: stake, clientData } = bet.order
  return checkRestrictions(db, playerId, [{ stake, fee: clientData.relayerFeeAmount }], now, id)
}

/** The largest stake that the player's limits allow on each of `count` bets. Undefined if they have none. */
export async function maxAllowedStake(
  db: Db,
  playerId: number,
  { count, fee }: { count: bigint; fee: bigint },
  now: number,
): Promise<bigint | undefined> {
  const [first, ...rest] = (await limitsInUse(db, playerId, now)).map(({ kind, left }) =>
    kind === 'bet' ? left : left / count - (kind.startsWith('loss') ? fee : 0n),
  )
  return first === undefined ? undefined : min(first, ...rest)
}
