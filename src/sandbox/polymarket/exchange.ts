import { CatalogueError } from '../azuro/catalogue.js'
import type { Ending, OpenGame } from '../azuro/oracle.js'
import type { NamedPick } from '../page/play-picks.js'
import { quote } from './invented-events.js'
import type { GammaEvent, GammaListing, Market } from './shapes.js'

/** What a market pays on each of its two sides. */
export type Payouts = ['1', '0'] | ['0', '1'] | ['0.5', '0.5']

const isYesOrNo = (market: Market): boolean => JSON.parse(market.outcomes)[0] === 'Yes'

/** Polymarket's events and markets, and what can happen to them. */
export class Exchange {
  /** Gamma serves each URL from a cache for five minutes. Off by default, so that a demo need not wait for its results. */
  cachesReplies = false

  constructor(readonly listing: GammaListing) {}

  market(marketId: string): Market {
    const market = this.listing.events.flatMap((event) => event.markets).find(({ id }) => id === marketId)
    if (!market) throw new CatalogueError(`There is no market ${marketId}`)
    return market
  }

  setQuotes(marketId: string, bestBid: number, bestAsk: number): void {
    Object.assign(this.market(marketId), quote(bestBid, bestAsk))
  }

  /** A proposed result shows in the prices, and the market goes on taking orders. */
  propose(marketId: string): void {
    Object.assign(this.market(marketId), quote(0.999, 1), { umaResolutionStatus: 'proposed' })
  }

  /** The last quotes stay on it. */
  resolve(marketId: string, payouts: Payouts): void {
    const resolution = {
      closed: true,
      acceptingOrders: false,
      umaResolutionStatus: 'resolved',
      outcomePrices: JSON.stringify(payouts),
    }
    Object.assign(this.market(marketId), resolution)
  }

  /** The games that these picks are waiting for. */
  openGames(picks: readonly NamedPick[]): OpenGame[] {
    return this.listing.events
      .filter((event) => !event.parentEventId && !event.ended && picksOn(event, picks).length > 0)
      .map(({ id, title }) => ({ gameId: id, title }))
  }

  /** Resolves every market of the game: for the side that has been picked, against it, or half and half. */
  finishGame(gameId: string, ending: Ending, picks: readonly NamedPick[]): void {
    const events = this.listing.events.filter(
      ({ id, parentEventId }) => id === gameId || String(parentEventId) === gameId,
    )
    const outcomes = events.flatMap((event) => picksOn(event, picks)).map((pick) => pick.outcome)
    const timesPicked = (name: string): number =>
      outcomes.filter((outcome) => outcome === name).length * (ending === 'win' ? 1 : -1)
    const markets = events.flatMap((event) => event.markets).filter((market) => !market.closed)
    const resultOf = (market: Market): string => market.groupItemTitle?.replace(/^Draw .*/, 'Draw') ?? ''
    const [winner] = markets
      .filter((market) => market.sportsMarketType === 'moneyline' && isYesOrNo(market))
      .sort((a, b) => timesPicked(resultOf(b)) - timesPicked(resultOf(a)))
    for (const market of markets) {
      const [first = 0, second = 0] = sideNames(market).map(timesPicked)
      const firstWins = isYesOrNo(market) ? market === winner : first >= second
      this.resolve(market.id, ending === 'void' ? ['0.5', '0.5'] : firstWins ? ['1', '0'] : ['0', '1'])
    }
    for (const event of events) Object.assign(event, { live: false, ended: true, closed: true, period: 'FT' })
  }
}

function picksOn({ title }: GammaEvent, picks: readonly NamedPick[]): NamedPick[] {
  return picks.filter(({ teams }) => teams.every((team) => title.includes(team)))
}

/** As a receipt names them. */
function sideNames({ outcomes, sportsMarketType, line }: Market): string[] {
  return (JSON.parse(outcomes) as string[]).map((name, side) => {
    if (typeof line !== 'number') return name
    const own = side === 0 ? line : -line
    return sportsMarketType === 'spreads' ? `${name} (${own > 0 ? '+' : ''}${own})` : `${name} ${line}`
  })
}
