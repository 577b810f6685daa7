import { readFile } from 'node:fs/promises'
import { type Address, parseEther, parseUnits, toHex } from 'viem'
import { z } from 'zod'
import { CHAIN_ID } from './chain/addresses.js'
import type { Chain } from './chain/chain.js'
import { SUGGESTED_TIP } from './chain/pool.js'
import type { Network } from './networks/network.js'

// Both src/sandbox and dist/sandbox are two folders below the package's root.
const SCRIPT = new URL('../../dist/sandbox/page/client/play-wallet.js', import.meta.url)

const walletRequest = z.object({ method: z.string(), params: z.array(z.unknown()).default([]) })

export interface PlayWallet {
  script: string
  /** Takes an EIP-1193 request. */
  answer(body: unknown): Promise<{ result: unknown } | { error: string }>
}

/**
 * A wallet for the demo's signing page, which signs whatever it is asked to. Each sign-in takes a new account, and gives
 * it 100 USDT and 1 POL, and 1 ETH on Ethereum.
 */
export async function openPlayWallet(chain: Chain, ethereum: Network): Promise<PlayWallet> {
  const { rpc, miner, pool } = chain
  // It also lists the accounts that the sandbox impersonates, which are the ones with a balance.
  const listed = await rpc<Address[]>('eth_accounts')
  const balances = await Promise.all(listed.map((address) => chain.balances(address)))
  const accounts = listed.filter((_, index) => balances[index]?.pol === 0n)

  let chainId = toHex(CHAIN_ID)

  async function perform({ method, params }: z.output<typeof walletRequest>): Promise<unknown> {
    switch (method) {
      case 'eth_requestAccounts':
        return accounts
      case 'eth_chainId':
        return chainId
      case 'wallet_switchEthereumChain':
        chainId = Object(params[0]).chainId
        return null
      case 'personal_sign': {
        const signature = await rpc(method, params)
        await chain.fund(params[1] as Address, parseUnits('100', 6), parseEther('1'))
        await ethereum.fund(params[1] as Address, { coin: '1' })
        accounts.push(...accounts.splice(0, 1))
        return signature
      }
      case 'eth_signTypedData_v4':
        return rpc(method, [params[0], JSON.parse(String(params[1]))])
      case 'eth_sendTransaction': {
        if (Object(params[0]).chainId === '0x1') return ethereum.sendAs(Object(params[0]))
        const fees = {
          maxFeePerGas: toHex(pool.baseFee * 2n + SUGGESTED_TIP),
          maxPriorityFeePerGas: toHex(SUGGESTED_TIP),
        }
        return miner.between(() => rpc(method, [{ ...Object(params[0]), ...fees }]))
      }
      default:
        throw new Error(`The play wallet does not know ${method}`)
    }
  }

  return {
    script: await readFile(SCRIPT, 'utf8'),
    async answer(body) {
      try {
        return { result: await perform(walletRequest.parse(body)) }
      } catch (error) {
        return { error: (error as Error).message }
      }
    },
  }
}
