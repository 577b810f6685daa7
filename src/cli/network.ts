import { createNetworks } from '../app/networks.js'
import { createHttpClient } from '../clients/http-client.js'
import { toJson } from '../domain/text.js'
import type { NetworkChoice, OnNetwork } from '../inspect/network.js'
import { loadConfig } from './settings.js'

export interface NetworkOptions extends NetworkChoice {
  json?: boolean
}

export const onNetwork: OnNetwork = (choice, use) => {
  const config = loadConfig()
  return createNetworks(config, createHttpClient(config), {
    labels: { network: '--network', rpcUrl: '--rpc-url' },
  })(choice, use)
}

export function print({ json }: NetworkOptions, data: object, lines: readonly string[]): void {
  console.log(json ? toJson(data, 2) : lines.join('\n'))
}
