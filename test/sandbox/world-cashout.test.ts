import * as toolkit from '@azuro-org/toolkit'
import { type Abi, encodeFunctionData, type Hex, parseEventLogs, toFunctionSelector } from 'viem'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { AZURO_BET, CASHOUT, CORE, OPERATOR } from '../../src/sandbox/chain/addresses.js'
import { type GameSpec, startWorld, type World } from '../../src/sandbox/world.js'
import { ask, newBettor, usdt } from './world-bettor.js'

type Json = Record<string, unknown>
type Signable = { domain: Json; types: Json; primaryType: string; message: Json }

// The toolkit's declarations do not resolve under NodeNext.
const { azuroBetAbi, cashoutAbi, getCashoutTypedData } = toolkit as unknown as {
  azuroBetAbi: Abi
  cashoutAbi: Abi
  getCashoutTypedData(terms: Json): Signable
}

let world: World
let gamesUsed = 0

beforeAll(async () => {
  const outcomes = ['Home', 'Away'].map((title) => ({ title, odds: '2' }))
  const games = Array.from(
    { length: 12 },
    (_, i): GameSpec => ({ teams: [`Home ${i}`, `Away ${i}`], markets: [{ title: 'Winner', outcomes }] }),
  )
  world = await startWorld({ games, blockSeconds: 0.2, relayDelayMs: 30 })
})
afterAll(() => world.stop())

const api = (path: string, body?: unknown) => ask(`${world.env.AZURO_API_URL}/cashout/${path}`, body)

function reaches(id: unknown, expected: Json): Promise<Json> {
  return vi.waitFor(async () => {
    const { body } = await api(String(id))
    expect(body).toMatchObject(expected)
    return body
  }, 10_000)
}

/** A wallet with one bet of 10 USDT, on home sides at odds of 2 each. */
async function newSeller({ approved = true, legs = 1 } = {}) {
  const bettor = await newBettor(world)
  const { account, client } = bettor
  const picks = Array.from({ length: legs }, () => {
    const gameId = world.catalogue.games()[gamesUsed++]?.gameId ?? ''
    return { conditionId: world.catalogue.conditions(gameId)[0]?.conditionId ?? '', outcomeId: '1' }
  })
  const betId = await bettor.place(picks, '10')
  const nft = { address: AZURO_BET, abi: azuroBetAbi }
  await client.writeContract({ ...nft, functionName: 'setApprovalForAll', args: [CASHOUT, approved] })
  const quote = (owner: string = account.address) =>
    api('get-calculation', { environment: 'PolygonUSDT', owner, betId: `${CORE.toLowerCase()}_${betId}` })

  async function sign() {
    const { calculationId, betId: tokenId, ...terms } = (await quote()).body
    const consent = { attention: 'I agree to cash out', chainId: 137 }
    const signable = getCashoutTypedData({ ...terms, ...consent, tokenId })
    const ownerSignature = await account.signTypedData(signable as never)
    const signature = { ...consent, verifyingContract: CASHOUT, bettingContract: CORE, ownerSignature }
    return {
      post: (changes: Json = {}) => api('create', { calculationId, signature: { ...signature, ...changes } }),
      /** Goes past the API's checks, to the contract's own. */
      async refusedOnChain(error: string, odds = 950_000_000_000n, changes: Json = {}) {
        const args = [account.address, { ...signable.message, ...changes }, [odds], ownerSignature, '0x']
        const data = encodeFunctionData({ abi: cashoutAbi, functionName: 'cashOutBets', args })
        const call = world.chain.rpc('eth_call', [{ from: OPERATOR, to: CASHOUT, data }, 'latest'])
        await expect(call).rejects.toMatchObject({ data: toFunctionSelector(`${error}()`) })
      },
    }
  }
  return { ...bettor, betId, pick: picks[0] ?? { conditionId: '', outcomeId: '' }, nft, quote, sign }
}

