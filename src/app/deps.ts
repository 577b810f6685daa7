import { checkContracts } from '../betting/contract-watch.js'
import type { BotDeps } from '../bot/telegram/context.js'
import { loadTranslators } from '../bot/ui/translator.js'
import { CHAIN_ID } from '../chain/contracts.js'
import { listProviders } from '../chain/providers.js'
import { createBetsIndex } from '../clients/azuro/bets-index.js'
import { createCashoutApi } from '../clients/azuro/cashouts.js'
import { createFeed } from '../clients/azuro/feed.js'
import { createGameListCache } from '../clients/azuro/game-list-cache.js'
import { watchAzuro } from '../clients/azuro/health.js'
import { createMarketCache } from '../clients/azuro/market-cache.js'
import { createOrders } from '../clients/azuro/orders.js'
import { createOutage } from '../clients/azuro/outage.js'
import { createPinwin } from '../clients/azuro/pinwin.js'
import { createScoreStream } from '../clients/azuro/scores.js'
import type { Stream, StreamListener } from '../clients/azuro/stream.js'
import { createStream } from '../clients/azuro/stream.js'
import { connectRpc } from '../clients/connect-rpc.js'
import { connectEthereum } from '../clients/ethereum.js'
import { createHttpClient } from '../clients/http-client.js'
import { connectMoralis } from '../clients/moralis.js'
import { openDatabase } from '../db/database.js'
import { createRoleSources } from '../inspect/role-logs.js'
import { instanceName } from '../signer/master-keys.js'
import { openSigner } from '../signer/signer.js'
import type { Config } from './config.js'
import { moralisSettings } from './config.js'
import { FEATURES } from './features.js'
import type { Lifecycle } from './lifecycle.js'
import { loadMasterKey } from './storage.js'

/** Everything that handlers and workers are handed. */
export async function createDeps(
  config: Config,
  databaseUrl: string,
  lifecycle: Lifecycle,
  { log, now, playMoney, timings }: Pick<BotDeps, 'log' | 'now' | 'playMoney' | 'timings'>,
): Promise<BotDeps> {
  const masterKey = await loadMasterKey(config, databaseUrl, log)
  const { db } = lifecycle.add(openDatabase(databaseUrl, { name: instanceName(masterKey) }))
  const http = createHttpClient(config)
  const feed = createFeed(http, config.AZURO_API_URL, log, now)
  const orderOutage = createOutage(now)
  const moralis = moralisSettings(config)
  const openStream = (listener: StreamListener): Stream =>
    createStream(http, config.AZURO_STREAM_URL, listener, log)
  const base = {
    db,
    log,
    now,
    adminIds: config.ADMIN_IDS,
    rpc: connectRpc(http, listProviders(config), { log, now }),
  }
  return {
    ...base,
    timings,
    http,
    playMoney,
    features: FEATURES,
    translators: loadTranslators(FEATURES.map((feature) => feature.words)),
    signer: await openSigner(
      { ...base, checkContracts: () => checkContracts(base) },
      { key: masterKey, oldKey: config.MASTER_KEY_OLD, sponsorKey: config.GAS_SPONSOR_KEY },
    ),
    sponsorCaps: { player: config.SPONSOR_PLAYER_DAILY_POL, all: config.SPONSOR_DAILY_POL },
    ethereum: config.ETHEREUM_RPC_URL ? connectEthereum(http, config.ETHEREUM_RPC_URL) : undefined,
    moralis: moralis && connectMoralis(http, moralis),
    roleSources: createRoleSources(http, config, listProviders(config), CHAIN_ID),
    azuro: lifecycle.add(watchAzuro(feed, orderOutage, now, timings.azuroHealthPoll)),
    feed,
    gameLists: createGameListCache(feed, now),
    marketCache: lifecycle.add(createMarketCache(feed, openStream, now)),
    scores: lifecycle.add(createScoreStream(http, config.AZURO_STREAM_URL, log, now)),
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
}
