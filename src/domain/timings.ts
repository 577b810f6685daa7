/**
 * How long the bot waits and how often it looks, in milliseconds. None of these is a rule of the product, such as a
 * card's life, so a test may shorten any of them. Every due time and lease is measured on the bot's one clock.
 */
export const TIMINGS = {
  /** Between searches for rows that are due: the least, the most just after some activity, and the most when idle. */
  sweep: 100,
  busySweep: 500,
  idleSweep: 5_000,
  /** Between a queue's own looks for jobs. It is told of them by Postgres, and by the sweep. */
  jobPoll: 120_000,
  /** How long a row or a stored update stays with an instance that has stopped renewing its lease. */
  lease: 7_000,
  leaseRenewal: 2_000,
  /** A step that takes longer is given up, with its lease. A periodic job may have a backlog to work through. */
  longestStep: 60_000,
  longestPeriodicStep: 600_000,
  /** After a step that threw. A periodic job doubles it at each failure, up to `longestRetry`. */
  retry: 2_000,
  longestRetry: 30_000,

  orderPoll: 300,
  /** For an order that is overdue, or placed and not yet final. */
  slowOrderPoll: 2_000,
  /** For a refused order, whose signature could still be used: in its first minute, and after. */
  refusedOrderPoll: 4_000,
  oldRefusedOrderPoll: 15_000,
  /** The least time between two sends of one order. */
  orderResend: 2_000,

  /** For a card that waits for the player's own wallet. */
  ownWalletPoll: 1_000,

  cashoutApprovalPoll: 200,
  cashoutPoll: 1_000,
  /** For a failed cash-out, whose signature could still be used: until it expires, and well after. */
  failedCashoutPoll: 5_000,
  overdueCashoutPoll: 60_000,
  claimPoll: 500,

  /** For a transaction that waits for its turn or for gas. */
  queuedTransactionPoll: 300,
  transactionPoll: 400,
  /** For one that is stuck and cannot be replaced, or whose outcome has to be searched for. */
  stuckTransactionPoll: 3_000,
  rebroadcast: 3_000,

  /** For the wallets of players who were seen lately. The two scans below cover every wallet. */
  balanceWatch: 3_500,
  depositScan: 105_000,
  outflowScan: 300_000,
  /** For blocks that no provider had. */
  depositGapRetry: 60_000,
  /** For a transaction that Moralis has named: with a receipt, and without one. */
  depositHintPoll: 1_000,
  unminedDepositHintPoll: 5_000,
  moralisUpkeep: 3_000,

  /** For a deposit from another network: while money is expected or moving, and once it is only watched. */
  bridgePoll: 5_000,
  slowBridgePoll: 120_000,
  /** Between looks at a top-up from a Swig, each of which sends its bytes again. */
  swigPoll: 2_000,

  indexPoll: 3_000,
  indexReconciliation: 600_000,
  chainResultsPoll: 15_000,
  resultRecheck: 120_000,
  azuroHealthPoll: 9_000,
  contractWatch: 120_000,
  autoClaim: 3_000,
  sponsorWatch: 30_000,
  backlogWatch: 30_000,
  totpRemoval: 60_000,
  kickoffPoll: 60_000,
  /** Between batches of wallets that are compared with the chain after a restore. */
  restoreCheck: 5_000,
  pruning: 3_600_000,

  /** In place of the periods above, while no player has been seen for half an hour or a job has nothing to do. */
  idleIndexPoll: 20_000,
  idleAzuroWatch: 30_000,
  idleChainResultsPoll: 50_000,
  idlePoll: 600_000,

  playResultsPoll: 10_000,
  playTopUp: 60_000,
  seasonPoll: 60_000,
  /** How long Polymarket's list of games, and one game's markets, are kept before they are read again. */
  polymarketRefresh: 30_000,
  /** The least time between two fresh reads of its prices. Taps that come in between share the next. */
  polymarketReadGap: 400,

  /** Telegram allows about one message a second in a chat, 20 a minute in a group, and 30 a second in all. */
  chatGap: 1_000,
  groupGap: 3_200,
  overallGap: 37,
  /** Twenty edits a minute at most. */
  liveOddsRedraw: 3_000,
}

export type Timings = Readonly<typeof TIMINGS>
