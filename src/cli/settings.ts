import { useProxies } from '../clients/proxy.js'
import { type Config, type ConfigWith, readConfig } from '../config.js'
import { readEnv } from '../env-file.js'

/** The operator's settings, with any warning about them printed, and their proxies put to use. */
export function loadConfig<Required extends keyof Config = never>(
  required: readonly Required[] = [],
): ConfigWith<Required> {
  const env = readEnv(process.env, '.env', (warning) => console.error(`Warning: ${warning}`))
  const config = readConfig(env, required)
  useProxies(config)
  return config
}
