import { type Address, encodeFunctionData, type Hex, parseEther, parseUnits, toHex } from 'viem'
import { abi } from './abi.js'
import { FAUCET, OPERATOR, USDC, USDC_E, USDT } from './addresses.js'
import type { Artifact } from './artifact.js'
import type { Call, Chain } from './chain.js'

const ROUTER: Address = '0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45'
const QUOTER: Address = '0x61fFE014bA17989E743c5F6cB21bF9697530B21e'
const WPOL: Address = '0x0d500B1d8E8eF31E21C99d1Db9A6444d3ADf1270'

export type Traded = 'usdc' | 'usdce' | 'pol'

/** Each token's pool against USDT, and the price in USDT that it starts with. */
const POOLS: Record<
  Traded,
  { token: Address; account: Address; fee: number; decimals: number; price: string }
> = {
  usdc: {
    token: USDC,
    account: '0x31083a78E11B18e450fd139F9ABEa98CD53181B7',
    fee: 100,
    decimals: 6,
    price: '1',
  },
  usdce: {
    token: USDC_E,
    account: '0xDaC8A8E6DBf8c690ec6815e0fF03491B2770255D',
    fee: 100,
    decimals: 6,
    price: '1',
  },
  pol: {
    token: WPOL,
    account: '0x9B08288C3Be4F62bbf8d1C20Ac9C5e6f9467d8B7',
    fee: 500,
    decimals: 18,
    price: '0.09',
  },
}

const RESERVE = parseEther('1000000000')

/** Places USDC, USDC.e and the stand-in for Uniswap, and returns the calls that fund and price them. */
export async function placeExchange({ rpc }: Chain, artifact: Artifact): Promise<Call[]> {
  const pools = Object.values(POOLS)
  const code: [Address, Hex][] = [
    [ROUTER, artifact.SwapRouter],
    [QUOTER, artifact.SwapQuoter],
    ...pools.flatMap(({ token, account }): [Address, Hex][] => [
      [token, artifact.USDC],
      [account, artifact.SwapPool],
    ]),
  ]
  await Promise.all(code.map((placement) => rpc('anvil_setCode', placement)))
  await rpc('anvil_setBalance', [ROUTER, toHex(RESERVE)])
  const mint = (to: Address, holder: Address): Call => ({
    from: OPERATOR,
    to,
    data: encodeFunctionData({ abi, functionName: 'mint', args: [holder, RESERVE] }),
    gas: 200_000n,
  })
  return [
    mint(USDC, FAUCET),
    mint(USDC_E, FAUCET),
    mint(WPOL, POOLS.pol.account),
    ...pools.map(({ account }) => mint(USDT, account)),
    ...Object.entries(POOLS).map(([name, { price }]) => setPrice(name as Traded, price)),
  ]
}

/** `price` is USDT for one whole token. Zero takes the pool away. */
export function setPrice(name: Traded, price: string): Call {
  const { token, account, fee, decimals } = POOLS[name]
  const args = [token, account, fee, parseUnits(price, 24 - decimals)] as const
  return {
    from: OPERATOR,
    to: ROUTER,
    data: encodeFunctionData({ abi, functionName: 'setPool', args }),
    gas: 200_000n,
  }
}
