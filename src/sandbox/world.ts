import { Hono } from 'hono'
import { type Address, type Hex, parseGwei } from 'viem'
import { cashoutApp } from './azuro/cashout-routes.js'
import { Cashouts } from './azuro/cashouts.js'
import { Catalogue } from './azuro/catalogue.js'
import { feedApp } from './azuro/feed.js'
import { buildListing, type GameSpec } from './azuro/game-spec.js'
import { inventedGames } from './azuro/invented-games.js'
import { Ledger } from './azuro/ledger.js'
import { type BetId, type Ending, type OpenGame, Oracle } from './azuro/oracle.js'
import { ordersApp } from './azuro/orders.js'
import { recordedListing } from './azuro/recorded-games.js'
import { Relayer } from './azuro/relayer.js'
import type { Listing } from './azuro/shapes.js'
import { Statistics } from './azuro/statistics.js'
import { STREAM_PATH, Stream } from './azuro/stream.js'
import { Subgraph } from './azuro/subgraph.js'
import type { Rpc } from './chain/anvil.js'
import { borApp } from './chain/bor.js'
import { type Balances, Chain } from './chain/chain.js'
import type { Upgradable } from './chain/deployment.js'
import { setPrice, type Traded } from './chain/exchange.js'
import { type LookalikePayment, type Payment, pay, payLookalike } from './chain/payments.js'
import { type Controls, controlApp, controlsFor } from './control.js'
import { FeedFolderError, readFeedFolder } from './feed-folder.js'
import { listen } from './listen.js'
import type { Network } from './networks/network.js'
import type { NamedPick } from './page/play-picks.js'
import { pinwinApp } from './pinwin.js'
import { openPlayWallet, type PlayWallet } from './play-wallet.js'
import { Exchange } from './polymarket/exchange.js'
import { gammaApp } from './polymarket/gamma.js'
import { type EventSpec, inventedEvents } from './polymarket/invented-events.js'
import { recordedEvents } from './polymarket/recorded-events.js'
import type { GammaListing } from './polymarket/shapes.js'

export type { GameSpec }

export type WorldOptions = {
  /** A folder of saved feed replies, served instead of the invented games. */
  feedDir?: string | undefined
  /** Served instead of the invented games. */
  games?: GameSpec[] | undefined
  /** Served instead of Polymarket's invented games. */
  polymarketGames?: EventSpec[] | undefined
  blockSeconds?: number | undefined
  /** From an order's POST to its block. */
  relayDelayMs?: number | undefined
  /** How long Pinwin's payloads stay valid. */
  orderTtlSeconds?: number | undefined
}

type Setting =
  | 'POLYGON_RPC_URL'
  | 'AZURO_API_URL'
  | 'AZURO_STREAM_URL'
  | 'AZURO_BETS_URL'
  | 'PINWIN_API_URL'
  | 'POLYMARKET_API_URL'

export type World = Controls & {
  /** PLAY_FEED is set only for a folder with Polymarket's replies in it. */
  env: Record<Setting, string> & { PLAY_FEED?: 'polymarket' }
  control: Hono
  catalogue: Pick<Catalogue, 'games' | 'conditions' | 'offer' | 'setState' | 'hide' | 'postpone'>
  relayer: Pick<Relayer, 'fee' | 'script' | 'release' | 'orders'>
  cashouts: Pick<Cashouts, 'enabled' | 'cutStakes' | 'script' | 'release' | 'received'>
  index: Pick<Subgraph, 'freeze' | 'failing' | 'override'>
  stream: Pick<Stream, 'dropConnections' | 'subscriptions'>
  polymarket: Exchange
  statistics: Pick<Statistics, 'setScore'>
  /** Has the API, the stream and the index answer 404 on every path. The contracts go on. */
  closeAzuro(closed: boolean): void
  chain: {
    balances(address: Address): Promise<Balances>
    /** Resolves with the hash once it is mined. The sender is a stranger unless one is named. */
    send(payment: Payment): Promise<Hex>
    /** Sends another token that is also named USDT. */
    sendLookalike(payment: LookalikePayment): Promise<Hex>
    /** Points the proxy at the same code under a new address, and resolves with that address. */
    upgrade(contract: Upgradable): Promise<Address>
    /** Sets what Uniswap's stand-in pays in USDT for one of this token. Zero takes its pool away. */
    setPrice(token: Traded, price: string): Promise<unknown>
    /** Straight to anvil, past the pool and bor's rules. */
    rpc: Rpc
    /** Until mining resumes, anything that needs a block waits. */
    pauseMining(): Promise<void>
    resumeMining(): Promise<void>
    /** Players' transactions stay in the pool while blocks go on. */
    holdTransactions(on: boolean): Promise<void>
    /** Resolves once a block has this base fee. */
    setBaseFee(gwei: number): Promise<void>
    /** Refuses the logs of every block before this one. Zero serves them all again. */
    pruneLogs(oldestBlock: number): void
    voidBet(betId: BetId): Promise<void>
    claimElsewhere(betId: BetId): Promise<void>
  }
  openPlayWallet(ethereum: Network): Promise<PlayWallet>
  /** The games that bets on the chain, or these play bets, are waiting for. */
  openGames(playPicks?: readonly NamedPick[]): Promise<OpenGame[]>
  finishGame(gameId: string, ending: Ending, playPicks?: readonly NamedPick[]): Promise<void>
  /** Milliseconds. */
  now(): number
  skip(seconds: number): Promise<void>
  stop(): Promise<void>
}

