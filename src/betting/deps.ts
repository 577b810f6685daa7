import type { Address } from 'viem'
import type { BetsIndex } from '../clients/azuro/bets-index.js'
import type { CashoutApi } from '../clients/azuro/cashouts.js'
import type { AzuroHealth } from '../clients/azuro/health.js'
import type { Orders } from '../clients/azuro/orders.js'
import type { Pinwin } from '../clients/azuro/pinwin.js'
import type { PickDeps } from '../picks/deps.js'
import type { WalletDeps } from '../wallet/deps.js'

export interface BettingSettings {
  orderSource: 'pinwin' | 'direct'
  /** For orders built here. Without one, each player is their own affiliate. */
  affiliate: Address | undefined
  maxRelayerFee: bigint
  azuroApiUrl: string
}

/** What the code that quotes, places, settles and claims bets works with. */
export interface BettingDeps extends WalletDeps, PickDeps {
  azuro: AzuroHealth
  cashoutApi: CashoutApi
  orderApi: Orders
  pinwin: Pinwin
  betsIndex: BetsIndex
  settings: BettingSettings
}
