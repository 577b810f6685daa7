import type { StakeWise } from '../clients/stakewise.js'
import type { WalletDeps } from '../wallet/deps.js'

/** What the code that reads and changes stakes works with. Ethereum is among its other networks. */
export interface StakingDeps extends WalletDeps {
  stakewise: StakeWise
}
