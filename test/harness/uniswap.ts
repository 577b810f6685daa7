import { createRequire } from 'node:module'
import { encodeDeployData, encodeFunctionData, getAddress, parseEther, toHex, zeroAddress } from 'viem'
import { USDC, USDC_E, USDT } from '../../src/sandbox/chain/addresses.js'
import { deployerOn } from '../inspect/contracts.js'
import { compile } from '../inspect/solidity.js'

const require = createRequire(import.meta.url)
const artifact = (from, path) =>
  require(`@uniswap/${from}/artifacts/contracts/${path}.sol/${path.split('/').at(-1)}.json`)

const FACTORY = {
  ...artifact('v3-core', 'UniswapV3Factory'),
  address: '0x1F98431c8aD98523631AE4a59f267346ea31F984',
}
const ROUTER = {
  ...artifact('swap-router-contracts', 'SwapRouter02'),
  address: '0x68b3465833fb72A70ecDF485E0e4C7bD8665Fc45',
}
const QUOTER = {
  ...artifact('v3-periphery', 'lens/QuoterV2'),
  address: '0x61fFE014bA17989E743c5F6cB21bF9697530B21e',
}
const WPOL = {
  ...require('canonical-weth/build/contracts/WETH9.json'),
  address: '0x0d500B1d8E8eF31E21C99d1Db9A6444d3ADf1270',
}

const ONE = 2n ** 96n

/** Each pool's address on Polygon, the root of its price, and liquidity over the whole range. POL is at 0.09 USDT. */
const POOLS = [
  {
    token: USDC,
    fee: 100,
    at: '0x31083a78E11B18e450fd139F9ABEa98CD53181B7',
    root: ONE,
    liquidity: 10n ** 11n,
  },
  {
    token: USDC_E,
    fee: 100,
    at: '0xDaC8A8E6DBf8c690ec6815e0fF03491B2770255D',
    root: ONE,
    liquidity: 10n ** 11n,
  },
  {
    token: WPOL.address,
    fee: 500,
    at: '0x9B08288C3Be4F62bbf8d1C20Ac9C5e6f9467d8B7',
    root: (ONE * 3n) / 10n ** 7n,
    liquidity: 3n * 10n ** 15n,
  },
]

/** Puts Uniswap's published bytecode in place of the sandbox's stand-in, with 100,000 USDT in each stablecoin's pool. */
export async function installUniswap(world) {
  const { rpc } = world.chain
  const { from, send } = await deployerOn(rpc)
  async function run(to, data) {
    const receipt = await send(to, data)
    if (receipt.status !== '0x1') throw new Error(`A call to ${to} failed`)
    return receipt
  }
  const call = ({ abi, address }, functionName, ...args) =>
    run(address, encodeFunctionData({ abi, functionName, args }))
  /** The creation code runs at the fixed address, once for the code that it returns and once for the storage. */
  async function place({ abi, bytecode, address }, ...args) {
    await rpc('anvil_setCode', [address, encodeDeployData({ abi, bytecode, args })])
    const code = await rpc('eth_call', [{ from, to: address }, 'latest'])
    await run(address, '0x')
    await rpc('anvil_setCode', [address, code])
  }

  await place(FACTORY)
  await place(WPOL)
  await place(QUOTER, FACTORY.address, WPOL.address)
  await rpc('anvil_setBalance', [ROUTER.address, '0x0'])
  await place(ROUTER, zeroAddress, FACTORY.address, zeroAddress, WPOL.address)
  await call(FACTORY, 'enableFeeAmount', 100, 1)

  const { Provider } = compile('test/harness/Provider.sol')
  const provider = {
    ...Provider,
    address: getAddress((await run(undefined, Provider.bytecode)).contractAddress),
  }
  await world.fund({ address: provider.address, usdt: '1000000', usdc: '1000000', usdce: '1000000' })
  await rpc('anvil_setBalance', [provider.address, toHex(parseEther('100000'))])
  await call(provider, 'wrap', WPOL.address)
  for (const { token, fee, at, root, liquidity } of POOLS) {
    await rpc('anvil_setCode', [at, '0x'])
    await call(FACTORY, 'createPool', token, USDT, fee)
    await call(provider, 'open', at, root, liquidity)
  }
}
