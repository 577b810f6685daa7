import type { HttpClient } from '../clients/http-client.js'
import type { BridgeServices } from '../funding/bridge/deps.js'
import type { Config } from './config.js'

export async function openBridgeServices(
  _config: Config,
  _http: HttpClient,
  _now: () => number,
): Promise<BridgeServices> {
  return { oneClick: undefined, swig: undefined }
}
