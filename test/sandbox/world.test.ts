import * as toolkit from '@azuro-org/toolkit'
import { type Abi, erc20Abi, type Hex, multicall3Abi, parseEventLogs, parseGwei } from 'viem'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import type { Selection } from '../../src/sandbox/azuro/catalogue.js'
import { placement, SingleOrder } from '../../src/sandbox/azuro/signed-order.js'
import { CORE, LP, MULTICALL, OPERATOR, USDT } from '../../src/sandbox/chain/addresses.js'
import { type GameSpec, startWorld, type World } from '../../src/sandbox/world.js'
import { ask, newBettor, usdt } from './world-bettor.js'

type Pick = Selection & { outcomeId: string; gameId: string }

// The toolkit's declarations do not resolve under NodeNext.
const { coreAbi, lpAbi } = toolkit as unknown as Record<'coreAbi' | 'lpAbi', Abi>

let world: World
let gamesUsed = 0

beforeAll(async () => {
  const outcomes = [
    { title: 'Home', odds: '1.58' },
    { title: 'Away', odds: '2.4' },
  ]
  const games = Array.from(
    { length: 30 },
    (_, i): GameSpec => ({
      teams: [`Home ${i}`, `Away ${i}`],
      markets: [{ title: 'Winner', outcomes }],
    }),
  )
  world = await startWorld({ games, blockSeconds: 0.2, relayDelayMs: 30 })
})
afterAll(() => world.stop())

/** The home side, at 1.58, of a game that no other test has touched. */
function freshPick(): Pick {
  const gameId = world.catalogue.games()[gamesUsed++]?.gameId ?? ''
  return { gameId, conditionId: world.catalogue.conditions(gameId)[0]?.conditionId ?? '', outcomeId: '1' }
}

async function indexed(betId: number): Promise<unknown> {
  const query = `{ v3Bets(where: { betId_in: ["${betId}"] }) {
    status result odds payout isRedeemable isRedeemed selections { result outcome { title result } } } }`
  const { body } = await ask<{ data: { v3Bets: unknown[] } }>(world.env.AZURO_BETS_URL, { query })
  return body.data.v3Bets[0]
}

describe('payouts', () => {
  test('a single takes stake and fee, logs the real event and pays once', async () => {
    const [bettor, pick] = [await newBettor(world), freshPick()]
    world.relayer.fee = usdt('0.1')
    const betId = await bettor.place([pick])
    world.relayer.fee = 0n
    expect(await bettor.balance()).toBe(usdt('94.9'))
    expect((await world.chain.balances(OPERATOR)).usdt).toBe(usdt('0.1'))
    const logs = await bettor.client.getLogs({ address: CORE, fromBlock: 0n })
    expect(parseEventLogs({ abi: coreAbi, logs })).toMatchObject([{ args: { amount: usdt('5') } }])
    expect(await world.bets()).toMatchObject([{ betId: String(betId), amount: '5' }])
    await expect(bettor.claim(betId)).rejects.toThrow('0xacb88053')

    await world.settle({ conditionId: pick.conditionId, won: ['1'] })
    expect(await indexed(betId)).toMatchObject({ result: 'Won', payout: '7.9', isRedeemable: true })
    await expect(bettor.claim(betId, betId)).rejects.toThrow('0xd70a0e30')
    const receipt = await bettor.client.getTransactionReceipt({ hash: await bettor.claim(betId) })
    expect(parseEventLogs({ abi: lpAbi, logs: receipt.logs })).toMatchObject([{ eventName: 'BettorWin' }])
    expect(await bettor.balance()).toBe(usdt('102.8'))
    expect(await indexed(betId)).toMatchObject({ payout: '7.9', isRedeemable: false, isRedeemed: true })
  })

  test.each([
    ['win', 'win', '25.344'],
    ['win', 'void', '15.8'],
    ['void', 'void', '10'],
  ] as const)('a combo whose legs %s and %s pays %s', async (first, second, payout) => {
    const [bettor, a, b] = [await newBettor(world), freshPick(), freshPick()]
    const betId = await bettor.place([a, b], '10')
    await world.finishGame(a.gameId, first)
    expect(await world.openGames()).toMatchObject([{ gameId: b.gameId }])
    await world.finishGame(b.gameId, second)
    expect(await indexed(betId)).toMatchObject({ odds: '2.5344', payout })
    await world.chain.claimElsewhere(betId)
    expect(await bettor.balance()).toBe(usdt('90') + usdt(payout))
  })

  test('a combo is lost with its first lost leg, and the protocol redeems it', async () => {
    const [bettor, a, b] = [await newBettor(world), freshPick(), freshPick()]
    const betId = await bettor.place([a, b])
    await world.finishGame(a.gameId, 'lose')
    expect(await indexed(betId)).toMatchObject({ result: 'Lost', payout: '0', isRedeemed: true })
  })

  test('a voided bet is refunded although its outcome won', async () => {
    const [bettor, pick] = [await newBettor(world), freshPick()]
    const betId = await bettor.place([pick])
    await world.chain.voidBet(betId)
    await world.settle({ conditionId: pick.conditionId, won: ['1'] })
    const selections = [{ result: 'Canceled', outcome: { title: 'Home', result: 'Won' } }]
    expect(await indexed(betId)).toMatchObject({ status: 'Canceled', result: null, selections })
    await bettor.claim(betId)
    expect(await bettor.balance()).toBe(usdt('100'))
  })
})

