import { and, eq, inArray } from 'drizzle-orm'
import type { Address } from 'viem'
import { type Db, only } from '../../db/database.js'
import { type SwigTopUp, swigTopUps } from '../../db/schema/bridge.js'
import { newCardId } from '../../domain/card-id.js'
import type { SwigTransfer } from '../../domain/swig.js'
import { enqueue } from '../../jobs/worker.js'
import {
  CARD_LIFE_MS,
  type CardKind,
  type CardTap,
  confirmCard,
  dropOpenCards,
  type Expired,
  type TapOutcome,
} from '../../wallet/card-lifecycle.js'
import type { WalletDeps } from '../../wallet/deps.js'
import { insertBridgeDeposit } from '../bridge/deposit-rows.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    'swig-progress': { cardId: string }
  }
}

export const SWIG_WORKER = 'swig-top-up'

export const SWIG_CARD: CardKind<SwigTopUp, 'swig'> = {
  name: 'swig',
  table: swigTopUps,
  openStates: ['open'],
  expiry: 'expiresAt',
  progressNotice: (cardId) => ({ kind: 'swig-progress', cardId }),
}

export const isInFlight = inArray(swigTopUps.state, ['confirmed', 'signed'])

/** What is in flight has not yet left the role's limit or the key's SOL, so a player has one at a time. */
export async function hasTransferInFlight(db: Db, playerId: number): Promise<boolean> {
  return (await db.$count(swigTopUps, and(eq(swigTopUps.playerId, playerId), isInFlight))) > 0
}

/** Makes this the player's one open card of its kind. */
export function storeSwigCard(
  { db, now, signer }: WalletDeps,
  playerId: number,
  transfer: SwigTransfer,
  ownAddress: Address | null,
): Promise<SwigTopUp> {
  return db.transaction(async (tx) => {
    await dropOpenCards(tx, SWIG_CARD, playerId)
    const row = { id: newCardId(), playerId, transfer, ownAddress, expiresAt: new Date(now() + CARD_LIFE_MS) }
    const card = only(await tx.insert(swigTopUps).values(row).returning())
    await signer.recordCard(tx, SWIG_CARD.name, card, {})
    return card
  })
}

/** A top-up's deposit is followed from the tap on, so its money is tracked whatever becomes of the transaction. */
export function confirmSwigCard(
  deps: WalletDeps,
  playerId: number,
  tap: CardTap,
): Promise<TapOutcome | Expired<SwigTopUp> | { kind: 'busy' }> {
  return confirmCard<SwigTopUp, { kind: 'busy' }>(deps, SWIG_CARD, playerId, tap, {
    async take(tx, { id, transfer }) {
      if (await hasTransferInFlight(tx, playerId)) return { refusal: { kind: 'busy' } }
      if (transfer.kind === 'top-up') {
        const { quote, polygonBlock: fromBlock } = transfer
        await insertBridgeDeposit(
          tx,
          { id, playerId, quote, fromBlock, messageId: tap.messageId ?? null },
          deps.now(),
        )
      }
      await enqueue(tx, SWIG_WORKER, id)
      return { change: { state: 'confirmed' } }
    },
  })
}
