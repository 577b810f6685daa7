import { readBetToken } from '../../chain/bet-token.js'
import type { CashoutRow } from '../../db/schema/betting.js'
import { findCard, notifyCard } from '../../wallet/card-lifecycle.js'
import { checkSendable, type PageFlow } from '../../wallet/own/page-flow.js'
import { CASHOUT_CARD } from './cashout-card.js'
import { failUnsent } from './cashout-rows.js'

/** The approval that the card showed, unless the wallet has given it by now, and then the signature. */
export const CASHOUT_FLOW: PageFlow<CashoutRow> = {
  kind: CASHOUT_CARD,

  async readWait({ now }, { ownAddress, state, submitBy }) {
    if (!ownAddress || state === 'open' || state === 'dropped') return undefined
    const until = submitBy.getTime()
    return {
      until,
      isOpen: state === 'confirmed' && now() < until,
      isOver: state === 'paid' || state === 'failed',
    }
  },

  async findStep({ rpc }, card) {
    if (card.state !== 'confirmed') return undefined
    return card.needsApproval && !(await readBetToken(rpc, card.owner, card.betId)).approved
      ? { kind: 'send', id: 'approve', call: { kind: 'approve-cashout' } }
      : { kind: 'sign', id: 'cashout', position: 1, count: 1 }
  },

  async handOut(deps, card, step) {
    const { signer } = deps
    const problem =
      step.kind === 'send' &&
      (await checkSendable(deps, { id: card.playerId, address: card.owner }, step.call))
    if (problem) return problem
    const result = await (step.kind === 'send'
      ? signer.handOutCashoutApproval(card)
      : signer.handOutCashout(card))
    return result === 'too-late' || result === 'changed' ? undefined : result
  },

  async takeSignature({ db, signer }, card, _stepId, signature) {
    const refusal = await signer.takeCashoutSignature(card, signature)
    if (refusal === 'wrong-signature') return refusal
    if (refusal) return (await findCard(db, CASHOUT_CARD, card.playerId, card.id))?.body ? undefined : 'late'
    await notifyCard(db, CASHOUT_CARD, card)
    return undefined
  },

  async callOff({ db }, card) {
    if (card.ownAddress && card.state === 'confirmed') await failUnsent(db, card, { kind: 'called-off' })
  },
}
