import type { Config } from './config.js'

export async function loadSponsorKey(config: Config): Promise<Buffer | undefined> {
  return config.GAS_SPONSOR_KEY
}
