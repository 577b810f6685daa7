import type { Rpc } from '../chain/rpc.js'
import type { JobDeps } from '../jobs/worker.js'
import type { Signer } from '../signer/signer.js'

/** What the code that moves a wallet's money works with. */
export interface WalletDeps extends JobDeps {
  rpc: Rpc
  signer: Signer
  /** Telegram user ids that get the operator's warnings. */
  adminIds: readonly number[]
  /** The most that the sponsor spends in 24 hours, in wei. */
  sponsorCaps: { player: bigint; all: bigint }
}