describe('orders', () => {
  /** Goes past the API's checks, to the contracts' own. */
  function onChain(body: unknown, pick: Pick, odds = 1_580_000_000_000n): Promise<unknown> {
    const leg = { gameId: 1n, conditionId: BigInt(pick.conditionId), conditionKind: 0, outcomeId: 1n, odds }
    return world.chain.rpc('eth_call', [placement(SingleOrder.parse(body), [leg]), 'latest'])
  }

  test('the API and the chain each refuse a bad signature, low odds, a reused nonce and an expired order', async () => {
    const [bettor, pick] = [await newBettor(world), freshPick()]
    const [order, late] = [await bettor.sign([pick], '5', '1.5'), await bettor.sign([pick])]
    const forged = { ...order.body, bettorSignature: late.body.bettorSignature }
    expect(await ask(order.url, forged)).toMatchObject({ status: 409, body: { error: 'MessageNotVerified' } })
    await expect(onChain(forged, pick)).rejects.toMatchObject({ data: '0xf09f2ba1' })

    const greedy = await bettor.sign([pick], '5', '1.59')
    expect((await ask(greedy.url, greedy.body)).body).toMatchObject({ error: 'TooHighMinPrice' })
    await expect(onChain(greedy.body, pick)).rejects.toMatchObject({ data: '0xc08ee4d5' })

    await ask(order.url, order.body)
    await bettor.reaches(order, 'Accepted')
    expect((await ask(order.url, order.body)).status).toBe(409)
    await expect(onChain(order.body, pick)).rejects.toMatchObject({ data: '0x756688fe' })

    await world.skip(300)
    expect((await ask(late.url, late.body)).body).toMatchObject({ state: 'Rejected' })
    await expect(onChain(late.body, pick)).rejects.toMatchObject({ data: '0x0819bdcd' })
    expect(await bettor.balance()).toBe(usdt('95'))
  })

  test('both refuse an order with too little allowance', async () => {
    const [bettor, pick] = [await newBettor(world, '4.99'), freshPick()]
    const order = await bettor.sign([pick])
    expect((await ask(order.url, order.body)).body).toMatchObject({ error: 'TokenAllowance' })
    await expect(onChain(order.body, pick)).rejects.toThrow('exceeds allowance')
  })

  test('orders meet their scripted fates', async () => {
    const [bettor, pick] = [await newBettor(world), freshPick()]
    world.relayer.script('hold', 'revert', 'vanish', { reject: { error: 'RiskExceeded' }, when: 'late' })
    const post = async () => {
      const order = await bettor.sign([pick])
      expect((await ask(order.url, order.body)).body.state).toBe('Created')
      return order
    }
    const [held, reverted, vanished, refused] = [await post(), await post(), await post(), await post()]
    await bettor.reaches(held, 'Placed')
    expect(await bettor.reaches(refused, 'Rejected')).toMatchObject({ error: 'RiskExceeded' })
    expect((await ask(`${world.env.AZURO_API_URL}/bet/orders/${vanished.id}`)).status).toBe(404)
    const hash = (await bettor.reaches(reverted, 'Sent')).txHash as Hex
    expect((await vi.waitFor(() => bettor.client.getTransactionReceipt({ hash }), 5000)).status).toBe(
      'reverted',
    )
    await bettor.reaches(reverted, 'Sent')

    world.relayer.release()
    await bettor.reaches(held, 'Accepted')
    expect(await bettor.reaches(reverted, 'Rejected')).toMatchObject({ error: 'TransactionFailed' })
    expect(await bettor.balance()).toBe(usdt('95'))
  })
})

