import { randomBytes } from 'node:crypto'
import { createRequire } from 'node:module'
import { encodeDeployData, encodeFunctionData, getAddress, toHex, zeroAddress } from 'viem'
import { until } from '../harness/until.js'
import { compile } from './solidity.js'

const require = createRequire(import.meta.url)
const zeppelin = (name) => [name, require(`@openzeppelin/contracts/build/contracts/${name}.json`)]
const safe = (path, name) => [
  name,
  require(`@safe-global/safe-contracts/build/artifacts/contracts/${path}${name}.sol/${name}.json`),
]

const ARTIFACTS = {
  ...compile('test/inspect/Fixtures.sol', 'cancun'),
  ...Object.fromEntries([
    ...'TransparentUpgradeableProxy ProxyAdmin ERC1967Proxy BeaconProxy UpgradeableBeacon TimelockController'
      .split(' ')
      .map(zeppelin),
    safe('', 'SafeL2'),
    safe('proxies/', 'SafeProxy'),
    safe('handler/', 'CompatibilityFallbackHandler'),
  ]),
}

export const SAFE_ABI = ARTIFACTS.SafeL2.abi

export const someone = () => getAddress(toHex(randomBytes(20)))

export const calldata = (name, functionName, ...args) =>
  encodeFunctionData({ abi: ARTIFACTS[name].abi, functionName, args })

/** Deploys and calls contracts on an anvil. */
export async function deployerOn(rpc) {
  const from = someone()
  await rpc('anvil_impersonateAccount', [from])
  await rpc('anvil_setBalance', [from, toHex(10n ** 24n)])

  async function send(to, data, gas = 8_000_000) {
    // Left to anvil, the fee may be read in the instant between a block and the sandbox putting its base fee back up.
    const fees = { maxFeePerGas: toHex(10n ** 13n), maxPriorityFeePerGas: toHex(10n ** 11n) }
    const hash = await rpc('eth_sendTransaction', [{ from, to, data, gas: toHex(gas), ...fees }])
    return until(() => rpc('eth_getTransactionReceipt', [hash]))
  }
  async function deploy(name, ...args) {
    const receipt = await send(undefined, encodeDeployData({ ...ARTIFACTS[name], args }))
    if (receipt.status !== '0x1') throw new Error(`${name} was not deployed`)
    return getAddress(receipt.contractAddress)
  }
  return {
    from,
    send,
    deploy,
    async safe(owners, threshold, fallbackHandler = zeroAddress) {
      const proxy = await deploy('SafeProxy', await deploy('SafeL2'))
      const rest = [zeroAddress, '0x', fallbackHandler, zeroAddress, 0n, zeroAddress]
      await send(proxy, calldata('SafeL2', 'setup', owners, threshold, ...rest))
      return proxy
    },
    async transparent(owner) {
      const logic = await deploy('Coin', 'Coin', 'COIN')
      return {
        logic,
        proxy: await deploy('TransparentUpgradeableProxy', logic, owner, calldata('Coin', 'setUp')),
      }
    },
  }
}
