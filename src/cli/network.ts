import type { Config } from '../app/config.js'
import { createNetworks } from '../app/networks.js'
import { openSubscan } from '../app/subscan.js'
import { createHttpClient, type HttpClient } from '../clients/http-client.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import { toJson } from '../domain/text.js'
import type { OnNetwork } from '../inspect/network.js'
import { loadConfig } from './settings.js'

export interface NetworkOptions {
  network?: string
  rpcUrl?: string
  json?: boolean
}

export interface Readers {
  config: Config
  http: HttpClient
  onNetwork: OnNetwork
  subscan: Subscan | undefined
}

/** What a command needs to read a chain, with no bot and no database. */
export function openReaders(): Readers {
  const config = loadConfig()
  const http = createHttpClient(config)
  return {
    config,
    http,
    onNetwork: createNetworks(config, http, { labels: { network: '--network', rpcUrl: '--rpc-url' } }),
    subscan: openSubscan(config, http, Date.now),
  }
}

export function print({ json }: NetworkOptions, data: object, lines: readonly string[]): void {
  console.log(json ? toJson(data, 2) : lines.join('\n'))
}
