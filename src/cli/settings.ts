import { type Config, type ConfigWith, readConfig } from '../app/config.js'
import { readEnv } from '../app/env-file.js'

/** The operator's settings, with any warning about them printed. */
export function loadConfig<Required extends keyof Config = never>(
  required: readonly Required[] = [],
): ConfigWith<Required> {
  const env = readEnv(process.env, '.env', (warning) => console.error(`Warning: ${warning}`))
  return readConfig(env, required)
}
