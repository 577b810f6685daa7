import type { HttpClient } from '../clients/http-client.js'
import { isSwigSdkInstalled } from '../clients/swig/sdk.js'
import type { BridgeServices } from '../funding/bridge/deps.js'
import type { Config } from './config.js'

/** A client's code is loaded only if its settings are there. */
export async function openBridgeServices(
  config: Config,
  http: HttpClient,
  now: () => number,
): Promise<BridgeServices> {
  const { ONECLICK_API_KEY: apiKey, ONECLICK_API_URL: url, ONECLICK_PUBLIC_KEY: publicKey } = config
  return {
    oneClick: apiKey
      ? (await import('../clients/oneclick/oneclick.js')).connectOneClick(
          http,
          { url, apiKey, publicKey },
          now,
        )
      : undefined,
    swig: config.SOLANA_RPC_URL ? await openSwig(http, config.SOLANA_RPC_URL) : undefined,
  }
}

/** Without Swig's SDK the bot runs as if the setting were absent, and `doctor` says what to install. */
async function openSwig(http: HttpClient, rpcUrl: string): Promise<BridgeServices['swig']> {
  if (!isSwigSdkInstalled()) return undefined
  return (await import('../clients/swig/swig.js')).connectSwig(http, rpcUrl)
}
