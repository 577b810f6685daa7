import { readAccount } from '../../chain/account.js'
import { findEffects } from '../../chain/call-effects.js'
import { readTransactionCount } from '../../chain/nonces.js'
import { readFinalBlock } from '../../chain/receipts.js'
import { PrunedHistoryError } from '../../chain/rpc.js'
import type { CallCard, TransactionRow } from '../../db/schema/wallets.js'
import { type StepResult, wait } from '../../jobs/worker.js'
import { CALL_CARD } from '../call-card.js'
import type { WalletDeps } from '../deps.js'
import { changeAndRedraw, endTransaction, failTransaction, readTransaction } from '../transaction-rows.js'
import { checkSendable, type OwnCard, type PageFlow } from './page-flow.js'

/*
 * A claim, an allowance or a revocation that the player's own wallet sends. The wallet chooses the nonce and may replace
 * the transaction, and a Safe wraps it in another. So it is known by the event that it leaves, and never by its hash.
 */

/** How long it is looked for after its page has ended: at least, and while the wallet has anything in the pool. */
const LOOK_AFTER_MS = { least: 60_000, most: 15 * 60_000 }

export const isSentFromPage = (row: TransactionRow): boolean => row.ownAddress !== null && !row.sponsored

export async function awaitOwnWallet(deps: WalletDeps, row: TransactionRow): Promise<StepResult> {
  const { db, rpc } = deps
  const later = wait(deps.timings.ownWalletPoll)
  const overdueMs = deps.now() - (row.signBy?.getTime() ?? 0)
  if (!row.handedOutAt) return overdueMs >= 0 ? failTransaction(db, row, 'not-signed') : later

  // Read before the logs, so that a transaction cannot become final between the two and be missed.
  const mayGiveUp =
    overdueMs > LOOK_AFTER_MS.most ||
    (overdueMs > LOOK_AFTER_MS.least &&
      (await readTransactionCount(rpc, row.sender, 'finalized')) >=
        (await readTransactionCount(rpc, row.sender, 'pending')))
  const range = { fromBlock: row.searchFrom ?? 0n, toBlock: await readFinalBlock(rpc) }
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
    row.state === 'queued' && !row.unknownBecause && now() < (row.signBy?.getTime() ?? 0)

  return {
    kind,
    async readWait(deps, card) {
      const row = await loadRow(deps, card)
      return row && { until: row.signBy?.getTime() ?? 0, isOpen: isOpen(deps, row) }
    },
    async findStep(deps, card) {
      const row = await loadOpenRow(deps, card)
      return row && { kind: 'send', id: String(row.id), call: row.call }
    },
    async handOut(deps, card) {
      const row = await loadOpenRow(deps, card)
      if (!row) return undefined
      const problem = await checkSendable(deps, { id: row.playerId, address: row.sender }, row.call)
      if (problem) return problem
      const { block } = await readAccount(deps.rpc, row.sender)
      const result = await deps.signer.handOutTransaction(row, block + 1n)
      if (typeof result !== 'string') return result
      return result === 'contract-changed' ? result : undefined
    },
    async callOff(deps, card) {
      const row = await loadOpenRow(deps, card)
      if (row?.handedOutAt) await changeAndRedraw(deps.db, row, { signBy: new Date(deps.now()) })
      else if (row) await failTransaction(deps.db, row, 'called-off')
    },
  }
}

export const CALL_FLOW: PageFlow<CallCard> = transactionFlow(CALL_CARD)
