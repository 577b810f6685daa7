import type { Feed } from '../clients/games/feed.js'
import type { FeedName } from '../domain/money-mode.js'
import type { PickDeps } from '../picks/deps.js'
import type { CardDeps } from '../wallet/card-lifecycle.js'

/** What the code that takes and settles bets for points works with. */
export interface PlayDeps extends PickDeps, CardDeps {
  /** The feed that new play bets are priced from. */
  playFeed: FeedName
  /** Another feed is asked only while bets that it priced are open. */
  loadFeed(name: FeedName): Promise<Feed>
}
