import type { Logger } from 'pino'
import { type Config, moralisSettings } from '../app/config.js'
import { readAccount } from '../chain/account.js'
import { LP, MULTICALL } from '../chain/contracts.js'
import { readPayouts } from '../chain/payouts.js'
import { listProviders, type Provider } from '../chain/providers.js'
import { readFinalBlock } from '../chain/receipts.js'
import { PrunedHistoryError, type Rpc } from '../chain/rpc.js'
import { scanTransfers } from '../chain/transfers.js'
import { quoteSwap } from '../chain/uniswap.js'
import { connectRpc } from '../clients/connect-rpc.js'
import type { HttpClient } from '../clients/http-client.js'
import { connectMoralis } from '../clients/moralis.js'
import { max, usdt } from '../domain/amount.js'
import { formatToken } from '../domain/tokens.js'
import { readImplementations } from '../inspect/proxies.js'
import { ageInSeconds, type Check } from './doctor-check.js'
import { otherNetworkChecks } from './doctor-networks.js'

const MAX_LAG_SECONDS = 60
const BLOCKS_TRIED = 100n
const BLOCKS_IN_A_DAY = 57_600n

/** Whether Polygon can be read as the bot reads it. Nothing is signed or sent. */
export function chainChecks(config: Config, http: HttpClient, log: Logger): Check[] {
  const providers = listProviders(config)
  return [
    ...providers.flatMap((provider) => providerChecks(http, provider, log)),
    {
      name: 'Contracts',
      fix: 'If the providers pass, Azuro or USDT has moved or changed. Run "sideline pause", and look for a newer Sideline.',
      async run() {
        const rpc = connectRpc(http, providers, { log, now: Date.now })
        const behind = await readImplementations(rpc)
        await Promise.all([readAccount(rpc, LP, [1n]), readPayouts(rpc, [{ betId: '1', owner: LP }])])
        return Object.entries(behind)
          .map(([name, address]) => `${name} runs ${address ?? 'its own code'}`)
          .join(', ')
      },
    },
    {
      name: 'Uniswap',
      fix: 'If the providers pass, its pool is thin or has moved, and /convert will refuse. Players can still withdraw USDC.',
      optional: true,
      async run() {
        const rpc = connectRpc(http, providers, { log, now: Date.now })
        const quoted = await quoteSwap(rpc, { token: 'usdc', into: 'usdt', amount: usdt('100') })
        if (!quoted) throw new Error('it gives no quote')
        return `100 USDC would bring ${formatToken(quoted, 'usdt')}`
      },
    },
    {
      name: 'Moralis',
      fix: 'Check MORALIS_API_KEY and MORALIS_API_URL, and that Moralis can reach its webhook. The log scan finds deposits meanwhile.',
      async run() {
        const settings = moralisSettings(config)
        if (!settings) return 'not used'
        const stream = await connectMoralis(http, settings).findStream()
        if (stream && stream.status !== 'active') throw new Error(`the stream's status is "${stream.status}"`)
        return stream ? 'the stream is active' : 'the key works, and the next start creates the stream'
      },
    },
    ...otherNetworkChecks(config, http, log),
  ]
}

function providerChecks(http: HttpClient, provider: Provider, log: Logger): Check[] {
  const rpc = connectRpc(http, [provider], { log, now: Date.now })
  return [
    {
      name: `RPC, ${provider.name}`,
      fix: 'Check its URL or key, and that it serves Polygon (chain 137) with finalized blocks. Or remove it.',
      async run() {
        const { block, time } = await readAccount(rpc, LP, [], 'finalized')
        if (ageInSeconds(time) > MAX_LAG_SECONDS)
          throw new Error(`its final block is ${ageInSeconds(time)} s old`)
        return `final block ${block}`
      },
    },
    {
      name: `Logs, ${provider.name}`,
      fix: 'Deposits are found with eth_getLogs. Use a provider or a plan that serves it.',
      async run() {
        const final = await readFinalBlock(rpc)
        await readTransfersUpTo(rpc, final)
        try {
          await readTransfersUpTo(rpc, max(final - BLOCKS_IN_A_DAY, 0n))
          return 'served, at least a day back'
        } catch (error) {
          if (!(error instanceof PrunedHistoryError)) throw error
          return 'served, but not a day back, so deposits during a long stop may get no notice'
        }
      },
    },
  ]
}

async function readTransfersUpTo(rpc: Rpc, toBlock: bigint): Promise<void> {
  // The address is one that hardly anything is sent to. Only the provider's willingness matters.
  for await (const _ of scanTransfers(rpc, 'to', [MULTICALL], {
    fromBlock: max(toBlock - BLOCKS_TRIED, 0n),
    toBlock,
  }));
}
