import { TIMINGS } from '../../src/domain/timings.js'

/** `testEnv.drain` gives a turn to every row that is polled at least this often. */
export const LONGEST_POLL_MS = 400

/**
 * The bot's timings in most tests. An idle bot's periodic jobs are much of the suite's CPU time, so they run
 * seldom here, and a file that waits for one shortens it: `useTestEnv({ timings: { depositScan: 200 } })`.
 */
export const QUICK_TIMINGS = {
  ...TIMINGS,
  sweep: 150,
  // A test moves the clock and edits rows, and the bot is told of neither.
  busySweep: 0,
  idleSweep: 0,
  idleAzuroWatch: 0,
  idleIndexPoll: 0,
  idleChainResultsPoll: 0,
  idlePoll: 0,
  lease: 3_000,
  leaseRenewal: 1_000,
  retry: 300,
  longestRetry: 1_000,

  orderPoll: 200,
  slowOrderPoll: 300,
  refusedOrderPoll: LONGEST_POLL_MS,
  oldRefusedOrderPoll: LONGEST_POLL_MS,
  orderResend: 300,
  ownWalletPoll: LONGEST_POLL_MS,
  cashoutPoll: 200,
  failedCashoutPoll: LONGEST_POLL_MS,
  overdueCashoutPoll: LONGEST_POLL_MS,
  claimPoll: 200,
  queuedTransactionPoll: 200,
  transactionPoll: 200,
  stuckTransactionPoll: 300,
  rebroadcast: LONGEST_POLL_MS,
  depositGapRetry: LONGEST_POLL_MS,
  depositHintPoll: 200,
  unminedDepositHintPoll: LONGEST_POLL_MS,
  bridgePoll: LONGEST_POLL_MS,
  slowBridgePoll: LONGEST_POLL_MS,
  swigPoll: 200,
  balanceWatch: 3_600_000,
  depositScan: 12_000,
  outflowScan: 15_000,
  restoreCheck: 15_000,
  indexPoll: 1_500,
  polymarketReadGap: 20,

  chatGap: 1,
  groupGap: 200,
  overallGap: 1,
  liveOddsRedraw: 200,
}
