import { listSecrets } from '../app/config.js'
import { createGameSources } from '../app/game-sources.js'
import { createLifecycle } from '../app/lifecycle.js'
import { createLog } from '../app/log.js'
import { createNetworks } from '../app/networks.js'
import { openSubscan } from '../app/subscan.js'
import { createHttpClient } from '../clients/http-client.js'
import { TIMINGS } from '../domain/timings.js'
import { chainTools } from '../mcp/chain-tools.js'
import { gameTools } from '../mcp/game-tools.js'
import { serveStdio } from '../mcp/server.js'
import { isUsedKey } from '../signer/pasted-keys.js'
import { loadConfig } from './settings.js'
import { stopSignal } from './signals.js'

/** Serves the tools that need no account on standard input and output. The log goes to standard error. */
export async function mcp(): Promise<void> {
  const stopped = stopSignal()
  const config = loadConfig()
  const log = createLog(config.LOG_LEVEL, listSecrets(config), process.stderr)
  const lifecycle = createLifecycle(log)
  const http = createHttpClient(config)
  const sources = createGameSources(config, http, lifecycle, { log, now: Date.now, timings: TIMINGS })
  const onNetwork = createNetworks(config, http, { labels: { network: 'network', rpcUrl: 'rpc_url' } })
  const tools = [
    ...chainTools({ onNetwork, subscan: openSubscan(config, http, Date.now), isPrivateKey: isUsedKey }),
    ...gameTools({
      ...(await sources.load(config.REAL_MONEY === 'on' ? 'azuro' : config.PLAY_FEED)),
      now: Date.now,
    }),
  ]
  await Promise.race([stopped, serveStdio(tools, log)])
  await lifecycle.stop()
}
