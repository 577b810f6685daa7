import type { HttpClient } from '../clients/http-client.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import type { Config } from './config.js'

export function openSubscan(_config: Config, _http: HttpClient, _now: () => number): Subscan | undefined {
  return undefined
}
