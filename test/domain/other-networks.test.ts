import fc from 'fast-check'
import { concat, encodeAbiParameters, keccak256, parseAbiParameters, parseUnits, toHex } from 'viem'
import { expect, it } from 'vitest'
import { listOtherProviders } from '../../src/chain/providers.js'
import { hasOtherExplorerLink, TRANSACTION_LINK } from '../../src/domain/explorer-links.js'
import { formatAsset, OTHER_NETWORKS, typedUnit } from '../../src/domain/networks.js'
import { readAssetAmount } from '../../src/domain/phrases/asset-amount.js'
import { isHarvestProven } from '../../src/domain/staking.js'

const HASH = '5e'.repeat(32)
const VAULT = '0xAC0F906E433d58FA868F936E8A43230473652885'

it.each([
  ['0,5 eth', 'ETH', 500_000n],
  ['1 ether', 'ETH', 1_000_000n],
  ['2ETH', 'ETH', 2_000_000n],
  ['All', 'BNB', 'max'],
  ['$5', 'USDC', 5_000_000n],
  ['$5', 'ETH', undefined],
  ['＄5', 'ETH', undefined],
  ['5 usdt', 'USDC', undefined],
  ['5 bnb', 'ETH', undefined],
  ['5€', 'ETH', undefined],
  ['1.500', 'ETH', undefined],
])('reads "%s" as an amount of %s', (text, symbol, amount) => {
  expect(readAssetAmount(text, symbol)).toBe(amount)
})

it('shows exactly what was typed, whatever the decimals', () => {
  const holding = fc.record({
    network: fc.constantFrom(...Object.keys(OTHER_NETWORKS)),
    asset: fc.constantFrom('usdt', 'usdc', 'coin'),
  })
  fc.assert(
    fc.property(holding, fc.bigInt(1n, 10n ** 15n), (each, typed) => {
      expect(parseUnits(formatAsset(typed * typedUnit(each), each).split(' ')[0], 6)).toBe(typed)
    }),
    { seed: 17 },
  )
})

it.each([
  [`https://bscscan.com/tx/0x${HASH}`, true],
  [`optimistic.etherscan.io/tx/0x${HASH}?tab=logs`, true],
  [`HTTPS://ARBISCAN.IO/tx/0x${HASH}`, true],
  [`https://polygonscan.com/tx/0x${HASH}`, false],
  [`https://tronscan.org/#/transaction/${HASH}`, true],
])('takes the hash in %s for no key', (link, isOther) => {
  expect([link.replace(TRANSACTION_LINK, '').includes(HASH), hasOtherExplorerLink(link)]).toEqual([
    false,
    isOther,
  ])
})

it('accepts a harvest proof of any depth, and no other reward under it', () => {
  const word = fc.bigInt(0n, 2n ** 256n - 1n).map((value) => toHex(value, { size: 32 }))
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 100n), 2n ** 100n), fc.array(word, { maxLength: 8 }), (reward, proof) => {
      const leaf = encodeAbiParameters(parseAbiParameters('address, int160, uint160'), [VAULT, reward, 7n])
      const rewardsRoot = proof.reduce(
        (node, other) => keccak256(concat([node, other].sort())),
        keccak256(keccak256(leaf)),
      )
      const harvest = { rewardsRoot, reward, unlockedMevReward: 7n, proof }
      const tried = [reward, reward + 1n, 2n ** 200n].map((each) =>
        isHarvestProven(VAULT, { ...harvest, reward: each }),
      )
      expect(tried).toEqual([true, false, false])
    }),
    { seed: 17, numRuns: 30 },
  )
})

it("serves a network by its URL and by each provider's key that has it", () => {
  const keys = { BSC_RPC_URL: 'http://127.0.0.1:1', ROUTEMESH_API_KEY: 'a', BLOCKEDEN_API_KEY: 'b' }
  const names = (settings, id) => listOtherProviders(settings, OTHER_NETWORKS[id]).map(({ name }) => name)
  expect([names(keys, 'bsc'), names(keys, 'base'), names({}, 'base')]).toEqual([
    ['BSC_RPC_URL', 'RouteMesh'],
    ['RouteMesh', 'BlockEden'],
    [],
  ])
})
