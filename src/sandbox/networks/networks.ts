import { Hono } from 'hono'
import type { Address } from 'viem'
import { z } from 'zod'
import { AnyAddress } from '../azuro/request.js'
import { decimal, perform } from '../control.js'
import { listen } from '../listen.js'
import { answerEns } from './ens.js'
import { type Network, type NetworkOptions, startNetwork } from './network.js'
import { NETWORK_SPECS, type NetworkName } from './specs.js'
import { createStakeWise, placeStakeWise, type StakeWise } from './stakewise.js'

const NAMES = Object.keys(NETWORK_SPECS) as NetworkName[]

const FundBody = z.object({
  network: z.enum(NAMES),
  address: AnyAddress,
  usdt: decimal(12, 6).optional(),
  usdc: decimal(12, 6).optional(),
  coin: decimal(12, 18).optional(),
})
const ReleaseBody = z.object({ percent: z.number().int().min(1).max(100) })

export interface OtherNetworks extends Record<NetworkName, Network> {
  env: Record<string, string>
  control: Hono
  stakewise: StakeWise
  stop(): Promise<void>
}

/** Starts stand-ins for the five other networks, and for StakeWise. */
export async function startOtherNetworks(options: NetworkOptions): Promise<OtherNetworks> {
  // No name is registered, so each is unknown.
  const onEthereum: NetworkOptions = {
    ...options,
    prepare: placeStakeWise,
    answerCall: (call) => answerEns(new Map(), call),
  }
  const started = await Promise.all(
    NAMES.map(async (name) => [
      name,
      await startNetwork(NETWORK_SPECS[name], name === 'ethereum' ? onEthereum : options),
    ]),
  )
  const networks: Record<NetworkName, Network> = Object.fromEntries(started)
  const stakewise = createStakeWise(networks.ethereum)
  const subgraph = await listen(stakewise.app)
  return {
    ...networks,
    stakewise,
    env: {
      ...Object.fromEntries(NAMES.map((name) => [NETWORK_SPECS[name].setting, networks[name].url])),
      STAKEWISE_API_URL: subgraph.url,
    },
    control: new Hono()
      .post('/networks/fund', (c) =>
        perform(c, (body) => {
          const { network, address, ...amounts } = FundBody.parse(body)
          return networks[network].fund(address as Address, amounts)
        }),
      )
      .post('/stakewise/release', (c) =>
        perform(c, async (body) => void (await stakewise.releaseExits(ReleaseBody.parse(body).percent))),
      ),
    async stop() {
      await Promise.all([subgraph.close(), ...NAMES.map((name) => networks[name].stop())])
    },
  }
}