test('a cash-out pays once at the current price, and the bet goes on to settle', async () => {
  const { account, client, balance, betId, pick, nft, quote, sign } = await newSeller()
  expect((await quote()).body).toMatchObject({ cashoutOdds: '0.95', cashoutAmount: '9.5' })
  await world.setOdds({ ...pick, odds: '1.5' })
  const order = await sign()
  const { id } = (await order.post()).body
  expect((await order.post()).status).toBe(400)
  const hash = (await reaches(id, { state: 'ACCEPTED' })).txHash as Hex
  const { logs } = await client.getTransactionReceipt({ hash })
  expect(parseEventLogs({ abi: cashoutAbi, logs })).toMatchObject([{ args: { payout: usdt('12.6') } }])
  expect(await balance()).toBe(usdt('102.6'))
  expect(await client.readContract({ ...nft, functionName: 'ownerOf', args: [betId] })).toBe(CASHOUT)
  const owner = account.address.toLowerCase()
  expect(world.cashouts.received()).toEqual([{ id, owner, betId: `${betId}`, posts: 2, state: 'ACCEPTED' }])
  expect((await quote()).status).toBe(404)
  await order.refusedOnChain('BetNotOwned', 1_260_000_000_000n)

  await world.settle({ conditionId: pick.conditionId, won: ['1'] })
  const query = `{ v3Bets(where: { actor: "${owner}" }) { payout isRedeemable isCashedOut cashout { payout } } }`
  expect((await ask(world.env.AZURO_BETS_URL, { query })).body.data).toEqual({
    v3Bets: [{ payout: '20', isRedeemable: true, isCashedOut: true, cashout: { payout: '12.6' } }],
  })
})

test('there is no offer to another wallet, while disabled, or on a stopped or settled bet', async () => {
  const { pick, quote, sign } = await newSeller()
  const order = await sign()
  expect((await quote(OPERATOR)).status).toBe(404)
  world.cashouts.enabled = false
  expect((await quote()).status).toBe(404)
  world.cashouts.enabled = true
  world.catalogue.setState(pick, 'Stopped')
  expect((await quote()).status).toBe(404)
  await world.settle({ conditionId: pick.conditionId, won: ['1'] })
  expect((await quote()).status).toBe(404)
  await order.refusedOnChain('BetAlreadyResolved')
})

test('a changed, underpriced, partly settled or expired order is refused', async () => {
  const { pick, sign } = await newSeller({ legs: 2 })
  const order = await sign()
  expect((await order.post({ attention: 'Other words' })).status).toBe(400)
  await order.refusedOnChain('InvalidBetOwnerSignature', undefined, { attention: 'Other words' })
  await order.refusedOnChain('InvalidOdds', 940_000_000_000n)
  await world.settle({ conditionId: pick.conditionId, won: ['1'] })
  await order.refusedOnChain('ComboBetResolving')
  await world.skip(120)
  expect((await order.post()).body).toMatchObject({ message: 'Calculation expired' })
  await order.refusedOnChain('BetOwnerSignatureExpired')
})

test('an order is rejected without the approval, and when the price has fallen', async () => {
  const { pick, sign } = await newSeller({ approved: false })
  const { id } = (await (await sign()).post()).body
  await reaches(id, { state: 'REJECTED', errorMessage: expect.stringContaining('InsufficientApproval') })
  const order = await sign()
  await world.setOdds({ ...pick, odds: '3' })
  await reaches((await order.post()).body.id, { state: 'REJECTED', txHash: null })
})

test('orders meet their scripted fates', async () => {
  const { balance, sign } = await newSeller()
  const post = async (): Promise<unknown> => (await (await sign()).post()).body.id
  world.cashouts.script({ reject: 'Risk' }, 'vanish', 'revert', 'hold')
  await reaches(await post(), { state: 'REJECTED', errorMessage: 'Risk' })
  expect((await api(String(await post()))).status).toBe(404)
  const [reverted, held] = [await post(), await post()]
  await reaches(reverted, { state: 'PROCESSING', txHash: expect.any(String) })
  await reaches(held, { state: 'PROCESSING', txHash: null })
  world.cashouts.release()
  await reaches(reverted, { state: 'REJECTED' })
  await reaches(held, { state: 'ACCEPTED' })
  expect(await balance()).toBe(usdt('99.5'))
})
