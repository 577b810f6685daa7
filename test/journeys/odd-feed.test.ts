import { expect, it } from 'vitest'
import { buttonOn, labels } from '../harness/chat.js'
import { ODD_GAMES, tappable } from '../harness/odd-feed.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: ODD_GAMES })

it('reaches every one of 300 markets and 43 outcomes', async () => {
  const player = await testEnv.player()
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
  const groups = await player.tap('All 300 markets', game)
  const markets = []
  for (const { callback_data } of tappable(groups).filter(({ callback_data }) =>
    callback_data.startsWith('mg:'),
  )) {
    await player.press(callback_data)
    markets.push(...(await collect('m:')))
  }
  expect(labels(player.screen)).toContain('⏪')
  expect(markets).toHaveLength(300)
  await player.press(tappable(game).find(({ callback_data }) => callback_data.startsWith('m:')).callback_data)
  expect(await collect('o:')).toHaveLength(43)
})
