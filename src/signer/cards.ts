import { and, eq, inArray } from 'drizzle-orm'
import type { PgTable } from 'drizzle-orm/pg-core'
import type { Address } from 'viem'
import type { Db } from '../db/database.js'
import { cashouts, claims, quotes } from '../db/schema/betting.js'
import { swigTopUps } from '../db/schema/bridge.js'
import { type CallCard, callCards, type WalletRow } from '../db/schema/wallets.js'
import { mayWithdrawTo } from '../domain/address-book.js'
import type { Challenge } from '../domain/challenge.js'
import { DAY_MS } from '../domain/durations.js'
import { TamperedError } from '../domain/tampered-error.js'
import { grantsApproval, isWithdrawal } from '../domain/transaction.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { loadBook } from './address-book.js'
import { askForCode, passCodeCheck } from './challenges.js'
import type { KeyDeps } from './deps.js'
import { requireMac, saveMac, type Vouched } from './row-macs.js'
import { type Guarded, loadSafeguards } from './safeguards.js'
import { loadWallet } from './wallet-keys.js'

/** Each kind of card, and its columns that say what may be signed. */
const CARDS = {
  bet: { table: quotes, terms: ['bets', 'approval', 'expiresAt'] },
  claim: { table: claims, terms: ['items', 'sponsoredGas', 'expiresAt'] },
  cashout: {
    table: cashouts,
    terms: ['owner', 'betId', 'calculationId', 'order', 'needsApproval', 'submitBy'],
  },
  call: { table: callCards, terms: ['call', 'doubtful', 'expiresAt'] },
  swig: { table: swigTopUps, terms: ['transfer', 'expiresAt'] },
} as const

/** The cards that sign on Polygon or another EVM network, and the one that signs on Solana. */
type CardName = keyof typeof CARDS

type CardOf<Name extends CardName> = (typeof CARDS)[Name]['table']['$inferSelect']

interface AnyCard {
  id: string
  playerId: number
  ownAddress?: Address | null
}

/** What the signer knows of a card beyond its row. */
export interface CardFacts {
  /** For a call: how many transactions the wallet had made when the card was drawn. See `nonce-check.ts`. */
  nonceFloor?: number
  /** For a sponsored claim: the card said that the wallet pays the fee if the sponsor cannot. */
  ownPolShown?: boolean
  /** Unix milliseconds. */
  confirmedAt?: number
  /** What was signed for a card on Solana, where no nonce would stop a second signature from paying again. */
  signed?: string
}

/** An unconfirmed card's MAC outlasts its row, which is pruned after two days. */
const KEEP_UNCONFIRMED_MS = 3 * DAY_MS

function vouched(name: CardName, card: AnyCard): Vouched {
  const columns: readonly string[] = CARDS[name].terms
  const subject = `card:${name}:${card.id}`
  const terms = columns.map((column) => card[column as keyof AnyCard])
  return card.ownAddress
    ? { subject, terms: [...terms, card.ownAddress], ofOwnWallet: true }
    : { subject, terms }
}

export function vouchForCard(
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  name: CardName,
  card: AnyCard,
  facts: CardFacts,
): Promise<void> {
  const keepUntil = facts.confirmedAt === undefined ? new Date(deps.now() + KEEP_UNCONFIRMED_MS) : null
  return saveMac(deps, tx, wallet, vouched(name, card), { facts, keepUntil })
}

/** Vouches for a card in the transaction that stores it, so that what the player is shown cannot be changed later. */
export async function recordCard(
  deps: KeyDeps,
  tx: Db,
  name: CardName,
  card: AnyCard,
  facts: Omit<CardFacts, 'confirmedAt'>,
): Promise<void> {
  await vouchForCard(deps, tx, await loadWallet(deps, tx, card.playerId), name, card, facts)
}

/** Throws TamperedError unless this is the card that was recorded, and it has never been confirmed. */
export async function checkOpenCard(deps: KeyDeps, tx: Db, name: CardName, card: AnyCard): Promise<void> {
  await loadOpenCard(deps, tx, name, card)
}

async function loadOpenCard(
  deps: KeyDeps,
  tx: Db,
  name: CardName,
  card: AnyCard,
): Promise<{ wallet: WalletRow; facts: CardFacts }> {
  const wallet = await loadWallet(deps, tx, card.playerId)
  const facts = await requireMac<CardFacts>(deps, tx, wallet, vouched(name, card))
  if (facts.confirmedAt !== undefined) throw new TamperedError(vouched(name, card).subject, card.playerId)
  return { wallet, facts }
}

