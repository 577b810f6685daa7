import fc from 'fast-check'
import { expect, it } from 'vitest'
import { buttonOn, labels } from '../harness/chat.js'
import { market } from '../harness/games.js'
import { useStage } from '../harness/use-stage.js'

const ODD = [
  '<b>x</b>',
  'Tom & Jerry &amp;',
  '👨‍👩‍👧‍👦⚽'.repeat(30),
  'نادي الهلال \u202eالسعودي',
  'L'.repeat(900),
  '"; drop table--',
  '{ $x } \\u0041',
  'מכבי\n\0תל אביב',
]
const name = (index) => `${ODD[index % ODD.length]} ${index}`
const outcomes = (count, from) =>
  Array.from({ length: count }, (_, index) => [name(from + index), String(1.1 + index).slice(0, 4)])

const hostile = Array.from({ length: 44 }, (_, index) => ({
  sport: name(index % 2),
  country: name(index % 11),
  league: name(index % 13),
  topLeague: index % 5 === 0,
  state: index % 7 === 3 ? 'Live' : 'Prematch',
  teams: [name(index), name(index + 4)],
  turnover: 100 - index,
  startsIn: 86_400 + index * 3_000,
  markets: Array.from({ length: index === 0 ? 300 : 3 }, (_, at) =>
    market(name(index + at), ...outcomes(at === 1 ? 43 : 3, index + at)),
  ),
}))

const stage = useStage({ games: hostile })

const tappable = (message) => message.buttons.flat().filter((button) => button.callback_data)

function expectSound(player) {
  expect(player.toast ?? '').not.toMatch(/went wrong|no longer works|ha fallado|ya no funciona/)
  expect(tappable(player.screen).length, `a dead end:\n${player.screen.text}`).toBeGreaterThan(0)
}

it('survives random taps: no refused message, no dead end, no unanswered tap', async () => {
  const walk = fc.asyncProperty(
    fc.array(fc.nat(), { minLength: 90, maxLength: 90 }),
    fc.constantFrom('en', 'es'),
    async (choices, languageCode) => {
      const player = await stage.player(undefined, { languageCode })
      await player.say('/start', { expected: /Balance|Saldo/ })
      for (const [step, choice] of choices.entries()) {
        if (step % 10 === 0) await stage.world.skip(1)
        const buttons = tappable(player.current(player.screen))
        await player.press(buttons[choice % buttons.length].callback_data)
        expectSound(player)
      }
    },
  )
  await fc.assert(walk, { seed: 1, numRuns: 8, endOnFailure: true })
}, 180_000)

it('reaches every one of 300 markets and 43 outcomes', async () => {
  const player = await stage.player()
  await player.say('/start', { expected: 'Balance' })
  await player.press(tappable(player.screen)[0].callback_data)
  const game = player.screen
  const collect = async (prefix) => {
    const found = new Set()
    do
      for (const { callback_data } of tappable(player.screen))
        if (callback_data.startsWith(prefix)) found.add(callback_data)
    while (buttonOn(player.screen, '▶') && (await player.tap('▶')))
    return [...found]
  }
  await player.tap('All 300 markets', game)
  expect(labels(player.screen)).toContain('⏩')
  const markets = await collect('m:')
  expect(markets).toHaveLength(300)
  await player.press(markets[1])
  expect(await collect('o:')).toHaveLength(43)
})

it.each(['combo', 'singles'])(
  'fits 40 picks with the worst names into every message, as %s',
  async (mode) => {
    const player = await stage.player({ usdt: '1000' }, { languageCode: 'es' })
    const picks = stage.world.catalogue
      .games()
      .slice(0, 40)
      .map(({ gameId }) => {
        const { conditionId, outcomes } = stage.world.catalogue
          .conditions(gameId)
          .find(({ outcomes }) => outcomes.length === 3)
        return { conditionId, outcomeId: outcomes.find(({ odds }) => odds === '1.1').outcomeId }
      })
    for (const pick of picks) await player.pick(pick)
    if (mode === 'singles') await player.tap('simples')
    for (const pick of picks)
      await stage.world.setOdds({ ...pick, odds: mode === 'combo' ? '1.11' : '123.45' })
    await stage.world.skip(5)
    expectSound(Object.assign(player, { screen: await player.say('/slip') }))
    const card = await player.say('12.345678', { expected: 'Confirma' })
    await player.tap('Confirmar')
    await player.seeOn(card, /realizadas?\n/i)
    expect(await player.betsOnChain()).toHaveLength(mode === 'combo' ? 1 : 40)
    await player.say('/bets')
    await player.tap('⏳')
    expectSound(player)
    for (const pick of picks) await stage.world.setOdds({ ...pick, odds: '1.1' })
  },
)