const API_PATH = '/api/v1/public'
const BETS_PATH = '/subgraphs/name/azuro-protocol/azuro-api-polygon-v3'

/** Starts stand-ins for Polygon, Azuro, Pinwin and Polymarket on loopback. */
export async function startWorld(options: WorldOptions = {}): Promise<World> {
  const { blockSeconds = 1, relayDelayMs = 300, orderTtlSeconds = 300 } = options
  const { listing, events, hasRecordedEvents } = await loadGames(options)
  const chain = await Chain.start(blockSeconds)
  const { clock, miner, pool } = chain
  const catalogue = new Catalogue(listing, () => clock.seconds())
  const ledger = new Ledger()
  miner.on('logs', (logs) => ledger.read(logs))
  const relayer = new Relayer(chain, catalogue, ledger, relayDelayMs)
  const cashouts = new Cashouts(chain, catalogue, ledger, relayDelayMs)
  const index = new Subgraph(chain, catalogue, ledger)
  const oracle = new Oracle(chain, catalogue, ledger)
  const controls = controlsFor(chain, catalogue, oracle)

  const node = await listen(borApp(chain))
  let azuroClosed = false
  const azuro = await listen(
    new Hono()
      .use(async (c, next) => (azuroClosed ? c.text('404 page not found', 404) : next()))
      .route(`${API_PATH}/market-manager`, feedApp(catalogue))
      .route(`${API_PATH}/bet`, ordersApp(relayer, catalogue, ledger))
      .route(`${API_PATH}/cashout`, cashoutApp(cashouts))
      .route(BETS_PATH, index.app()),
  )
  const statistics = new Statistics(catalogue, () => clock.now())
  const stream = new Stream(azuro.server, catalogue, statistics, () => !azuroClosed)
  const azuroApiUrl = azuro.url + API_PATH
  const pinwin = await listen(pinwinApp({ catalogue, relayer, clock, azuroApiUrl, orderTtlSeconds }))

  const polymarket = new Exchange(events)
  const gamma = await listen(gammaApp(polymarket, () => clock.now()))
  const playFeed = hasRecordedEvents ? ({ PLAY_FEED: 'polymarket' } as const) : {}
  function closeAzuro(closed: boolean): void {
    azuroClosed = closed
    if (closed) stream.dropConnections()
  }

  return {
    ...controls,
    env: {
      POLYGON_RPC_URL: node.url,
      AZURO_API_URL: azuroApiUrl,
      AZURO_STREAM_URL: azuro.url.replace('http', 'ws') + STREAM_PATH,
      AZURO_BETS_URL: azuro.url + BETS_PATH,
      PINWIN_API_URL: pinwin.url,
      POLYMARKET_API_URL: gamma.url,
      ...playFeed,
    },
    control: controlApp(controls, polymarket, closeAzuro),
    catalogue,
    relayer,
    cashouts,
    index,
    stream,
    statistics,
    polymarket,
    closeAzuro,
    chain: {
      balances: (address) => chain.balances(address),
      send: (payment) => pay(chain, payment),
      sendLookalike: (payment) => payLookalike(chain, payment),
      upgrade: (contract) => chain.deployment.upgrade(contract),
      setPrice: (token, price) => chain.transact(setPrice(token, price)),
      rpc: chain.rpc,
      pauseMining: () => miner.pause(),
      resumeMining: () => miner.resume(),
      holdTransactions(on) {
        pool.held = on
        return miner.mine()
      },
      async setBaseFee(gwei) {
        pool.baseFee = parseGwei(String(gwei))
        // The first block sets the fee of the second.
        await miner.mine()
        await miner.mine()
      },
      pruneLogs(oldestBlock) {
        chain.oldestLogBlock = oldestBlock
      },
      voidBet: (betId) => oracle.voidBet(betId),
      claimElsewhere: (betId) => oracle.claimElsewhere(betId),
    },
    openPlayWallet: (ethereum) => openPlayWallet(chain, ethereum),
    openGames: async (picks = []) => [...oracle.openGames(picks), ...polymarket.openGames(picks)],
    finishGame: async (gameId, ending, picks = []) =>
      events.events.some(({ id }) => id === gameId)
        ? polymarket.finishGame(gameId, ending, picks)
        : oracle.finishGame(gameId, ending, picks),
    now: () => clock.now(),
    skip(seconds) {
      clock.skip(seconds)
      return miner.mine()
    },
    async stop() {
      stream.dropConnections()
      await Promise.all([node.close(), azuro.close(), pinwin.close(), gamma.close()])
      await chain.stop()
    },
  }
}

/** A feed of which the folder has no replies serves its invented games. */
async function loadGames({
  feedDir,
  games,
  polymarketGames,
}: WorldOptions): Promise<{ listing: Listing; events: GammaListing; hasRecordedEvents: boolean }> {
  const now = Date.now()
  const nowSeconds = Math.floor(now / 1000)
  const saved = feedDir === undefined ? [] : await readFeedFolder(feedDir)
  const [listing, events] = [recordedListing(saved, nowSeconds), recordedEvents(saved, now)]
  if (feedDir !== undefined && !listing && !events)
    throw new FeedFolderError(
      `No games in ${feedDir}. Save a reply of Azuro's games-by-filters or games-by-ids, or of Polymarket's events, there as a .json file`,
    )
  return {
    listing: listing ?? buildListing(games ?? inventedGames(nowSeconds), nowSeconds),
    events: events ?? inventedEvents(now, polymarketGames),
    hasRecordedEvents: events !== undefined,
  }
}