/** The code that a call needs with TOTP on. Revoking needs none, and nor does a move into the player's own next wallet. */
async function codeNeededFor(
  deps: KeyDeps,
  guarded: Guarded,
  { id, call }: CallCard,
  messageId: number | undefined,
): Promise<Challenge | undefined> {
  const needed = isWithdrawal(call)
    ? call.to !== (await loadBook(deps, guarded)).nextWallet
    : grantsApproval(call)
  return needed ? { kind: 'withdraw', cardId: id, messageId } : undefined
}

/** Asks for a code and returns true, if the call cannot be confirmed without one. */
export async function askCodeForCall(
  deps: KeyDeps,
  tx: Db,
  card: CallCard,
  messageId: number | undefined,
): Promise<boolean> {
  const guarded = await loadSafeguards(deps, tx, await loadWallet(deps, tx, card.playerId))
  const action = await codeNeededFor(deps, guarded, card, messageId)
  return action !== undefined && askForCode(deps, guarded, action)
}

/** Records the player's tap on Confirm, in the transaction that takes the card. Nothing is signed without this. */
export async function confirmCard(
  deps: KeyDeps,
  tx: Db,
  name: CardName,
  card: AnyCard,
  messageId: number | undefined,
): Promise<void> {
  const { wallet, facts } = await loadOpenCard(deps, tx, name, card)
  if (name === 'call')
    await passSafeguards(deps, await loadSafeguards(deps, tx, wallet), card as CallCard, messageId)
  await vouchForCard(deps, tx, wallet, name, card, { ...facts, confirmedAt: deps.now() })
}

/** The caller has already told the player of either refusal, so one here is a fault. */
async function passSafeguards(
  deps: KeyDeps,
  guarded: Guarded,
  card: CallCard,
  messageId: number | undefined,
): Promise<void> {
  const { call, playerId } = card
  if (isWithdrawal(call) && !mayWithdrawTo(await loadBook(deps, guarded), call.to, deps.now()))
    throw new Error('A withdrawal was confirmed past the address lock')
  const action = await codeNeededFor(deps, guarded, card, messageId)
  if (action && !(await passCodeCheck(deps, guarded, action)))
    throw new Error('A call was confirmed without its code')
  if (call.kind === 'approve')
    await logSecurityEvent(guarded.tx, playerId, { kind: 'allowance', amount: call.amount }, deps.now())
  if (call.kind === 'send') {
    const { token, amount, to: address } = call
    await logSecurityEvent(guarded.tx, playerId, { kind: 'withdrawal', token, amount, address }, deps.now())
  }
  if (call.kind === 'recover') {
    const { network, asset, amount, to: address } = call
    await logSecurityEvent(
      guarded.tx,
      playerId,
      { kind: 'recovery', network, asset, amount, address },
      deps.now(),
    )
  }
}

/** The card as the player confirmed it. Throws TamperedError if they did not. */
export async function loadConfirmedCard<Name extends CardName>(
  deps: KeyDeps,
  tx: Db,
  wallet: WalletRow,
  name: Name,
  id: string,
): Promise<{ card: CardOf<Name>; facts: CardFacts; confirmedAt: number }> {
  const { table } = CARDS[name]
  const [row] = await tx
    .select()
    .from(table as PgTable)
    .where(and(eq(table.id, id), eq(table.playerId, wallet.playerId)))
  const card = row as CardOf<Name> | undefined
  const facts = card && (await requireMac<CardFacts>(deps, tx, wallet, vouched(name, card)))
  if (!card || facts?.confirmedAt === undefined)
    throw new TamperedError(`card:${name}:${id}`, wallet.playerId)
  return { card, facts, confirmedAt: facts.confirmedAt }
}

/** Whether a sponsored claim's card said that the wallet pays if the sponsor cannot. */
export function mayClaimWithOwnPol(deps: KeyDeps, claim: AnyCard): Promise<boolean> {
  return deps.db.transaction(async (tx) => {
    const wallet = await loadWallet(deps, tx, claim.playerId)
    return (await loadConfirmedCard(deps, tx, wallet, 'claim', claim.id)).facts.ownPolShown === true
  })
}

export const SIGNED_CARD_TABLES = Object.values(CARDS).map(({ table }) => table)

/** Deletes the open cards of every kind, of one player or of all. */
export async function deleteOpenCards(tx: Db, playerId?: number): Promise<void> {
  for (const table of SIGNED_CARD_TABLES) {
    const mine = playerId === undefined ? undefined : eq(table.playerId, playerId)
    await tx.delete(table).where(and(inArray(table.state, ['open', 'warned'] as 'open'[]), mine))
  }
}
