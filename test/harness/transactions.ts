import { rpcResult } from './proxy.js'
import { until } from './until.js'

/**
 * Keeps confirmed transactions unsigned for 20 seconds, by making it seem that each wallet has one from elsewhere in
 * the pool. Returns a function that lets go.
 */
export const holdSigning = (testEnv) =>
  testEnv.rpc.on(/eth_getTransactionCount.*"pending"/, rpcResult('0xffff'))

/** Confirms a withdrawal, and returns its card without waiting for the outcome. */
export async function confirmWithdrawal(player, command) {
  const card = await player.say(`/withdraw ${command}`, { expected: 'Confirm your withdrawal' })
  await player.tap('Confirm withdrawal', card)
  return card
}

export const usdtAt = async (testEnv, address) => (await testEnv.world.chain.balances(address)).usdt

export const nonceAt = async (testEnv, address) =>
  Number(await testEnv.world.chain.rpc('eth_getTransactionCount', [address, 'latest']))

/** Lets the next transaction into the pool, and then raises the base fee past its offer. */
export async function strand(testEnv, send, gwei) {
  const { chain } = testEnv.world
  await chain.holdTransactions(true)
  const before = testEnv.rpc.seen(/eth_sendRawTransaction/).length
  const card = await send()
  await until(async () => testEnv.rpc.seen(/eth_sendRawTransaction/).length > before)
  await testEnv.drain()
  await chain.setBaseFee(gwei)
  await chain.holdTransactions(false)
  return card
}
