import {
  type Address,
  createWalletClient,
  defineChain,
  erc20Abi,
  type Hex,
  http,
  parseUnits,
  publicActions,
  type TypedData,
  type TypedDataDomain,
} from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { vi } from 'vitest'
import type { Selection } from '../../src/sandbox/azuro/catalogue.js'
import { MULTICALL, RELAYER, USDT } from '../../src/sandbox/chain/addresses.js'
import type { World } from '../../src/sandbox/world.js'

type Json = Record<string, unknown>
type Reply<Body> = { status: number; body: Body }
type Signed = { id: string; url: string; body: Json }
type Payload = {
  signableClientBetData: Json & { nonce?: string; bets: { nonce?: string }[] }
  apiClientBetData: Json
  domain: TypedDataDomain
  types: TypedData
  apiUrl: string
  environment: string
}

export const usdt = (amount: string): bigint => parseUnits(amount, 6)

export async function ask<Body = Json>(url: string, body?: unknown): Promise<Reply<Body>> {
  const response = await fetch(url, body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) })
  return { status: response.status, body: (await response.json()) as Body }
}

/** A funded wallet that uses the stand-ins over HTTP, as any client would. */
export async function newBettor(world: World, allowance = '100') {
  const account = privateKeyToAccount(generatePrivateKey())
  const chain = defineChain({
    id: 137,
    name: 'Sandbox',
    nativeCurrency: { name: 'POL', symbol: 'POL', decimals: 18 },
    rpcUrls: { default: { http: [world.env.POLYGON_RPC_URL] } },
    contracts: { multicall3: { address: MULTICALL } },
  })
  const client = createWalletClient({ account, chain, transport: http() }).extend(publicActions)
  await world.fund({ address: account.address, usdt: '100', pol: '1' })
  await client.writeContract({
    address: USDT,
    abi: erc20Abi,
    functionName: 'approve',
    args: [RELAYER, usdt(allowance)],
  })

  async function pinwin<Decoded>(path: string, request: Json): Promise<Decoded> {
    const { body } = await ask(`${world.env.PINWIN_API_URL}/agent/${path}`, { ...request, chain: 'polygon' })
    return JSON.parse(Buffer.from(String(body.encoded), 'base64').toString())
  }

  async function sign(picks: Selection[], stake = '5', minOdds = '1.01'): Promise<Signed> {
    const payload = await pinwin<Payload>('bet', {
      amount: Number(usdt(stake)),
      minOdds: Number(parseUnits(minOdds, 12)),
      selections: picks.map((pick) => ({ ...pick, outcomeId: Number(pick.outcomeId) })),
    })
    const { domain, types, signableClientBetData: message, environment } = payload
    const primaryType = picks.length > 1 ? 'ClientComboBetData' : 'ClientBetData'
    const bettorSignature = await account.signTypedData({ domain, types, primaryType, message })
    const bettor = account.address.toLowerCase()
    return {
      id: `${bettor}_${message.nonce ?? message.bets[0]?.nonce}`,
      url: payload.apiUrl,
      body: {
        environment,
        bettor,
        betOwner: bettor,
        bettorSignature,
        clientBetData: payload.apiClientBetData,
      },
    }
  }

  function reaches({ id }: Signed, state: string): Promise<Json> {
    return vi.waitFor(async () => {
      const { body } = await ask(`${world.env.AZURO_API_URL}/bet/orders/${id}`)
      if (body.state !== state) throw new Error(`Not ${state}: ${JSON.stringify(body)}`)
      return body
    }, 10_000)
  }

  return {
    account,
    client,
    sign,
    reaches,
    balance: async (): Promise<bigint> => (await world.chain.balances(account.address)).usdt,
    async place(picks: Selection[], stake = '5'): Promise<number> {
      const order = await sign(picks, stake)
      await ask(order.url, order.body)
      return Number((await reaches(order, 'Accepted')).betId)
    },
    async claim(...betIds: number[]): Promise<Hex> {
      const { to, data } = await pinwin<{ to: Address; data: Hex }>('claim', { betIds })
      return client.sendTransaction({ to, data })
    },
  }
}
