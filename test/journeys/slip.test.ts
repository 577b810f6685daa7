import { expect, it } from 'vitest'
import { buttonOn, labels } from '../harness/chat.js'
import { otherWallet } from '../harness/elsewhere.js'
import { plainGames } from '../harness/games.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: plainGames(70) })

it('offers to replace a pick from the same game', async () => {
  const game = testEnv.game()
  const player = await testEnv.player()
  await player.pick(game.home)
  expect((await player.pick(game.draw)).text).toContain('two from the same game cannot be combined')
  expect((await player.tap('Replace with Draw')).text).toMatch(/single\n\n.*\nMatch Result: Draw · 3\.60/)
})

it('keeps a barred pick out of a combo, and offers singles instead', async () => {
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)
  expect((await player.pick(testEnv.game().score)).text).toMatch(/does not allow Correct Score .* in a combo/)
  expect((await player.tap('Bet as singles')).text).toContain('2 singles')
  expect((await player.tap('Bet as one combo')).text).toMatch(/does not allow.*2 singles/s)
  expect((await player.tap('✕ 1-0')).text).toContain('Your slip · single')
})

it('places singles from one card under one approval, and gives back only the one that is refused', async () => {
  const games = [testEnv.game(), testEnv.game(), testEnv.game()]
  const player = await testEnv.player()
  for (const game of games) await player.pick(game.home)
  await player.tap('Bet as singles')
  const card = await player.say('4')
  expect(card.text).toMatch(/Stake 3 × 4\.00 = 12\.00 USDT.*Returns 22\.20.*First approves 12\.20/s)
  await testEnv.world.setOdds({ ...games[1].home, odds: '1.2' })
  await player.tap('Confirm bet')
  expect((await player.seeOn(card, '2 of 3 bets placed')).text).toContain('Stake 2 × 4.00 = 8.00 USDT')
  expect(await player.usdt()).toBe('92')
  expect(await testEnv.sql`select 1 from transactions where player_id = ${player.id}`).toHaveLength(1)
  expect((await player.say('/slip')).text).toMatch(new RegExp(`single\n\n${games[1].title}`))
})

it('takes 40 picks and no more, and sends a payload that is too long whole, as a file', async () => {
  const games = Array.from({ length: 41 }, testEnv.game)
  for (const game of games) await testEnv.world.setOdds({ ...game.home, odds: '1.05' })
  const player = await testEnv.player()
  for (const game of games) await player.pick(game.home)
  expect(player.screen.text).toContain('40 picks at most')
  await player.tap('Slip')
  await player.tap('Remove a pick')
  expect((await player.tap(games[2].title)).text).toContain('combo of 39')
  await player.pick(games[40].home)

  const card = await player.say('2', { expected: 'Confirm your bet' })
  const file = Buffer.from(
    player.messages.findLast(({ file }) => file?.kind === 'document').file.bytes,
  ).toString()
  expect(card.text).toContain('It is whole in the file')
  expect(file.match(/conditionId: \d{48}/g)).toHaveLength(40)
  expect(file).toMatch(/Digest: 0x[0-9a-f]{64}/)
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
  await player.say('/bets')
  expect((await player.tap('Combo of 40')).text.match(/⏳/g)).toHaveLength(40)
})

it('shows the state of each leg, and what an open combo pays without its void leg', async () => {
  const games = [testEnv.game(), testEnv.game(), testEnv.game()]
  const player = await testEnv.player()
  await player.bet(games.map((game) => game.away))
  await games[0].settle('away')
  await games[1].settle('void')
  await expect
    .poll(async () => (await player.say('/bets')).text)
    .toMatch(/✅.*↩️.*· void.*⏳.*at 2\.5344, returns 12\.672/s)
})

it('lists, settles and claims a bet made elsewhere with the same key, and pages the list', async () => {
  const player = await testEnv.player()
  const wallet = await otherWallet(testEnv, player)
  const game = testEnv.game()
  for (let stake = 1n; stake <= 6n; stake++) await wallet.bet([game.draw], stake * 1_000_000n)
  await expect.poll(async () => labels(await player.say('/bets'))).toContain('Open (6)')
  expect(player.screen.text).toContain(`${game.title}\nMatch Result: Draw · 3.60`)
  expect((await player.tap('▶')).text.match(/is open/g)).toHaveLength(1)
  await game.settle('draw')
  await expect
    .poll(async () => buttonOn(await player.say('/start', { expected: 'Balance' }), 'Claim')?.text)
    .toBe('Claim 75.60 USDT')
})
