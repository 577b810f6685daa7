import * as toolkit from '@azuro-org/toolkit'
import fc from 'fast-check'
import { getAddress, hashTypedData } from 'viem'
import { formatAbiItem } from 'viem/utils'
import { afterEach, expect, it, vi } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import * as contracts from '../../src/chain/contracts.js'
import { cashoutBody, typedCashout } from '../../src/clients/azuro/cashouts.js'
import { orderBody, orderPath, typedOrder } from '../../src/clients/azuro/typed-order.js'

const polygon = toolkit.chainsData[137]
const account = getAddress(`0x${'ab'.repeat(20)}`)

afterEach(() => vi.unstubAllGlobals())

it("pins the toolkit's addresses and URLs", () => {
  const { lp, core, relayer, azuroBet } = polygon.contracts
  expect(contracts).toMatchObject({
    LP: lp.address,
    CORE: core.address,
    RELAYER: relayer.address,
    CASHOUT: polygon.contracts.cashout.address,
    AZURO_BET: azuroBet.address,
    USDT: getAddress(polygon.betToken.address),
  })
  expect(readConfig({})).toMatchObject({
    AZURO_API_URL: polygon.api,
    AZURO_STREAM_URL: polygon.socket,
    AZURO_BETS_URL: polygon.graphql.bets,
  })
})

it.each([
  ['LP', contracts.lpAbi, toolkit.lpAbi],
  ['core', contracts.coreAbi, toolkit.coreAbi],
  ['cash-out', contracts.cashoutAbi, toolkit.cashoutAbi],
  ['token', contracts.azuroBetAbi, toolkit.azuroBetAbi],
])("takes every item of the %s's ABI from the toolkit's", (_name, ours, real) => {
  const shape = (item) => [
    formatAbiItem(item),
    item.inputs.map(({ indexed }) => Boolean(indexed)),
    item.outputs?.map(({ type }) => type),
  ]
  const theirs = real.filter((item) => item.name).map(shape)
  for (const item of ours) expect(theirs).toContainEqual(shape(item))
})

const anyOrder = fc.record({
  selections: fc.array(
    fc.record({
      conditionId: fc.bigInt(10n ** 47n, 10n ** 48n).map(String),
      outcomeId: fc.nat(99_999).map(String),
    }),
    { minLength: 1, maxLength: 3 },
  ),
  amount: fc.bigInt(1n, 10n ** 12n),
  minOdds: fc.bigInt(10n ** 12n, 2n ** 64n - 1n),
  nonce: fc.bigInt(1n, 10n ** 18n),
  clientData: fc.record({
    attention: fc.string(),
    affiliate: fc.constant(account),
    core: fc.constant(contracts.CORE),
    expiresAt: fc.bigInt(1n, 2n ** 32n),
    chainId: fc.constant(137n),
    relayerFeeAmount: fc.bigInt(0n, 500_000n),
    isFeeSponsored: fc.boolean(),
    isBetSponsored: fc.boolean(),
    isSponsoredBetReturnable: fc.boolean(),
  }),
})

function inToolkitTerms({ selections, clientData, ...terms }) {
  const { expiresAt, relayerFeeAmount } = clientData
  const common = {
    account,
    signature: '0x12',
    clientData: {
      ...clientData,
      chainId: 137,
      expiresAt: Number(expiresAt),
      relayerFeeAmount: String(relayerFeeAmount),
    },
  }
  return selections.length === 1
    ? {
        props: { ...common, bet: { ...selections[0], ...terms } },
        typed: toolkit.getBetTypedData,
        create: toolkit.createBet,
      }
    : {
        props: { ...common, ...terms, bets: selections },
        typed: toolkit.getComboBetTypedData,
        create: toolkit.createComboBet,
      }
}

it('signs the digest and posts the request that the toolkit would', async () => {
  const fetch = vi.fn(async () => Response.json({}))
  vi.stubGlobal('fetch', fetch)
  await fc.assert(
    fc.asyncProperty(anyOrder, async (order) => {
      const { props, typed, create } = inToolkitTerms(order)
      expect(hashTypedData(typedOrder(order))).toBe(hashTypedData(typed(props)))
      await create(props)
      const [url, { body }] = fetch.mock.lastCall
      expect([polygon.api + orderPath(order), JSON.parse(orderBody(order, account, '0x12'))]).toEqual([
        url,
        JSON.parse(body),
      ])
    }),
    { seed: 1, numRuns: 50 },
  )
})

it('signs and posts a cash-out as the toolkit would', async () => {
  const order = {
    attention: 'Read this',
    betId: '42',
    minOdds: 1_850_000_000_000n,
    expiresAt: 1_800_000_000n,
  }
  const common = { chainId: 137, account, attention: order.attention }
  const theirs = toolkit.getCashoutTypedData({
    ...common,
    tokenId: '42',
    cashoutOdds: '1.85',
    expiredAt: 1_800_000_000,
  })
  expect(hashTypedData(typedCashout(order))).toBe(hashTypedData(theirs))
  const fetch = vi.fn(async () => Response.json({}))
  vi.stubGlobal('fetch', fetch)
  await toolkit.createCashout({ ...common, calculationId: 'c', signature: '0x12' })
  expect(cashoutBody('c', order, '0x12')).toBe(fetch.mock.lastCall[1].body)
})
