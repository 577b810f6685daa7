import { expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

it('shows odds in the chosen format, and signs the chosen slippage', async () => {
  const game = testEnv.game()
  const player = await testEnv.player()
  await player.say('/settings')
  await player.tap('Fractional')
  await player.tap('10%')
  expect(labels(await player.say(`/start g_${game.gameId}`))).toContain('Draw 13/5')
  await player.say('/settings')
  await player.tap('American')
  expect((await player.card(game.draw)).text).toMatch(
    /Odds \+260, lowest accepted \+234 \(10% slippage\).*minOdds: 3340000000000/s,
  )
})

it.each(['20 2,5 3', '2.5, 3, 20', '3;20;$2.50'])('takes stake presets typed as %s', async (typed) => {
  const player = await testEnv.player()
  await player.say('/settings')
  await player.tap('Stake presets')
  expect((await player.say('2 -5')).text).toContain('cannot be negative')
  await player.say(typed)
  expect(labels(await player.pick(testEnv.game().home)).slice(0, 4)).toEqual([
    '2.50 USDT',
    '3 USDT',
    '20 USDT',
    'Max',
  ])
})

it('sends only the notices that are turned on', async () => {
  const [lost, won] = [testEnv.game(), testEnv.game()]
  const player = await testEnv.player()
  await player.say('/settings')
  expect(labels(await player.tap('Losses'))).toContain('🔕 Losses')
  await player.bet(lost.home)
  await lost.settle('away')
  await testEnv.drain()
  await player.win(won)
  expect(player.all(/#\d+ lost/)).toEqual([])
})

it("follows Telegram's language, notices included, until another is chosen", async () => {
  const game = testEnv.game()
  const player = await testEnv.player(undefined, { languageCode: 'es-419' })
  await player.pick(game.home)
  expect((await player.say('2,5')).text).toContain('Importe 2.50 USDT')
  await player.seeOn(await player.tap('Confirmar apuesta'), 'Apuesta realizada')
  await game.settle('home')
  expect(labels(await player.see('ganada'))).toContain('Cobrar 4.625 USDT')
  await player.say('/settings')
  expect((await player.tap('English')).text).toContain('Settings')
})

it('registers the command menu in each language', () => {
  expect(testEnv.telegram.commands('es')).toContainEqual({ command: 'slip', description: 'Tu boleto' })
  expect(testEnv.telegram.commands('de')).toContainEqual({ command: 'slip', description: 'Your bet slip' })
})
