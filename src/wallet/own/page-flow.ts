import { and, eq, sql } from 'drizzle-orm'
import type { PgTable } from 'drizzle-orm/pg-core'
import type { Address, Hex, TransactionReceipt } from 'viem'
import type { Db } from '../../db/database.js'
import { type Network, POLYGON } from '../../domain/networks.js'
import type { WalletProblem } from '../../domain/own-wallet.js'
import { type Call, networkOf } from '../../domain/transaction.js'
import type { Owner } from '../../players/wallet-lock.js'
import type { HandOut } from '../../signer/signer.js'
import { type CardKind, type CardRow, notifyCard } from '../card-lifecycle.js'
import type { WalletDeps } from '../deps.js'
import { gasFor } from '../gas.js'

/** A confirmed card for the player's own wallet. */
export interface OwnCard extends CardRow {
  ownAddress: Address | null
  walletProblem: WalletProblem | null
  /** Only a card for one call has this. */
  call?: Call
}

export const networkOfCard = ({ call }: OwnCard): Network => (call ? networkOf(call) : POLYGON)

/** One thing that the wallet is asked for. `id` tells it from the card's other steps. */
export type Step =
  { kind: 'send'; id: string; call: Call } | { kind: 'sign'; id: string; position: number; count: number }

export interface PageWait {
  /** When the card's link ends, in Unix milliseconds. */
  until: number
  /** The wallet still has something to sign or send. */
  isOpen: boolean
  /** The card has its ending, or waits only for an order to lapse. */
  isOver: boolean
}

/** How one kind of card is signed on the page. `readWait` and `findStep` change nothing. */
export interface PageFlow<Row extends OwnCard, Deps extends WalletDeps = WalletDeps> {
  kind: CardKind<Row>
  /** Undefined if the card has no page. */
  readWait(deps: Deps, card: Row): Promise<PageWait | undefined>
  /** Undefined if nothing is left to do. */
  findStep(deps: Deps, card: Row): Promise<Step | undefined>
  /** Undefined if the card has ended, which it then says itself. */
  handOut(deps: Deps, card: Row, step: Step): Promise<HandOut | WalletProblem | undefined>
  takeSignature?(deps: Deps, card: Row, stepId: string, signature: Hex): Promise<WalletProblem | undefined>
  /** The receipt of a successful transaction that the page says the wallet has sent. */
  takeReceipt?(deps: Deps, card: Row, receipt: TransactionReceipt): Promise<void>
  /** Returns what to say of a problem. With `ofRequest`, it was the wallet's answer to what was handed out. */
  takeProblem?(deps: Deps, card: Row, problem: WalletProblem, ofRequest: boolean): Promise<WalletProblem>
  /** The player's tap on Cancel, before the wallet has signed. */
  callOff(deps: Deps, card: Row): Promise<void>
}

/** Undefined unless there is such a card, and it is for a player's own wallet. */
export async function findOwnCard<Row extends OwnCard>(
  db: Db,
  { kind: { table } }: Pick<PageFlow<Row>, 'kind'>,
  id: string,
): Promise<Row | undefined> {
  const [row] = await db
    .select()
    .from(table as PgTable)
    .where(eq(table.id, id))
  const card = row as Row | undefined
  return card?.ownAddress ? card : undefined
}

/** Stores what last went wrong, or with null that nothing did, and has the card redrawn if that is news. */
export function saveWalletProblem<Row extends OwnCard>(
  db: Db,
  { kind }: Pick<PageFlow<Row>, 'kind'>,
  card: Row,
  walletProblem: WalletProblem | null,
): Promise<void> {
  const { table } = kind
  return db.transaction(async (tx) => {
    const changed = await tx
      .update(table as PgTable)
      .set({ walletProblem })
      .where(and(eq(table.id, card.id), sql`wallet_problem is distinct from ${walletProblem}`))
      .returning({ id: table.id })
    if (changed.length > 0) await notifyCard(tx, kind, card)
  })
}

/** Why the wallet should not be asked to send this now, if it should not. */
export async function checkSendable(
  deps: WalletDeps,
  owner: Omit<Owner, 'own'>,
  call: Call,
): Promise<WalletProblem | undefined> {
  const { kind } = await gasFor(deps, { ...owner, own: true }, call, { ownOnly: true })
  if (kind === 'no-gas') return 'no-pol'
  return kind === 'would-revert' ? kind : undefined
}
