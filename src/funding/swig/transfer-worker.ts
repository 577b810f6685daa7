import { and, eq } from 'drizzle-orm'
import type { Db } from '../../db/database.js'
import { bridgeDeposits, type SwigTopUp, swigTopUps } from '../../db/schema/bridge.js'
import type { SwigFailure } from '../../domain/swig.js'
import { asUnauthentic } from '../../domain/tampered-error.js'
import { type StepResult, type Worker, wait } from '../../jobs/worker.js'
import { CARD_LIFE_MS, notifyCard } from '../../wallet/card-lifecycle.js'
import { readLatestRestore } from '../../wallet/restores.js'
import {
  changeDepositState,
  dismissDeposit,
  findBridgeDeposit,
  setDepositMessage,
} from '../bridge/deposit-rows.js'
import type { SwigDeps } from './deps.js'
import { isInFlight, SWIG_CARD, SWIG_WORKER } from './swig-card.js'

type Ending = { state: 'sent' | 'unknown'; failure: null } | { state: 'refused'; failure: SwigFailure }

const UNKNOWN: Ending = { state: 'unknown', failure: null }

const isUnchanged = ({ id, state }: SwigTopUp) => and(eq(swigTopUps.id, id), eq(swigTopUps.state, state))

/** Tells a top-up's deposit how its payment ended. The deposit is followed on in any case. */
async function updateDeposit(
  tx: Db,
  { id, playerId, signature }: SwigTopUp,
  { state }: Ending,
  now: number,
): Promise<void> {
  const deposit = await findBridgeDeposit(tx, playerId, id)
  if (!deposit) return
  if (state === 'sent') {
    await tx.update(bridgeDeposits).set({ solanaSignature: signature }).where(eq(bridgeDeposits.id, id))
    if (deposit.state === 'waiting' || deposit.state === 'expired')
      await changeDepositState(tx, deposit, { state: 'processing' }, now)
    return
  }
  // If money turns up after all, a new message must say so. An edit of this card would go unnoticed.
  await setDepositMessage(tx, id, null)
  if (state === 'refused') await dismissDeposit(tx, playerId, id)
}

async function finish({ db, now }: SwigDeps, card: SwigTopUp, ending: Ending): Promise<StepResult> {
  await db.transaction(async (tx) => {
    if ((await tx.update(swigTopUps).set(ending).where(isUnchanged(card)).returning()).length === 0) return
    await updateDeposit(tx, card, ending, now())
    await notifyCard(tx, SWIG_CARD, card)
  })
  return 'done'
}

/** A card from a backup may have been signed and sent after the backup was made, so it is never signed. */
async function isFromBackup(db: Db, { expiresAt }: SwigTopUp): Promise<boolean> {
  const restore = await readLatestRestore(db)
  return (
    restore !== undefined && (restore.startedAt?.getTime() ?? Infinity) > expiresAt.getTime() - CARD_LIFE_MS
  )
}

async function sign(deps: SwigDeps, card: SwigTopUp): Promise<StepResult> {
  if (await isFromBackup(deps.db, card)) return finish(deps, card, UNKNOWN)
  const failure = await deps.signer.signSwigTransfer(card.playerId, card.id).catch(asUnauthentic)
  if (!failure) return 'again'
  // A row that has been tampered with does not say whether it was signed before.
  return finish(deps, card, failure === 'unauthentic' ? UNKNOWN : { state: 'refused', failure })
}

/** Sends the stored bytes until Solana has included them or no longer can. */
async function follow(deps: SwigDeps, card: SwigTopUp): Promise<StepResult> {
  const { db, swig, timings } = deps
  const { signedBytes, signature, signedSlot, lastValidHeight } = card
  if (!signedBytes || !signature || signedSlot === null || lastValidHeight === null)
    return finish(deps, card, UNKNOWN)
  if (await deps.signer.checkSignedSwigTransfer(card).catch(asUnauthentic)) return finish(deps, card, UNKNOWN)
  const outcome = await swig.readOutcome({ signature, signedSlot, lastValidHeight })
  if (outcome === 'succeeded') return finish(deps, card, { state: 'sent', failure: null })
  if (outcome === 'reverted') return finish(deps, card, { state: 'refused', failure: 'reverted' })
  if (outcome === 'expired')
    return finish(deps, card, { state: 'refused', failure: card.failure ?? 'lapsed' })
  if (outcome === 'forgotten') return finish(deps, card, UNKNOWN)
  // A rejection only explains an expiry that follows. Until then the same bytes may still be included.
  if (outcome === 'unseen' && (await swig.send(signedBytes)) === 'rejected' && !card.failure)
    await db.update(swigTopUps).set({ failure: 'rejected' }).where(isUnchanged(card))
  return wait(timings.swigPoll)
}

export function swigTransferWorker(deps: SwigDeps): Worker {
  return {
    name: SWIG_WORKER,
    queue: 'money',
    table: swigTopUps,
    pending: isInFlight,
    async step(id) {
      const [card] = await deps.db
        .select()
        .from(swigTopUps)
        .where(and(eq(swigTopUps.id, id), isInFlight))
      if (!card) return 'done'
      return card.state === 'confirmed' ? sign(deps, card) : follow(deps, card)
    },
  }
}
