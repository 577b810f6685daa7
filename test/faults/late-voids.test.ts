import { expect, it } from 'vitest'
import { htmlError } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: { chainResultsPoll: 400 } })

/** A bet that the chain has settled and Azuro has then voided, with Azuro's servers gone. */
async function voidedAfter(winner) {
  const [player, game] = [await testEnv.player(), testEnv.game()]
  await player.bet(game.home)
  testEnv.world.closeAzuro(true)
  await game.settle(winner)
  await player.see(/Bet #\d+ (won|lost)/)
  await testEnv.world.chain.voidBet((await player.betsOnChain())[0].betId)
  return player
}

it.each(['home', 'away'])('pays the refund on /claim and corrects the record (%s)', async (winner) => {
  const player = await voidedAfter(winner)
  const card = await player.say('/claim', { expected: 'Confirm your claim' })
  await player.tap('Confirm claim', card)
  await player.seeOn(card, 'Claimed: 5.00')
  expect((await player.see('Correction')).text).toContain('is void')
  expect((await player.say('/bets', { expected: 'Settled bets' })).text).not.toMatch(/won|lost/)
  expect(await player.usdt()).toBe('100')
})

it('announces the refund of a lost bet unasked', async () => {
  const player = await voidedAfter('away')
  await testEnv.drain()
  await testEnv.scheduleJobs('result-recheck')
  expect((await player.see('Correction')).text).toContain('Refund due: 5.00')
})

it('goes on sweeping while one bet needs logs that cannot be read', async () => {
  const [loser, winner] = [await testEnv.player(), await testEnv.player()]
  const [first, second, later] = [testEnv.game(), testEnv.game(), testEnv.game()]
  await loser.bet([first.home, second.home])
  // A whole pass of open bets between the two.
  await testEnv.sql`insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at)
    select player_id, (9000000 + n)::text, jsonb_set(legs, '{0,conditionId}', '"6"'), stake, odds, hash, placed_at
    from bets, generate_series(1, 300) n where player_id = ${loser.id}`
  await winner.bet(later.home)
  testEnv.world.closeAzuro(true)
  const mendLogs = testEnv.rpc.on(/eth_getLogs/, () => htmlError())
  await Promise.all([first.settle('home'), second.settle('away')])
  await testEnv.drain()
  await later.settle('home')
  await winner.see('pays 9.25')
  mendLogs()
  await loser.see(/Bet #\d+ lost/)
})
