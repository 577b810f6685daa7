import { Hono } from 'hono'
import { type BridgeStandIn, startBridge } from './bridge/bridge.js'
import { listen } from './listen.js'
import { type OtherNetworks, startOtherNetworks } from './networks/networks.js'
import { chatPage } from './page/page.js'
import { readPlayPicks } from './page/play-picks.js'
import { type SubscanStandIn, startSubscan } from './subscan/subscan.js'
import { startTelegram, type Telegram } from './telegram/telegram.js'
import { startWorld, type World, type WorldOptions } from './world.js'

export interface SandboxOptions extends WorldOptions {
  floodLimits?: boolean
  /** Adds a second group to the chat page, whose admin has asked for a play-money season. */
  league?: boolean
}

export interface Sandbox {
  /** The settings that point a bot at the stand-ins. */
  env: World['env'] &
    BridgeStandIn['env'] &
    SubscanStandIn['env'] & { BOT_TOKEN: string; TELEGRAM_API_ROOT: string }
  /** Serves the control routes, and the chat page at its root. */
  url: string
  world: World
  telegram: Telegram
  bridge: BridgeStandIn
  subscan: SubscanStandIn
  networks: OtherNetworks
  stop(): Promise<void>
}

/** Starts every stand-in, on loopback. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const world = await startWorld(options)
  const telegram = await startTelegram({ now: world.now, floodLimits: options.floodLimits ?? false })
  const bridge = await startBridge(world)
  const subscan = await startSubscan(world.now)
  const networks = await startOtherNetworks({ now: world.now, blockSeconds: options.blockSeconds ?? 1 })
  const page = chatPage(
    telegram,
    {
      fund: (address) => world.fund({ address, usdt: '100', pol: '1' }),
      openGames: () => world.openGames(readPlayPicks(telegram)),
      finishGame: (gameId, ending) => world.finishGame(gameId, ending, readPlayPicks(telegram)),
    },
    options.league ?? false,
  )
  const front = await listen(
    new Hono()
      .route('/', world.control)
      .route('/', bridge.control)
      .route('/', subscan.control)
      .route('/', networks.control)
      .route('/', page),
  )
  return {
    env: {
      ...world.env,
      ...bridge.env,
      ...subscan.env,
      ...networks.env,
      BOT_TOKEN: telegram.token,
      TELEGRAM_API_ROOT: telegram.url,
    },
    url: front.url,
    world,
    telegram,
    bridge,
    subscan,
    networks,
    async stop() {
      await Promise.all([front.close(), telegram.stop(), bridge.stop(), subscan.stop(), networks.stop()])
      await world.stop()
    },
  }
}
