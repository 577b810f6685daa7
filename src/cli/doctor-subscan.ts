import { zeroAddress } from 'viem'
import type { Config } from '../app/config.js'
import { openSubscan } from '../app/subscan.js'
import type { HttpClient } from '../clients/http-client.js'
import { POLKADOT_CHAINS, SUBSCAN_EVM_NETWORKS } from '../clients/subscan/chains.js'
import { SubscanKeyError } from '../clients/subscan/errors.js'
import { ServiceError } from '../domain/service-error.js'
import { SetupError } from '../domain/setup-error.js'
import { formatSs58 } from '../domain/ss58.js'
import { explainSubscanFailure } from '../inspect/look-ups.js'
import type { Check } from './doctor-check.js'

const withNetwork = (error: ServiceError, title: string): ServiceError =>
  new ServiceError(`on ${title},`, error.message, { status: error.status, cause: error })

/** Reads the balances of nobody's address on each network, since Subscan adds and drops networks one by one. */
export function subscanChecks(config: Config, http: HttpClient): Check[] {
  const subscan = openSubscan(config, http, Date.now)
  if (!subscan) return []
  const probes = [
    ...POLKADOT_CHAINS.map((chain) => ({
      title: chain.title,
      read: () => subscan.readHoldings(chain, formatSs58(chain.ss58Prefix, new Uint8Array(32))),
    })),
    ...SUBSCAN_EVM_NETWORKS.map(({ id, title }) => ({
      title,
      read: () => subscan.readBalances(id, zeroAddress),
    })),
  ]
  return [
    {
      name: 'Subscan',
      fix: 'Check SUBSCAN_API_URL, or try again later. Without SUBSCAN_API_KEY the bot does without Subscan.',
      async run() {
        for (const { title, read } of probes) {
          await read().catch((error) => {
            if (error instanceof SubscanKeyError)
              throw new SetupError(`On ${title}, ${explainSubscanFailure(error)}`)
            throw error instanceof ServiceError ? withNetwork(error, title) : error
          })
        }
        return `the key works on ${probes.map(({ title }) => title).join(', ')}`
      },
    },
  ]
}
