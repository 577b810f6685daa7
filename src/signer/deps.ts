import type { PrivateKeyAccount } from 'viem'
import type { Rpcs } from '../chain/other-networks.js'
import type { Swig } from '../clients/swig/swig.js'
import type { JobDeps } from '../jobs/worker.js'
import type { MasterKeys } from './master-keys.js'

/** What the code that looks after keys works with. It needs no network, so the operator's commands use it too. */
export interface KeyDeps extends Pick<JobDeps, 'db' | 'log' | 'now'> {
  masterKeys: MasterKeys
  adminIds: readonly number[]
}

/** What the code that signs works with. It never leaves this folder. */
export interface SignerDeps extends KeyDeps, Rpcs {
  /** False with REAL_MONEY=off. No bet is then signed. */
  realMoney: boolean
  swig: Swig | undefined
  sponsor: PrivateKeyAccount | undefined
  /** Reads the code behind the pinned contracts now, and pauses bets if it has changed. */
  checkContracts(): Promise<void>
}
