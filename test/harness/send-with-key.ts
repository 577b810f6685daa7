import { createWalletClient, http, parseGwei } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'

/** Sends a transaction on the sandbox's Polygon, without waiting for it to be mined. */
export function sendWithKey({ world }, key, request) {
  const account = privateKeyToAccount(key)
  const fees = { maxFeePerGas: parseGwei('900'), maxPriorityFeePerGas: parseGwei('30'), gas: 100_000n }
  const client = createWalletClient({ account, transport: http(world.env.POLYGON_RPC_URL) })
  return client.sendTransaction({ chain: null, ...fees, ...request })
}
