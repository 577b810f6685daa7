import { expect, it } from 'vitest'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

async function withTwoWins() {
  const player = await testEnv.player()
  const wins = [await player.win(testEnv.game(), '10'), await player.win(testEnv.game(), '20')]
  return { player, wins }
}

it('claims everything in one transaction', async () => {
  const { player } = await withTwoWins()
  expect((await player.say('/claim')).text).toContain('Pays 55.50 USDT')
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 55.50')
  expect(await player.usdt()).toBe('125.5')
})

it('leaves out a bet that was paid behind the index, and claims the other', async () => {
  const { player, wins } = await withTwoWins()
  testEnv.world.index.freeze(true)
  await testEnv.world.chain.claimElsewhere(wins[0].betId)
  expect((await player.say('/claim')).text).toMatch(/Pays 37\.00 USDT.*already paid: 1/s)
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 37.00')
  expect(await player.usdt()).toBe('125.5')
  expect((await player.tap('Claim', wins[0].notice)).text).toContain('already been paid')
})

it('sends nothing when a bet is paid between the card and the tap, and then claims the rest', async () => {
  const { player, wins } = await withTwoWins()
  testEnv.world.index.freeze(true)
  const card = await player.say('/claim')
  await testEnv.world.chain.claimElsewhere(wins[1].betId)
  await player.tap('Confirm claim')
  expect((await player.seeOn(card, 'Not claimed')).text).toContain('it was not sent')
  await player.claim(player.screen)
  expect(await player.usdt()).toBe('125.5')
})

it('sends one transaction for two cards that hold the same bet', async () => {
  const player = await testEnv.player()
  await player.win(testEnv.game())
  const cards = [await player.say('/claim'), await player.say('/claim')]
  await Promise.all([...cards, ...cards].map((card) => player.tap('Confirm claim', card)))
  await player.see('Claimed: 9.25')
  expect(
    await testEnv.sql`select 1 from transactions where player_id = ${player.id} and call->>'kind' = 'claim'`,
  ).toHaveLength(1)
})

it('waits when the index calls a bet won before the chain does', async () => {
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  const [{ betId }] = await player.betsOnChain()
  testEnv.world.index.override(betId, {
    status: 'Resolved',
    result: 'Won',
    rawPayout: '9250000',
    isRedeemable: true,
  })
  expect((await player.tap('Claim', await player.see(/won/))).text).toContain('has not reached the chain')
})

it('says how much POL a claim lacks', async () => {
  const player = await testEnv.player()
  await player.win(testEnv.game())
  await testEnv.world.chain.rpc('anvil_setBalance', [player.address, '0x0'])
  expect((await player.say('/claim')).text).toMatch(/you are 0\.0\d+ POL short/)
})
