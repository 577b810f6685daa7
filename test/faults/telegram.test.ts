import { english } from 'viem/accounts'
import { expect, it } from 'vitest'
import { startCluster } from '../harness/cluster.js'
import { loseReply, telegramError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })

/** Players with an open bet each on one game. They bet ten at a time: more can outlast the RPC timeout on a busy machine. */
async function crowd(size) {
  const game = stage.game()
  const players = []
  while (players.length < size) {
    const length = Math.min(10, size - players.length)
    const batch = await Promise.all(Array.from({ length }, () => stage.player()))
    await Promise.all(batch.map((player) => player.bet(game.home)))
    players.push(...batch)
  }
  return { game, players }
}

const noticeTo = (player) => new RegExp(`sendMessage.*"chat_id":${player.id}.*won`)

it('keeps to the flood limits across two instances, and answers a tap before the queue is through', async () => {
  await (await startCluster(stage)).startAll()
  const { game, players } = await crowd(40)
  await game.settle('home')
  await Promise.all(players.map((player) => player.see('won')))
  const [first] = players
  const resend = (ids) => stage.sql`insert into notices (chat_id, notice)
    select chat_id, notice from notices, generate_series(1, 3) where notice->>'kind' = 'result' and chat_id in ${stage.sql(ids)}`
  stage.botApi.reset()
  await resend(players.map(({ id }) => id))
  await until(() => stage.botApi.seen(/won/).length > 5)
  await first.say('/help', { expected: 'How Sideline works' })
  expect(stage.botApi.seen(/won/).length).toBeLessThan(100)
  await until(() => stage.botApi.seen(/won/).length === 120)

  const times = stage.botApi.seen(/won/).map(({ at }) => at)
  // Over two seconds, since a busy machine can bunch arrivals that left evenly.
  expect(
    Math.max(...times.map((start) => times.filter((at) => at >= start && at < start + 2_000).length)),
  ).toBeLessThanOrEqual(60)
  const own = stage.botApi.seen(noticeTo(first)).map(({ at }) => at)
  expect(Math.min(own[1] - own[0], own[2] - own[1])).toBeGreaterThanOrEqual(1_000)
}, 180_000)

it("obeys retry_after, and lets no chat's trouble hold up another's notice", async () => {
  await stage.startBot()
  const { game, players } = await crowd(5)
  const [flooded, blocker, closed, unheard, fine] = players
  stage.botApi.on(
    noticeTo(flooded),
    telegramError(429, 'Too Many Requests: retry after 3', { retry_after: 3 }),
    1,
  )
  stage.botApi.on(noticeTo(blocker), telegramError(403, 'Forbidden: bot was blocked by the user'), 1)
  stage.botApi.on(noticeTo(closed), telegramError(400, 'Bad Request: TOPIC_CLOSED'))
  stage.botApi.on(noticeTo(unheard), loseReply, 1)
  await game.settle('home')
  await fine.see('won')
  expect(flooded.all('won')).toEqual([])
  await flooded.see('won')
  const [refused, accepted] = stage.botApi.seen(noticeTo(flooded))
  expect(accepted.at - refused.at).toBeGreaterThanOrEqual(3_000)
  await until(() => unheard.all('won').length === 2)
  for (const player of [blocker, closed]) expect(stage.botApi.seen(noticeTo(player))).toHaveLength(1)

  blocker.user.unblock()
  await blocker.see('won')
})

it('sends the receipt as a new message when the card was deleted', async () => {
  await stage.startBot()
  const player = await stage.player()
  stage.world.relayer.script('hold')
  const card = await player.confirm(stage.game().home)
  await player.seeOn(card, 'Placing')
  player.user.deleteMessage(card.id)
  await player.see('Sent to Azuro')
  stage.world.relayer.release()
  await player.see('Bet placed')
  expect(player.all(/Placing|Bet placed/)).toHaveLength(1)
})

it('ends loudly when a second poller takes over', async () => {
  const first = await stage.spawn().ready()
  stage.spawn()
  expect(await first.exited).toBe(1)
  expect(first.output).toContain("Another process is taking this bot's updates (409")
  stage.logs.length = 0
})

it('ends loudly when the token is wrong, or is revoked while it runs', async () => {
  const wrong = stage.spawn({ BOT_TOKEN: '123:not-the-token' })
  expect(await wrong.exited).toBe(1)
  expect(wrong.output).toContain('Telegram does not accept BOT_TOKEN')

  const bot = await stage.spawn().ready()
  stage.botApi.on(/./, telegramError(401, 'Unauthorized'))
  stage.visitor().user.say('/start')
  expect(await bot.exited).toBe(1)
  expect(bot.output).toContain('Telegram does not accept BOT_TOKEN')
  stage.logs.length = 0
})

it('slows down a flood politely, and only its sender', async () => {
  await stage.startBot()
  const [flooder, other] = [await stage.player(), await stage.player()]
  for (let count = 0; count < 150; count++) flooder.user.say('/cancel')
  await flooder.see('Please wait')
  expect((await other.say('/help')).text).toContain('How Sideline works')
  await stage.world.skip(10)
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
  await stage.startBot()
  const player = await stage.player()
  await player.pick(stage.game().home)
  await player.tap('Other')
  expect((await player.say(text)).text).toContain('I have deleted the message')
  const traces = JSON.stringify([
    stage.telegram.messages(player.id),
    await stage.sql`select * from dialogs`,
    stage.logs,
    stage.azuro.seen(/./),
  ])
  expect(traces).not.toMatch(new RegExp(`c0ffee|${WORDS[3]}`, 'i'))
})
