import type { HttpClient } from '../clients/http-client.js'
import { createSubscan, type Subscan } from '../clients/subscan/subscan.js'
import type { Config } from './config.js'

/** Undefined without a key, so that nothing can call Subscan. */
export function openSubscan(config: Config, http: HttpClient, now: () => number): Subscan | undefined {
  const { SUBSCAN_API_KEY: key, SUBSCAN_API_URL: url } = config
  return key ? createSubscan(http, { url, key }, now) : undefined
}
