import type { Config } from '../app/config.js'
import type { HttpClient } from '../clients/http-client.js'
import type { Check } from './doctor-check.js'

export function bridgeChecks(_config: Config, _http: HttpClient): Check[] {
  return []
}
