import { checkContracts } from '../betting/contract-watch.js'
import type { BotDeps } from '../bot/telegram/context.js'
import { loadTranslators } from '../bot/ui/translator.js'
import { CHAIN_ID } from '../chain/contracts.js'
import { listProviders } from '../chain/providers.js'
import type { ObserveRpc } from '../chain/rpc.js'
import { createBetsIndex } from '../clients/azuro/bets-index.js'
import { createCashoutApi } from '../clients/azuro/cashouts.js'
import { AZURO_NOT_USED, watchAzuro } from '../clients/azuro/health.js'
import { createOrders } from '../clients/azuro/orders.js'
import { createOutage } from '../clients/azuro/outage.js'
import { createPinwin } from '../clients/azuro/pinwin.js'
import { connectOtherNetworks, connectRpc } from '../clients/connect-rpc.js'
import { connectEthereum } from '../clients/ethereum.js'
import type { GameSource } from '../clients/games/game-source.js'
import { createHttpClient } from '../clients/http-client.js'
import { openDatabase } from '../db/database.js'
import { startListener } from '../db/listener.js'
import { wallets } from '../db/schema/wallets.js'
import type { FeedName, MoneyMode } from '../domain/money-mode.js'
import { createRoleSources } from '../inspect/role-logs.js'
import { startPresence } from '../players/presence.js'
import { instanceName } from '../signer/master-keys.js'
import { openSigner } from '../signer/signer.js'
import { openBridgeServices } from './bridge-services.js'
import type { Config } from './config.js'
import { findPublicUrl, moralisSettings } from './config.js'
import { loadFeatures } from './features.js'
import { createGameSources } from './game-sources.js'
import type { Lifecycle } from './lifecycle.js'
import { loadSponsorKey } from './sponsor-key.js'
import { loadMasterKey } from './storage.js'

/** Everything that handlers and workers are handed. These are real money's, and `inMode` leads to play money's. */
export async function createDeps(
  config: Config,
  databaseUrl: string,
  lifecycle: Lifecycle,
  {
    log,
    now,
    isDemo,
    timings,
    observeRpc,
  }: Pick<BotDeps, 'log' | 'now' | 'timings'> & { isDemo: boolean; observeRpc: ObserveRpc | undefined },
): Promise<BotDeps> {
  const masterKey = await loadMasterKey(config, databaseUrl, log)
  const { db } = lifecycle.add(openDatabase(databaseUrl, { name: instanceName(masterKey) }))
  const http = createHttpClient(config)
  const sources = createGameSources(config, http, lifecycle, { log, now, timings })
  const realMoney = config.REAL_MONEY === 'on'
  const walletsInUse = realMoney || (await db.$count(wallets)) > 0
  const orderOutage = createOutage(now)
  const moralis = walletsInUse ? moralisSettings(config) : undefined
  const base = {
    db,
    log,
    now,
    realMoney,
    adminIds: config.ADMIN_IDS,
    rpc: connectRpc(http, listProviders(config), { log, now, observe: observeRpc }),
    otherRpcs: connectOtherNetworks(http, config, { log, now, observe: observeRpc }),
  }
  const { STAKEWISE_API_URL } = config
  const stakewise =
    STAKEWISE_API_URL && base.otherRpcs.ethereum
      ? (await import('../clients/stakewise.js')).connectStakeWise(http, STAKEWISE_API_URL)
      : undefined
  const publicUrl = findPublicUrl(config)
  const bridgeServices = await openBridgeServices(config, http, now)
  const subscan = config.SUBSCAN_API_KEY
    ? (await import('./subscan.js')).openSubscan(config, http, now)
    : undefined
  const mayConnect = publicUrl !== undefined && realMoney
  const { features, words } = await loadFeatures({
    wallets: walletsInUse,
    'public-url': publicUrl !== undefined,
    connecting: mayConnect,
    bridge: walletsInUse && bridgeServices.oneClick !== undefined,
    swig: walletsInUse && bridgeServices.swig !== undefined,
    subscan: walletsInUse && subscan !== undefined,
    staking: walletsInUse && stakewise !== undefined,
  })
  const translatorsFor = loadTranslators(words, { isDemo, supportContact: config.SUPPORT_CONTACT })
  const shared = {
    ...base,
    ...bridgeServices,
    subscan,
    stakewise,
    publicUrl,
    mayConnect,
    timings,
    http,
    listener: lifecycle.add(startListener(db, databaseUrl)),
    presence: lifecycle.add(startPresence(base)),
    walletsInUse,
    features,
    playFeed: config.PLAY_FEED,
    loadFeed: async (name: FeedName) => (await sources.load(name)).feed,
    signer: await openSigner(
      { ...base, ...bridgeServices, checkContracts: () => checkContracts(base) },
      { key: masterKey, oldKey: config.MASTER_KEY_OLD, sponsorKey: await loadSponsorKey(config) },
    ),
    sponsorCaps: { player: config.SPONSOR_PLAYER_DAILY_POL, all: config.SPONSOR_DAILY_POL },
    ethereum: config.ETHEREUM_RPC_URL ? connectEthereum(http, config.ETHEREUM_RPC_URL) : undefined,
    moralis: moralis && (await import('../clients/moralis.js')).connectMoralis(http, moralis),
    roleSources: createRoleSources(http, config, listProviders(config), CHAIN_ID),
    azuro: realMoney
      ? lifecycle.add(watchAzuro(sources.azuro.feed, orderOutage, now, timings.azuroHealthPoll))
      : AZURO_NOT_USED,
    orderApi: createOrders(http, config.AZURO_API_URL, orderOutage),
    cashoutApi: createCashoutApi(http, config.AZURO_API_URL),
    pinwin: createPinwin(http, config.PINWIN_API_URL),
    betsIndex: createBetsIndex(http, config.AZURO_BETS_URL, log),
    settings: {
      orderSource: config.ORDER_SOURCE,
      affiliate: config.AFFILIATE_ADDRESS,
      maxRelayerFee: config.MAX_RELAYER_FEE,
      azuroApiUrl: config.AZURO_API_URL,
    },
  }
  const build = (moneyMode: MoneyMode, source: GameSource): BotDeps => ({
    ...shared,
    ...source,
    moneyMode,
    translators: translatorsFor(moneyMode, source.feed.title),
    inMode: (wanted) => byMode[wanted],
  })
  const byMode: Record<MoneyMode, BotDeps> = {
    real: build('real', sources.azuro),
    play: build('play', await sources.load(config.PLAY_FEED)),
  }
  return byMode.real
}
