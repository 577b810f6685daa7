/** What a player bets with: USDT, or points. The two share no balance, slip, card or record. */
export type MoneyMode = 'real' | 'play'

/** The feeds that play money can take its games from. Real money always takes Azuro's. */
export const FEED_NAMES = ['azuro', 'polymarket'] as const

export type FeedName = (typeof FEED_NAMES)[number]
