import { findAllowanceSet, findEffects } from '../../chain/call-effects.js'
import { readTransactionCount } from '../../chain/nonces.js'
import { readFeeAccount, rpcFor } from '../../chain/other-networks.js'
import { PrunedHistoryError } from '../../chain/rpc.js'
import { isEffectOfStaking } from '../../chain/stakewise.js'
import type { CallCard, TransactionRow } from '../../db/schema/wallets.js'
import type { WalletProblem } from '../../domain/own-wallet.js'
import { isStakingCall, mustNotRepeat, networkOf } from '../../domain/transaction.js'
import { type StepResult, wait } from '../../jobs/worker.js'
import { CALL_CARD } from '../call-card.js'
import { notifyCard } from '../card-lifecycle.js'
import type { WalletDeps } from '../deps.js'
import { changeTransaction, endTransaction, failTransaction, readTransaction } from '../transaction-rows.js'
import { searchRange } from '../unknown-transactions.js'
import { checkSendable, type OwnCard, type PageFlow } from './page-flow.js'

/*
 * A call that the player's own wallet sends. The wallet chooses the nonce and may replace the transaction, and a Safe
 * wraps it in another. So it is known by the event that it leaves, and never by its hash.
 */

/** How long it is looked for after its page has ended: at least, and while the wallet has anything in the pool. */
const LOOK_AFTER_MS = { least: 60_000, most: 15 * 60_000 }

export const isSentFromPage = (row: TransactionRow): boolean => row.ownAddress !== null && !row.sponsored

/** After any other error, the wallet may have sent it all the same. */
const REFUSALS: readonly WalletProblem[] = ['declined', 'no-pol', 'wrong-network', 'other-account']

const mayHaveSent = (row: TransactionRow): boolean =>
  mustNotRepeat(row.call) && row.handedOutAt !== null && !row.walletRefused

export async function awaitOwnWallet(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc } = deps
  const later = wait(deps.timings.ownWalletPoll)
  const overdueMs = deps.now() - (row.signBy?.getTime() ?? 0)
  // A backup cannot know what was handed out after it.
  if (!row.handedOutAt && !row.unknownBecause)
    return overdueMs >= 0 ? failTransaction(db, row, 'not-signed') : later

  // Read before the logs, so that a transaction cannot become final between the two and be missed.
  const mayGiveUp =
    overdueMs > LOOK_AFTER_MS.most + networkOf(row.call).finalityMinutes * 2 * 60_000 ||
    (overdueMs > LOOK_AFTER_MS.least &&
      (await readTransactionCount(rpc, row.sender, 'finalized')) >=
        (await readTransactionCount(rpc, row.sender, 'pending')))
  const range = await searchRange(deps, row)
  if (range.toBlock < range.fromBlock) return later
  try {
    for await (const effect of findEffects(rpc, row.sender, row.call, range)) {
      await endTransaction(db, row, { state: 'done', ...effect }, undefined)
      return 'done'
    }
  } catch (error) {
    if (!(error instanceof PrunedHistoryError)) throw error
  }
  return mayGiveUp ? failTransaction(db, row, 'not-seen') : later
}

/** The flow of any card whose work is one transaction. */
export function transactionFlow<Row extends OwnCard & { transactionId: number | null }>(
  kind: PageFlow<Row>['kind'],
): PageFlow<Row> {
  async function loadRow({ db }: WalletDeps, card: Row): Promise<TransactionRow | undefined> {
    const row = await readTransaction(db, card.transactionId)
    return row && isSentFromPage(row) && row.playerId === card.playerId ? row : undefined
  }
  async function loadOpenRow(deps: WalletDeps, card: Row): Promise<TransactionRow | undefined> {
    const row = await loadRow(deps, card)
    return row && isOpen(deps, row) ? row : undefined
  }
  const isOpen = ({ now }: WalletDeps, row: TransactionRow): boolean =>
    row.state === 'queued' && !row.unknownBecause && !row.hash && now() < (row.signBy?.getTime() ?? 0)
  const change = (
    { db }: WalletDeps,
    card: Row,
    row: TransactionRow,
    set: Partial<TransactionRow>,
  ): Promise<void> =>
    db.transaction(async (tx) => {
      if (await changeTransaction(tx, row, set)) await notifyCard(tx, kind, card)
    })

  return {
    kind,
    async readWait(deps, card) {
      const row = await loadRow(deps, card)
      if (!row) return undefined
      // A claim's card has its own ending, just after its transaction's.
      const isOver = row.state !== 'queued' && card.state !== 'sending'
      return { until: row.signBy?.getTime() ?? 0, isOpen: isOpen(deps, row), isOver }
    },
    async findStep(deps, card) {
      const row = await loadOpenRow(deps, card)
      return row && { kind: 'send', id: String(row.id), call: row.call }
    },
    async handOut(deps, card) {
      const row = await loadOpenRow(deps, card)
      if (!row) return undefined
      if (mayHaveSent(row)) return 'already-asked'
      const problem = await checkSendable(deps, { id: card.playerId, address: row.sender }, row.call)
      if (problem) return problem
      const network = networkOf(row.call)
      const { block } = await readFeeAccount(rpcFor(deps, network), network, row.sender)
      const result = await deps.signer.handOutTransaction(row, block + 1n)
      if (typeof result !== 'string') return result
      return result === 'contract-changed' || result === 'already-asked' ? result : undefined
    },
    async takeReceipt(deps, card, receipt) {
      const row = await loadOpenRow(deps, card)
      if (!row || row.searchFrom === null || receipt.blockNumber < row.searchFrom) return
      const { call } = row
      // Ethereum takes minutes to make it final, so the page ends now and the card says that it has been mined.
      if (isStakingCall(call) && receipt.logs.some((log) => isEffectOfStaking(call, log)))
        return change(deps, card, row, { hash: receipt.transactionHash })
      if (call.kind !== 'approve') return
      // Wallets let the player edit an allowance before sending it. The one that they chose is then waited for.
      const amount = findAllowanceSet(receipt.logs, row.sender)
      if (amount !== undefined)
        await change(deps, card, row, { call: { kind: 'approve', amount }, hash: receipt.transactionHash })
    },
    async takeProblem(deps, card, problem, ofRequest) {
      const row = await loadOpenRow(deps, card)
      if (!row || !mayHaveSent(row)) return problem
      if (!ofRequest || !REFUSALS.includes(problem)) return 'already-asked'
      await changeTransaction(deps.db, row, { walletRefused: true })
      return problem
    },
    async callOff(deps, card) {
      const row = await loadOpenRow(deps, card)
      if (row?.handedOutAt) await change(deps, card, row, { signBy: new Date(deps.now()) })
      else if (row) await failTransaction(deps.db, row, 'called-off')
    },
  }
}

export const CALL_FLOW: PageFlow<CallCard> = transactionFlow(CALL_CARD)
