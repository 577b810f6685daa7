import type { Address } from 'viem'
import type { BetsIndex } from '../azuro/bets-index.js'
import type { Boards } from '../azuro/boards.js'
import type { CashoutApi } from '../azuro/cashouts.js'
import type { Feed } from '../azuro/feed.js'
import type { AzuroHealth } from '../azuro/health.js'
import type { Listings } from '../azuro/listings.js'
import type { Orders } from '../azuro/orders.js'
import type { Pinwin } from '../azuro/pinwin.js'
import type { WalletDeps } from '../wallet/wallet.js'

export interface BettingSettings {
  orderSource: 'pinwin' | 'direct'
  /** For orders built here. Without one, each player is their own affiliate. */
  affiliate: Address | undefined
  maxRelayerFee: bigint
  azuroApiUrl: string
}

/** What the code that quotes, places, settles and claims bets works with. */
export interface BettingDeps extends WalletDeps {
  azuro: AzuroHealth
  feed: Feed
  listings: Listings
  boards: Boards
  cashoutApi: CashoutApi
  orderApi: Orders
  pinwin: Pinwin
  betsIndex: BetsIndex
  settings: BettingSettings
}
