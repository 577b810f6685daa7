import { type Rpcs, rpcFor } from '../chain/other-networks.js'
import { POLYGON } from '../domain/networks.js'
import { type Call, networkOf } from '../domain/transaction.js'
import type { JobDeps } from '../jobs/worker.js'
import type { Signer } from '../signer/signer.js'

/** What the code that moves a wallet's money works with. */
export interface WalletDeps extends JobDeps, Rpcs {
  signer: Signer
  /** Telegram user ids that get the operator's warnings. */
  adminIds: readonly number[]
  /** The most that the sponsor spends in 24 hours, in wei. */
  sponsorCaps: { player: bigint; all: bigint }
}

/** The same, with `rpc` on the call's network. Other networks take minutes to be final, so they are asked less often. */
export function forCall(deps: WalletDeps, call: Call): WalletDeps {
  const network = networkOf(call)
  if (network === POLYGON) return deps
  const slow = deps.timings.stuckTransactionPoll
  const timings = { ...deps.timings, transactionPoll: slow, queuedTransactionPoll: slow, ownWalletPoll: slow }
  return { ...deps, rpc: rpcFor(deps, network), timings }
}
