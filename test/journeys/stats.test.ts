import { expect, it } from 'vitest'
import { market, plainGames } from '../harness/games.js'
import { useTestEnv } from '../harness/use-test-env.js'

const FORMULA = '=HYPERLINK("x");@A1'
const testEnv = useTestEnv({
  games: [
    ...plainGames(4),
    { teams: [FORMULA, 'B'], markets: [market('Winner', ['Yes', '2'], ['No', '2'])] },
  ],
})

it('adds up a record by period, draws it, and exports it safely', async () => {
  const player = await testEnv.player()
  expect((await player.say('/stats')).text).toContain('No bet of yours was settled')
  const games = [testEnv.game(), testEnv.game(), testEnv.game()]
  const { gameId } = testEnv.world.catalogue.games().find(({ title }) => title.startsWith(FORMULA))
  const [{ conditionId, outcomes }] = testEnv.world.catalogue.conditions(gameId)
  testEnv.world.relayer.fee = 100_000n
  for (const pick of [...games.map((game) => game.home), { conditionId, outcomeId: outcomes[0].outcomeId }])
    await player.bet(pick, '10')
  await games[0].settle('home')
  await player.see('won')
  await testEnv.world.skip(10 * 86_400)
  await games[1].settle('away')
  await games[2].settle('void')
  await player.see('is void')
  await player.see('lost')

  const month = await player.say('/stats')
  expect(month.text).toMatch(
    /Settled bets: 3\nStaked: 30\.00 USDT, fees 0\.30\nReturned: 28\.50 USDT\nProfit: -1\.80 USDT\nStrike rate: 50%/,
  )
  expect(Buffer.from(month.file.bytes).subarray(1, 4).toString()).toBe('PNG')
  expect((await player.tap('7 days')).text).toMatch(/Profit: -10\.20 USDT\nStrike rate: 0%/)

  await player.tap('History')
  const csv = Buffer.from(
    player.messages.findLast(({ file }) => file?.kind === 'document').file.bytes,
  ).toString()
  const rows = csv.split('\r\n')
  expect(rows[0]).toMatch(/^\ufeffbet,placed_utc/)
  expect(rows[2]).toContain(',1.85,10.00,0.10,lost,0.00,-10.10,no,')
  expect(rows[4]).toContain(`,"'=HYPERLINK(""x""),@A1 – B`)
})
