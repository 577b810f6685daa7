import { formatEther } from 'viem'
import { beforeAll, expect, it } from 'vitest'
import { USDC } from '../../src/sandbox/chain/addresses.js'
import { balanceOf, swap } from '../harness/tokens.js'
import { installUniswap } from '../harness/uniswap.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
beforeAll(() => installUniswap(testEnv.world))

async function playerWith(funds) {
  const player = await testEnv.player({ usdt: '0', pol: '1' })
  await testEnv.world.fund({ address: player.address, ...funds })
  return player
}

it.each([
  ['usdc', 'all usdc'],
  ['usdce', '250 USDC.e'],
])("converts %s on Uniswap's own contracts, for exactly what they quoted", async (token, words) => {
  const player = await playerWith({ [token]: '250' })
  expect((await swap(player, words)).text).toContain('249.351683 USDT for 250.00 USDC')
  expect(await player.usdt()).toBe('249.351683')
})

it('converts POL to USDT and back, and reports what arrived', async () => {
  const player = await playerWith({ pol: '100' })
  const { text } = await swap(player, '100 pol')
  expect(Number(await player.usdt())).toBeCloseTo(8.9, 1)
  expect(text).toContain(`${await player.usdt()} USDT for 100.00 POL`)

  const pol = async () => Number(formatEther((await testEnv.world.chain.balances(player.address)).pol))
  const before = await pol()
  const received = Number(/([\d.]+) POL for 1.00 USDT/.exec((await swap(player, '1 usdt to pol')).text)[1])
  expect(received).toBeCloseTo(11.3, 0)
  expect(before + received - (await pol())).toSatisfy((fees) => fees > 0 && fees < 0.2)
})

it('refuses a trade that would move the price too far', async () => {
  const player = await playerWith({ usdc: '5000', pol: '2000' })
  expect((await player.say('/convert all usdc')).text).toContain('more than 1% from one for one')
  expect((await player.say('/convert all pol')).text).toContain('more than 3%')
})

it('is stopped by its own minimum when the price moves after the card', async () => {
  const [player, rival] = [await playerWith({ usdc: '10' }), await playerWith({ usdc: '200' })]
  const card = await player.say('/convert 10 usdc')
  await swap(rival, 'all usdc')
  await player.tap('Confirm conversion')
  await player.seeOn(card, 'Not converted')
  expect(await balanceOf(testEnv, USDC, player.address)).toBe('10')
})
