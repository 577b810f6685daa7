import { parseEther, toHex } from 'viem'
import { expect, it } from 'vitest'
import { startSponsoredBot } from '../harness/sponsor.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it.each([
  ["the wallet's POL", {}, '0.8'],
  ["the sponsor's cap", { SPONSOR_PLAYER_DAILY_POL: '0.9' }, '0'],
])(
  'shrinks a claim of 14 wins at 500 gwei to %s, and pays the rest next',
  async (_name, caps, pol) => {
    await testEnv.startBot()
    const games = Array.from({ length: 14 }, testEnv.game)
    const player = await testEnv.player()
    for (const game of games) await player.pick(game.home)
    await player.tap('Bet as singles')
    await player.say('1', { expected: 'Confirm your 14 bets' })
    await player.seeOn(await player.tap('Confirm bet'), '14 bets placed')
    await testEnv.stopBots()
    await Promise.all(games.map((game) => game.settle('home')))
    await testEnv.world.chain.setBaseFee(500)
    await testEnv.world.chain.rpc('anvil_setBalance', [player.address, toHex(parseEther(pol))])
    await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0', ...caps })

    const first = await player.say('/claim', { expected: 'Confirm your claim' })
    const left = Number(/largest go first\.\nLeft for your next \/claim: (\d+)/.exec(first.text)[1])
    expect(left).toBeLessThanOrEqual(5)
    await player.tap('Confirm claim', first)
    await player.seeOn(first, 'Claimed:')
    const second = await player.say('/claim', { expected: 'Confirm your claim' })
    await player.tap('Confirm claim', second)
    await player.seeOn(second, 'Claimed:')
    expect(await player.usdt()).toBe('111.9')
  },
  120_000,
)

it('leaves a shrunk claim room for fees to rise before it is mined', async () => {
  await startSponsoredBot(testEnv)
  const games = Array.from({ length: 14 }, testEnv.game)
  const player = await testEnv.player()
  for (const game of games) await player.pick(game.home)
  await player.tap('Bet as singles')
  const bets = await player.say('1', { expected: 'Confirm your 14 bets' })
  await player.tap('Confirm bet')
  await player.seeOn(bets, '14 bets placed')
  await Promise.all(games.map((game) => game.settle('home')))
  await testEnv.world.chain.setBaseFee(900)
  await testEnv.world.chain.holdTransactions(true)
  const card = await player.say('/claim', { expected: 'Confirm your claim' })
  testEnv.rpc.reset()
  await player.tap('Confirm claim', card)
  await until(() => testEnv.rpc.seen(/eth_sendRawTransaction/).length > 0)
  await testEnv.world.chain.setBaseFee(1_200)
  await testEnv.world.chain.holdTransactions(false)
  await player.seeOn(card, 'Claimed:')
})
