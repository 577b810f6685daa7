import {
  type Address,
  encodeFunctionData,
  getContractAddress,
  type Hex,
  keccak256,
  pad,
  parseEther,
  parseUnits,
  stringToBytes,
  toHex,
} from 'viem'
import { abi } from './abi.js'
import {
  AZURO_BET,
  CASHOUT,
  CORE,
  FAUCET,
  LOOKALIKE,
  LP,
  MULTICALL,
  OPERATOR,
  OWNER,
  PROXY_ADMIN,
  RELAYER,
  STRANGER,
  USDT,
} from './addresses.js'
import type { Artifact } from './artifact.js'
import type { Chain } from './chain.js'
import { placeExchange } from './exchange.js'

export type Upgradable = 'usdt' | 'lp' | 'core' | 'relayer' | 'cashout'

const PROXIED: Record<Upgradable, { proxy: Address; logic: keyof Artifact }> = {
  usdt: { proxy: USDT, logic: 'USDT' },
  lp: { proxy: LP, logic: 'LP' },
  core: { proxy: CORE, logic: 'Core' },
  relayer: { proxy: RELAYER, logic: 'Relayer' },
  cashout: { proxy: CASHOUT, logic: 'Cashout' },
}

/** Whole tokens: more than any run can spend. */
const RESERVE = '1000000000000000'

/** Puts the contracts at their addresses, some behind proxies as on Polygon, and funds the accounts. */
export class Deployment {
  #implementations = 0n

  constructor(
    private readonly chain: Chain,
    private readonly artifact: Artifact,
  ) {}

  async install(): Promise<void> {
    const { chain, artifact } = this
    const code: [Address, Hex][] = [
      [AZURO_BET, artifact.AzuroBet],
      [LOOKALIKE, artifact.Lookalike],
      [PROXY_ADMIN, artifact.ProxyAdmin],
      [MULTICALL, await chain.rpc<Hex>('eth_call', [{ data: artifact.Multicall3 }, 'latest'])],
    ]
    for (const placement of code) await chain.rpc('anvil_setCode', placement)
    for (const { proxy, logic } of Object.values(PROXIED)) await this.#placeProxy(proxy, logic)
    for (const account of [OPERATOR, FAUCET, STRANGER, OWNER]) {
      await chain.rpc('anvil_impersonateAccount', [account])
      await chain.rpc('anvil_setBalance', [account, toHex(parseEther(RESERVE))])
    }
    const exchange = await placeExchange(chain, artifact)
    const mints = [LP, CASHOUT, FAUCET, STRANGER].map((holder) => {
      const data = encodeFunctionData({ abi, functionName: 'mint', args: [holder, parseUnits(RESERVE, 6)] })
      return chain.transact({ from: OPERATOR, to: USDT, data })
    })
    await Promise.all([...mints, ...exchange.map((call) => chain.transact(call))])
    // Two more blocks make all of this final.
    await chain.miner.mine()
    await chain.miner.mine()
  }

  async upgrade(name: Upgradable): Promise<Address> {
    const { proxy, logic } = PROXIED[name]
    const next = await this.chain.miner.between(() => this.#placeImplementation(logic))
    const call =
      proxy === USDT
        ? { to: proxy, data: encodeFunctionData({ abi, functionName: 'updateImplementation', args: [next] }) }
        : { to: PROXY_ADMIN, data: encodeFunctionData({ abi, functionName: 'upgrade', args: [proxy, next] }) }
    await this.chain.transact({ from: OWNER, ...call })
    return next
  }

  async #placeProxy(proxy: Address, logic: keyof Artifact): Promise<void> {
    const { rpc } = this.chain
    const write = (slot: bigint, value: Address): Promise<unknown> =>
      rpc('anvil_setStorageAt', [proxy, toHex(slot, { size: 32 }), pad(value)])
    const implementation = await this.#placeImplementation(logic)
    if (proxy === USDT) {
      await rpc('anvil_setCode', [proxy, this.artifact.MaticProxy])
      await write(hashText('matic.network.proxy.implementation'), implementation)
      await write(hashText('matic.network.proxy.owner'), OWNER)
    } else {
      await rpc('anvil_setCode', [proxy, this.artifact.TransparentProxy])
      await write(hashText('eip1967.proxy.implementation') - 1n, implementation)
      await write(hashText('eip1967.proxy.admin') - 1n, PROXY_ADMIN)
    }
  }

  async #placeImplementation(logic: keyof Artifact): Promise<Address> {
    const address = getContractAddress({ from: OWNER, nonce: this.#implementations++ })
    await this.chain.rpc('anvil_setCode', [address, this.artifact[logic]])
    return address
  }
}

function hashText(label: string): bigint {
  return BigInt(keccak256(stringToBytes(label)))
}
