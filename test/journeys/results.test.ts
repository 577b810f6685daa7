import { describe, expect, it } from 'vitest'
import { buttonOn } from '../harness/chat.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

describe.concurrent('a stake of 5 out of 100', () => {
  it.each([
    ['a single that wins', ['home'], ['home'], 'won', '9.25', '104.25'],
    ['a single that loses', ['home'], ['away'], 'lost', undefined, '95'],
    ['a single that is void', ['home'], ['void'], 'is void', '5.00', '100'],
    ['a combo that wins', ['away', 'away'], ['away', 'away'], 'won', '12.672', '107.672'],
    ['a combo that loses', ['away', 'away'], ['away', 'draw'], 'lost', undefined, '95'],
    ['a combo that is void', ['away', 'away'], ['void', 'void'], 'is void', '5.00', '100'],
    [
      'a combo with a void leg',
      ['away', 'home', 'away'],
      ['away', 'void', 'away'],
      'won',
      '12.672',
      '107.672',
    ],
  ])('on %s', async (_name, picks, winners, result, payout, balance) => {
    const games = picks.map(() => testEnv.game())
    const player = await testEnv.player()
    await player.bet(games.map((game, index) => game[picks[index]]))
    expect(await player.usdt()).toBe('95')

    for (const [index, game] of games.entries()) await game.settle(winners[index])
    const notice = await player.see(new RegExp(`Bet #\\d+ ${result}`))
    expect(buttonOn(notice, 'Claim')?.text).toBe(payout && `Claim ${payout} USDT`)
    if (payout) expect((await player.claim(notice)).text).toContain(`Claimed: ${payout} USDT`)
    expect(await player.usdt()).toBe(balance)

    await testEnv.drain()
    expect(player.all(new RegExp(`Bet #\\d+ ${result}`))).toHaveLength(1)
    expect((await player.say('/claim')).text).toContain('nothing to claim')
  })
})

it("prices a combo at Azuro's odds, not the plain product", async () => {
  const player = await testEnv.player()
  const card = await player.card([testEnv.game().away, testEnv.game().away], '6,90')
  expect(card.text).toContain('Odds 2.5344, lowest accepted 2.49')
  expect(card.text).toContain('Returns 17.48736 USDT')
})

it("charges the relayer's fee that the card shows", async () => {
  testEnv.world.relayer.fee = 120_000n
  const player = await testEnv.player()
  const card = await player.card(testEnv.game().home)
  expect(card.text).toMatch(/fee 0\.12\n.*First approves 5\.32 USDT/s)
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
  expect(await player.usdt()).toBe('94.88')
})

it('shows the odds that the chain gave, when they slip within the limit', async () => {
  const game = testEnv.game()
  const player = await testEnv.player()
  const card = await player.card(game.home)
  await testEnv.world.setOdds({ ...game.home, odds: '1.84' })
  await player.tap('Confirm bet')
  expect((await player.seeOn(card, 'Bet placed')).text).toMatch(/Odds 1\.84\n.*Returns 9\.20/s)
})
