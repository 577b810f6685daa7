import type { Feed, LiveScores } from './feed.js'
import type { GameListCache } from './game-list-cache.js'
import type { MarketCache } from './market-cache.js'

/** One feed with its caches. Browsing, search and typed bets know no more of where their games come from. */
export interface GameSource {
  feed: Feed
  gameLists: GameListCache
  marketCache: MarketCache
  scores: LiveScores
}
