import { Composer } from 'grammy'
import { approvalHolderWorker } from '../../../betting/contract-watch.js'
import { balanceWatch } from '../../../wallet/balance-watch.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { depositGapWorker, depositScan, pruneDepositGaps } from '../../../wallet/deposit-scan.js'
import { depositStream } from '../../../wallet/deposit-stream.js'
import { depositHintWorker } from '../../../wallet/deposits.js'
import { BUSY } from '../../../wallet/erasure.js'
import { outflowScan } from '../../../wallet/outflows.js'
import { pruneGasGrants } from '../../../wallet/sponsor.js'
import { hasUnfinishedTransactions } from '../../../wallet/transaction-rows.js'
import { transactionWorker } from '../../../wallet/transaction-worker.js'
import { inWallet } from '../../telegram/wallet-scope.js'
import { defineFeature } from '../feature.js'
import { approvalHandlers, renderApprovalAtRisk } from './approval-handlers.js'
import { callCardHandlers, renderCallProgress } from './call-handlers.js'
import { renderDeposit, renderOutflow, showWallet, walletHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({
    wallet: new Composer(
      walletHandlers(deps),
      inWallet('held', approvalHandlers(deps, 'held')),
      inWallet('own', approvalHandlers(deps, 'own')),
      callCardHandlers(deps),
    ),
  }),
  commands: { private: ['wallet'], group: [] },
  deepLinks: [{ pattern: /^(wallet|withdraw)$/, openWallet: showWallet }],
  notices: {
    deposit: { toWalletHolder: renderDeposit },
    outflow: { toWalletHolder: (_deps, t, _player, notice) => renderOutflow(t, notice) },
    'approval-at-risk': { toWalletHolder: (_deps, t, _player, notice) => renderApprovalAtRisk(t, notice) },
    'call-progress': { toWalletHolder: renderCallProgress },
  },
  jobs: (deps) => [
    transactionWorker(deps),
    balanceWatch(deps, { usesMoralis: deps.moralis !== undefined }),
    depositScan(deps),
    depositGapWorker(deps),
    outflowScan(deps),
    approvalHolderWorker(deps),
    depositHintWorker(deps),
    ...(deps.moralis ? [depositStream(deps, deps.moralis)] : []),
  ],
  prune: async (db, { old, veryOld }) => {
    await pruneCards(db, CALL_CARD, old)
    await pruneGasGrants(db, old)
    await pruneDepositGaps(db, veryOld)
  },
  blocksErasure: async ({ db, signer }, { id }) =>
    (await hasUnfinishedTransactions(db, id, signer.sponsorAddress)) ? BUSY : undefined,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