describe('the node', () => {
  test("refuses and replaces transactions in bor's words", async () => {
    const { account, client } = await newBettor(world)
    const send = async (gwei: string, value = 0n): Promise<unknown> => {
      const fees = { maxPriorityFeePerGas: parseGwei(gwei), maxFeePerGas: parseGwei(gwei) * 20n }
      const tx = { chainId: 137, to: account.address, nonce: 1, gas: 21_000n, value, ...fees }
      const params = [await account.signTransaction(tx)]
      const call = { jsonrpc: '2.0', id: 1, method: 'eth_sendRawTransaction', params }
      const [reply] = (await ask<{ result?: Hex; error?: Error }[]>(world.env.POLYGON_RPC_URL, [call])).body
      return reply?.error?.message ?? reply?.result
    }
    expect(await send('24')).toMatch('minimum needed 25000000000')
    expect(await send('30', 10n ** 19n)).toMatch('insufficient funds for gas * price + value')

    await world.chain.holdTransactions(true)
    await send('30')
    expect(await send('30')).toBe('already known')
    expect(await send('32')).toBe('replacement transaction underpriced')
    const hash = (await send('33')) as Hex
    expect(await client.getTransaction({ hash })).toMatchObject({ blockNumber: null })
    expect(await client.getTransactionCount({ address: account.address, blockTag: 'pending' })).toBe(2)
    await world.chain.holdTransactions(false)
    expect(await client.getTransactionReceipt({ hash })).toMatchObject({ status: 'success' })
    expect(await send('33')).toBe('nonce too low: next nonce 2, tx nonce 1')
  })

  test('keeps time with the clock and answers multicalls at the final block', async () => {
    const { account, client } = await newBettor(world)
    await world.chain.pauseMining()
    const [head, final] = [await client.getBlock(), await client.getBlock({ blockTag: 'finalized' })]
    await world.chain.resumeMining()
    expect(head.number - final.number).toBe(2n)
    expect(world.now() / 1000 - Number(head.timestamp)).toSatisfy((lag: number) => lag >= 0 && lag < 5)
    const contracts = [
      { address: USDT, abi: erc20Abi, functionName: 'symbol' },
      { address: LP, abi: lpAbi, functionName: 'token' },
      { address: MULTICALL, abi: multicall3Abi, functionName: 'getEthBalance', args: [account.address] },
    ] as const
    const results = await client.multicall({ contracts, blockNumber: final.number, allowFailure: false })
    expect(results).toEqual(['USDT0', USDT, expect.any(BigInt)])
    expect(head.baseFeePerGas).toBe(parseGwei('300'))
  })
})

describe('the subgraph', () => {
  test.each(['{ v3Bets { payoutLimit } }', '{ v3Bets(first: 1001) { id } }', '{ v3Bets {'])(
    'refuses %s',
    async (query) => expect((await ask(world.env.AZURO_BETS_URL, { query })).body.errors).toHaveLength(1),
  )

  test('can lag, lie and fail', async () => {
    const [bettor, pick] = [await newBettor(world), freshPick()]
    const betId = await bettor.place([pick])
    world.index.freeze(true)
    await world.settle({ conditionId: pick.conditionId, canceled: true })
    expect(await indexed(betId)).toMatchObject({ status: 'Accepted' })
    world.index.freeze(false)

    const number = await bettor.client.getBlockNumber()
    world.index.override(betId, { payout: '999' })
    world.index.failing(true)
    const changed = (policy: string) =>
      ask(world.env.AZURO_BETS_URL, {
        query: `query ($where: V3_Bet_filter!) { v3Bets(where: $where, subgraphError: ${policy}) { payout } }`,
        variables: { where: { _change_block: { number_gte: Number(number) + 1 } } },
      })
    expect((await changed('deny')).body).toMatchObject({ errors: [{ message: 'indexing_error' }] })
    expect((await changed('allow')).body).toEqual({ data: { v3Bets: [{ payout: '999' }] } })
    world.index.failing(false)
  })
})
