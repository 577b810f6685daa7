import { and, eq } from 'drizzle-orm'
import * as Base58 from 'ox/Base58'
import * as Ed25519 from 'ox/Ed25519'
import type { Swig } from '../clients/swig/swig.js'
import { type Db, only } from '../db/database.js'
import { type SwigTopUp, swigTopUps } from '../db/schema/bridge.js'
import type { WalletRow } from '../db/schema/wallets.js'
import { mayWithdrawTo } from '../domain/address-book.js'
import { getBridgeAsset } from '../domain/bridge-assets.js'
import { findAllowance, type SwigFailure, type SwigTransfer } from '../domain/swig.js'
import { TamperedError } from '../domain/tampered-error.js'
import { excludedUntil } from '../players/exclusion.js'
import { loadBook } from './address-book.js'
import { loadConfirmedCard, vouchForCard } from './cards.js'
import type { KeyDeps, SignerDeps } from './deps.js'
import { loadSafeguards } from './safeguards.js'
import { deriveSwigKey } from './seeds.js'
import { loadWallet } from './wallet-keys.js'

/** A confirmed card is signed within this time or never. */
const SIGN_WITHIN_MS = 5 * 60_000

/** The address of the key that this player may give a role. No two players have the same one. */
export async function readSwigKey(deps: KeyDeps, playerId: number): Promise<string> {
  const privateKey = await deriveSwigKey(deps, deps.db, playerId)
  return Base58.fromBytes(Ed25519.getPublicKey({ privateKey, as: 'Bytes' }))
}

/** Money may leave a Swig only for a wallet that is still the player's. The key's own SOL may always go back. */
async function isAllowed(
  deps: SignerDeps,
  tx: Db,
  wallet: WalletRow,
  transfer: SwigTransfer,
): Promise<boolean> {
  if (transfer.kind === 'sol-return') return true
  const { recipient } = transfer.quote
  if (!deps.realMoney || (await excludedUntil(tx, wallet.playerId, deps.now()))) return false
  if (recipient !== wallet.ownAddress) return recipient === wallet.address
  // Money in the player's own wallet is out of the bot's hands, as after a withdrawal.
  return mayWithdrawTo(await loadBook(deps, await loadSafeguards(deps, tx, wallet)), recipient, deps.now())
}

/** Locks the wallet, and returns the confirmed card if it may be signed now. Undefined if it has moved on. */
async function loadSignable(deps: SignerDeps, tx: Db, playerId: number, cardId: string) {
  const wallet = await loadWallet(deps, tx, playerId)
  const { card, facts, confirmedAt } = await loadConfirmedCard(deps, tx, wallet, 'swig', cardId)
  if (card.state !== 'confirmed') return undefined
  if (facts.signed) throw new TamperedError(`card:swig:${cardId}`, playerId)
  if (deps.now() > confirmedAt + SIGN_WITHIN_MS) return 'too-late'
  return (await isAllowed(deps, tx, wallet, card.transfer)) ? { wallet, card, facts } : 'not-allowed'
}

/** Undefined unless the role, as Solana has it now, is still the limited one that the card was drawn for. */
async function buildMessage(
  swig: Swig,
  transfer: SwigTransfer,
  blockhash: string,
): Promise<Buffer | undefined> {
  if (transfer.kind === 'sol-return') return swig.buildSolReturnMessage(transfer, blockhash)
  const { key, roleId, quote } = transfer
  const found = await swig.readSwig(transfer.swig)
  if (found.kind !== 'found' || found.wallet.walletAddress !== quote.refundTo) return undefined
  const allowance = findAllowance(found.wallet, key, getBridgeAsset(quote).contract)
  const isCovered =
    allowance.kind === 'allowed' && allowance.roleId === roleId && allowance.limit.left >= quote.amount
  return isCovered ? found.buildMessage(transfer, blockhash) : undefined
}

const describeSigned = ({ signature, signedSlot, lastValidHeight }: SwigTopUp): string =>
  [signature, signedSlot, lastValidHeight].join()

/** Throws TamperedError unless the columns that decide a signed card's outcome are as the signer stored them. */
export async function checkSignedSwigTransfer(deps: SignerDeps, card: SwigTopUp): Promise<void> {
  const { facts } = await deps.db.transaction(async (tx) =>
    loadConfirmedCard(deps, tx, await loadWallet(deps, tx, card.playerId), 'swig', card.id),
  )
  if (facts.signed !== describeSigned(card)) throw new TamperedError(`card:swig:${card.id}`, card.playerId)
}

/** Signs a confirmed card, once, and stores the bytes in its row. Returns why not, if it refuses. */
export async function signSwigTransfer(
  deps: SignerDeps,
  playerId: number,
  cardId: string,
): Promise<SwigFailure | undefined> {
  const { db, swig } = deps
  if (!swig) throw new Error('Swig is not set up')
  // Solana is read between two transactions, so that the wallet is not locked while a node is slow.
  const before = await db.transaction((tx) => loadSignable(deps, tx, playerId, cardId))
  if (typeof before !== 'object') return before
  const { blockhash, ...validity } = await swig.readBlockhash()
  const message = await buildMessage(swig, before.card.transfer, blockhash)
  if (!message) return 'role-changed'

  return db.transaction(async (tx) => {
    const signable = await loadSignable(deps, tx, playerId, cardId)
    if (typeof signable !== 'object') return signable
    const privateKey = await deriveSwigKey(deps, tx, playerId)
    const signature = Ed25519.sign({ payload: message, privateKey, as: 'Bytes' })
    // A transaction is its count of signatures, the signatures, and the message.
    const signedBytes = Buffer.concat([Buffer.of(1), signature, message]).toString('base64')
    const signed = only(
      await tx
        .update(swigTopUps)
        .set({ state: 'signed', signedBytes, signature: Base58.fromBytes(signature), ...validity })
        .where(and(eq(swigTopUps.id, cardId), eq(swigTopUps.state, 'confirmed')))
        .returning(),
    )
    await vouchForCard(deps, tx, signable.wallet, 'swig', signable.card, {
      ...signable.facts,
      signed: describeSigned(signed),
    })
    return undefined
  })
}
