import type { Logger } from 'pino'
import type { Config } from '../app/config.js'
import { MULTICALL } from '../chain/contracts.js'
import { readFees } from '../chain/fees.js'
import { readAssetBalance } from '../chain/other-networks.js'
import { rpcSettingOf } from '../chain/providers.js'
import { readFinalBlock } from '../chain/receipts.js'
import type { Rpc } from '../chain/rpc.js'
import { GENESIS_VAULT, isRegisteredVault } from '../chain/stakewise.js'
import { connectOtherNetworks } from '../clients/connect-rpc.js'
import type { HttpClient } from '../clients/http-client.js'
import { connectStakeWise } from '../clients/stakewise.js'
import { ASSETS, OTHER_NETWORKS, type OtherNetwork } from '../domain/networks.js'
import { isHarvestProven } from '../domain/staking.js'
import type { Check } from './doctor-check.js'

/** One check for each other network that is set up, and one for StakeWise if that is. Bets need none of them. */
export function otherNetworkChecks(config: Config, http: HttpClient, log: Logger): Check[] {
  const rpcs = connectOtherNetworks(http, config, { log, now: Date.now })
  const checks = Object.values(OTHER_NETWORKS).flatMap((network) => {
    const rpc = rpcs[network.id]
    return rpc ? networkCheck(network, rpc) : []
  })
  const url = config.STAKEWISE_API_URL
  return url ? [...checks, stakewiseCheck(http, url, rpcs.ethereum)] : checks
}

function networkCheck({ id, title, chainId, fees }: OtherNetwork, rpc: Rpc): Check {
  return {
    name: title,
    fix: `Set ${rpcSettingOf(id)} to a provider of chain ${chainId} with finalized blocks. Until then /recover says that it gives no answer.`,
    optional: true,
    async run() {
      const final = await readFinalBlock(rpc)
      await readFees(rpc, fees)
      for (const asset of ASSETS) await readAssetBalance(rpc, { network: id, asset }, MULTICALL)
      return `final block ${final}, and its USDT and USDC answer`
    },
  }
}

function stakewiseCheck(http: HttpClient, url: string, ethereum: Rpc | undefined): Check {
  return {
    name: 'StakeWise',
    fix: 'Check STAKEWISE_API_URL and ETHEREUM_RPC_URL, or remove the first to turn /staking off.',
    optional: true,
    async run() {
      if (!ethereum) throw new Error('Ethereum is not set up, so /staking is off')
      if (!(await isRegisteredVault(ethereum, GENESIS_VAULT)))
        throw new Error('its registry does not know the Genesis vault')
      const stakewise = connectStakeWise(http, url)
      await stakewise.readStaker(MULTICALL)
      const harvest = (await stakewise.readVault(GENESIS_VAULT))?.harvest
      if (!harvest || !isHarvestProven(GENESIS_VAULT, harvest))
        throw new Error("the Genesis vault's harvest proof is missing or does not hold")
      return "the registry and the subgraph answer, and the Genesis vault's harvest proof holds"
    },
  }
}
