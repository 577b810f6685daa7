import type { Logger } from 'pino'
import { createBetsIndex } from './azuro/bets-index.js'
import { createBoards } from './azuro/boards.js'
import { createCashoutApi } from './azuro/cashouts.js'
import { createFeed } from './azuro/feed.js'
import { watchAzuro } from './azuro/health.js'
import { createListings } from './azuro/listings.js'
import { createOrders } from './azuro/orders.js'
import { createOutage } from './azuro/outage.js'
import { createPinwin } from './azuro/pinwin.js'
import type { BotDeps } from './bot/context.js'
import { loadVoices } from './bot/voice.js'
import { CHAIN_ID } from './chain/contracts.js'
import { connectEthereum } from './chain/ethereum.js'
import { roleSourcesOf } from './chain/inspect/role-logs.js'
import { providersOf } from './chain/providers.js'
import { createRpc } from './chain/rpc.js'
import type { Config } from './config.js'
import { openDatabase } from './db/database.js'
import type { Parts } from './parts.js'
import { masterKeyOf } from './storage.js'
import { createKeyring } from './wallet/keyring.js'
import { instanceName, registerMasterKeys } from './wallet/master-keys.js'

/** Everything that handlers and duties are handed. */
export async function createDeps(
  config: Config,
  databaseUrl: string,
  parts: Parts,
  { log, now, playMoney, beatMs }: { log: Logger; now(): number; playMoney: boolean; beatMs: number },
): Promise<BotDeps> {
  const masterKey = await masterKeyOf(config, databaseUrl, log)
  const { db } = parts.keep(openDatabase(databaseUrl, { name: instanceName(masterKey) }))
  const feed = createFeed(config.AZURO_API_URL, log, now)
  const orderOutage = createOutage(now)
  return {
    db,
    log,
    now,
    playMoney,
    adminIds: config.ADMIN_IDS,
    voices: loadVoices(),
    keyring: createKeyring(
      db,
      await registerMasterKeys(db, masterKey, config.MASTER_KEY_OLD),
      config.GAS_SPONSOR_KEY,
    ),
    sponsorCaps: { player: config.SPONSOR_PLAYER_DAILY_POL, all: config.SPONSOR_DAILY_POL },
    rpc: createRpc(providersOf(config), log, now),
    ethereum: config.ETHEREUM_RPC_URL ? connectEthereum(config.ETHEREUM_RPC_URL) : undefined,
    roleSources: roleSourcesOf(config, providersOf(config), CHAIN_ID),
    azuro: parts.keep(watchAzuro(feed, orderOutage, now, beatMs * 3)),
    feed,
    listings: createListings(feed, now),
    boards: parts.keep(createBoards(feed, config.AZURO_STREAM_URL, log, now)),
    orderApi: createOrders(config.AZURO_API_URL, orderOutage),
    cashoutApi: createCashoutApi(config.AZURO_API_URL),
    pinwin: createPinwin(config.PINWIN_API_URL),
    betsIndex: createBetsIndex(config.AZURO_BETS_URL, log),
    settings: {
      orderSource: config.ORDER_SOURCE,
      affiliate: config.AFFILIATE_ADDRESS,
      maxRelayerFee: config.MAX_RELAYER_FEE,
      azuroApiUrl: config.AZURO_API_URL,
    },
  }
}
