import { createWalletClient, http, parseGwei, toHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { CORE } from '../../src/chain/contracts.js'
import { encodeCall } from '../../src/chain/encode-call.js'
import { orderBody, orderPath, typedOrder } from '../../src/clients/azuro/typed-order.js'
import { unseal } from '../../src/signer/envelope.js'
import { until } from './until.js'

export async function loadKey(testEnv, player) {
  const [{ sealed_key }] = await testEnv.sql`select sealed_key from wallets where player_id = ${player.id}`
  const owner = `wallet:${player.id}:${player.address.toLowerCase()}`
  return toHex(unseal(Buffer.from(testEnv.env.MASTER_KEY, 'hex'), sealed_key, owner))
}

/** The player's key in another wallet app, which the bot knows nothing about. */
export async function otherWallet(testEnv, player) {
  const { world } = testEnv
  const account = privateKeyToAccount(await loadKey(testEnv, player))
  const client = createWalletClient({ account, transport: http(world.env.POLYGON_RPC_URL) })
  const fees = { maxFeePerGas: parseGwei('900'), maxPriorityFeePerGas: parseGwei('300'), gas: 100_000n }
  const send = (request) => client.sendTransaction({ chain: null, to: account.address, ...fees, ...request })

  async function bet(selections, amount) {
    await send(encodeCall({ kind: 'approve', amount: amount + world.relayer.fee }))
    await until(async () => (await world.chain.balances(account.address)).allowance >= amount)
    const clientData = {
      attention: '',
      affiliate: account.address,
      core: CORE,
      expiresAt: BigInt(Math.floor(world.now() / 1000) + 300),
      chainId: 137n,
      relayerFeeAmount: world.relayer.fee,
      isFeeSponsored: false,
      isBetSponsored: false,
      isSponsoredBetReturnable: false,
    }
    const order = { selections, amount, minOdds: 10n ** 12n, nonce: BigInt(Date.now()), clientData }
    const body = orderBody(order, account.address, await account.signTypedData(typedOrder(order)))
    await fetch(world.env.AZURO_API_URL + orderPath(order), {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    })
    return until(async () => (await world.bets()).find(({ nonce }) => nonce === String(order.nonce)))
  }
  return { send, bet }
}
