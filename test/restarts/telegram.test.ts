import { english } from 'viem/accounts'
import { expect, it } from 'vitest'
import { noticeTo, startCrowd } from '../harness/crowd.js'
import { loseReply, telegramError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it("obeys retry_after, and lets no chat's trouble hold up another's notice", async () => {
  await testEnv.startBot()
  const { game, players } = await startCrowd(testEnv, 5)
  const [flooded, blocker, closed, unheard, fine] = players
  testEnv.botApi.on(
    noticeTo(flooded),
    telegramError(429, 'Too Many Requests: retry after 3', { retry_after: 3 }),
    1,
  )
  testEnv.botApi.on(noticeTo(blocker), telegramError(403, 'Forbidden: bot was blocked by the user'), 1)
  testEnv.botApi.on(noticeTo(closed), telegramError(400, 'Bad Request: TOPIC_CLOSED'))
  testEnv.botApi.on(noticeTo(unheard), loseReply, 1)
  await game.settle('home')
  await fine.see('won')
  expect(flooded.all('won')).toEqual([])
  await flooded.see('won')
  const [refused, accepted] = testEnv.botApi.seen(noticeTo(flooded))
  expect(accepted.at - refused.at).toBeGreaterThanOrEqual(3_000)
  await until(() => unheard.all('won').length === 2)
  for (const player of [blocker, closed]) expect(testEnv.botApi.seen(noticeTo(player))).toHaveLength(1)

  blocker.user.unblock()
  await blocker.see('won')
})

it('sends the receipt as a new message when the card was deleted', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  testEnv.world.relayer.script('hold')
  const card = await player.confirm(testEnv.game().home)
  await player.seeOn(card, 'Placing')
  player.user.deleteMessage(card.id)
  await player.see('Sent to Azuro')
  testEnv.world.relayer.release()
  await player.see('Bet placed')
  expect(player.all(/Placing|Bet placed/)).toHaveLength(1)
})

it('ends loudly when a second poller takes over', async () => {
  const first = await testEnv.spawn().ready()
  testEnv.spawn()
  expect(await first.exited).toBe(1)
  expect(first.output).toContain("Another process is taking this bot's updates (409")
  testEnv.logs.length = 0
})

it('ends loudly when the token is wrong, or is revoked while it runs', async () => {
  const wrong = testEnv.spawn({ BOT_TOKEN: '123:not-the-token' })
  expect(await wrong.exited).toBe(1)
  expect(wrong.output).toContain('Telegram does not accept BOT_TOKEN')

  const bot = await testEnv.spawn().ready()
  testEnv.botApi.on(/./, telegramError(401, 'Unauthorized'))
  testEnv.visitor().user.say('/start')
  expect(await bot.exited).toBe(1)
  expect(bot.output).toContain('Telegram does not accept BOT_TOKEN')
  testEnv.logs.length = 0
})

it('slows down a flood politely, and only its sender', async () => {
  await testEnv.startBot()
  const [flooder, other] = [await testEnv.player(), await testEnv.player()]
  for (let count = 0; count < 150; count++) flooder.user.say('/cancel')
  await flooder.see('Please wait')
  expect((await other.say('/help')).text).toContain('How Sideline works')
  await testEnv.world.skip(10)
  await flooder.say('/help', { expected: 'How Sideline works' })
  expect(flooder.all('Please wait')).toHaveLength(1)
  expect(flooder.all('Cancelled').length).toBeLessThan(110)
})

const KEY = 'c0ffee'.repeat(10).concat('beef')
const WORDS = english.slice(300, 312)

it.each([
  ['a key', `0x${KEY}`],
  ['a key in a sentence', `import this: ${KEY.toUpperCase()} thanks`],
  ['a key after a command', `/search ${KEY}`],
  ['a seed phrase', WORDS.join(' ')],
  ['a numbered seed phrase', WORDS.map((word, index) => `${index + 1}. ${word.toUpperCase()}`).join('\n')],
])('deletes %s, even in a dialog, and passes it nowhere', async (_name, text) => {
  await testEnv.startBot()
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)
  await player.tap('Other')
  expect((await player.say(text)).text).toContain('I have deleted the message')
  const traces = JSON.stringify([
    testEnv.telegram.messages(player.id),
    await testEnv.sql`select * from dialogs`,
    testEnv.logs,
    testEnv.azuro.seen(/./),
  ])
  expect(traces).not.toMatch(new RegExp(`c0ffee|${WORDS[3]}`, 'i'))
})
