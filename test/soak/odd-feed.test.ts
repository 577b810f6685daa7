import fc from 'fast-check'
import { expect, it } from 'vitest'
import { expectSound, ODD_GAMES, tappable } from '../harness/odd-feed.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: ODD_GAMES })

it('survives random taps: no refused message, no dead end, no unanswered tap', async () => {
  const walk = fc.asyncProperty(
    fc.array(fc.nat(), { minLength: 90, maxLength: 90 }),
    fc.constantFrom('en', 'es'),
    async (choices, languageCode) => {
      const player = await testEnv.player(undefined, { languageCode })
      await player.say('/start', { expected: /Balance|Saldo/ })
      for (const [step, choice] of choices.entries()) {
        if (step % 10 === 0) await testEnv.world.skip(1)
        const buttons = tappable(player.current(player.screen))
        await player.press(buttons[choice % buttons.length].callback_data)
        expectSound(player)
      }
    },
  )
  await fc.assert(walk, { seed: 1, numRuns: 8, endOnFailure: true })
}, 180_000)

it.each(['combo', 'singles'])(
  'fits 40 picks with the worst names into every message, as %s',
  async (mode) => {
    const player = await testEnv.player({ usdt: '1000' }, { languageCode: 'es' })
    const picks = testEnv.world.catalogue
      .games()
      .slice(0, 40)
      .map(({ gameId }) => {
        const { conditionId, outcomes } = testEnv.world.catalogue
          .conditions(gameId)
          .find(({ outcomes }) => outcomes.length === 3)
        return { conditionId, outcomeId: outcomes.find(({ odds }) => odds === '1.1').outcomeId }
      })
    for (const pick of picks) await player.pick(pick)
    if (mode === 'singles') await player.tap('simples')
    for (const pick of picks)
      await testEnv.world.setOdds({ ...pick, odds: mode === 'combo' ? '1.11' : '123.45' })
    await testEnv.world.skip(5)
    expectSound(Object.assign(player, { screen: await player.say('/slip') }))
    const card = await player.say('12.345678', { expected: 'Confirma' })
    await player.tap('Confirmar')
    await player.seeOn(card, /realizadas?\n/i)
    expect(await player.betsOnChain()).toHaveLength(mode === 'combo' ? 1 : 40)
    await player.say('/bets')
    await player.tap('⏳')
    expectSound(player)
    for (const pick of picks) await testEnv.world.setOdds({ ...pick, odds: '1.1' })
  },
)
