import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { dump } from '../../src/db/backup.js'
import { openDatabase } from '../../src/db/database.js'
import { startCluster } from '../harness/cluster.js'
import { freePort } from '../harness/instance.js'
import { hang, telegramError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })

const storedUpdates = () => stage.sql`select * from stored_updates`

/** Holds every matching call to Telegram until `release` is called. */
function holdCalls(pattern) {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  stage.botApi.on(pattern, () => released)
  return release
}

const replyTo = (player) => new RegExp(`sendMessage.*"chat_id":${player.id}`)

it('answers others, poll after poll, while one update is still being handled', async () => {
  await stage.startBot()
  const [slow, other] = [await stage.player(), await stage.player()]
  const release = holdCalls(replyTo(slow))
  slow.user.say('/help')
  await until(() => stage.botApi.seen(replyTo(slow)).some(({ body }) => body.includes('How Sideline')))
  for (let round = 0; round < 3; round++) await other.say('/help', { expected: 'How Sideline works' })
  expect(slow.all('How Sideline works')).toEqual([])
  release()
  await slow.see('How Sideline works')
  await until(async () => (await storedUpdates()).length === 0)
  expect(slow.all('How Sideline works')).toHaveLength(1)
})

it.each([
  ['polling', async () => ({ restart: () => stage.spawn().ready(), first: await stage.spawn().ready() })],
  [
    'webhook',
    async () => {
      const cluster = await (await startCluster(stage, 1)).startAll()
      return { restart: () => cluster.start(0), first: cluster.instances[0] }
    },
  ],
])('handles, in order, what Telegram had forgotten when the bot was killed (%s)', async (_mode, start) => {
  const { first, restart } = await start()
  const player = await stage.player()
  await stage.noticesSent()
  const lift = stage.botApi.on(replyTo(player), hang)
  for (const text of ['/help', '/privacy']) player.user.say(text)
  await until(async () => (await storedUpdates()).length === 2)
  await until(async () => (await stage.webhookInfo()).pending_update_count === 0)
  await first.kill()
  lift()
  await restart()
  await player.see('What Sideline stores')
  expect(player.all(/How Sideline works|What Sideline stores/).map(({ text }) => text.slice(0, 3))).toEqual([
    'How',
    'Wha',
  ])
  await until(async () => (await storedUpdates()).length === 0)
})

it('answers the webhook while the handler is still at work, and stores nothing that was typed in the clear', async () => {
  const cluster = await (await startCluster(stage, 1)).startAll()
  const player = await stage.player()
  const release = holdCalls(/sendMessage|deleteMessage/)
  const from = { id: player.id, is_bot: false, first_name: 'Ana' }
  const post = (id, text) =>
    cluster.post({
      update_id: id,
      message: {
        message_id: id,
        date: Math.floor(Date.now() / 1000),
        chat: { id: player.id, type: 'private' },
        from,
        text,
      },
    })
  expect((await post(1, 'my-secret-words')).status).toBe(200)
  expect((await post(2, `my key is ${'c0ffee'.repeat(11)}`)).status).toBe(200)

  const rows = await storedUpdates()
  expect(rows).toHaveLength(2)
  expect(rows.map(({ sealed }) => Buffer.from(sealed.slice(3), 'base64url')).join()).not.toMatch(
    /secret-words|c0ffee/,
  )
  const { db, stop } = openDatabase(stage.env.DATABASE_URL)
  const lines = []
  await dump(db, async (line) => void lines.push(line))
  await stop()
  expect(lines.filter((line) => line.startsWith('stored_updates'))).toEqual([])
  release()
  await player.see('Nothing matches')
  await until(async () => (await storedUpdates()).length === 0)
})

it('drops a stored update that has been tampered with', async () => {
  await stage.sql`insert into stored_updates (id, sealed, key_version) values (1, 'v1.AAAA', 1)`
  await stage.startBot()
  await until(async () => (await storedUpdates()).length === 0)
  expect(stage.logs.splice(0).join()).toContain('dropped a stored update')
})

it("starts four instances at once, through setWebhook's 429 and 409", async () => {
  stage.botApi.on(/setWebhook/, telegramError(409, 'Conflict: terminated by other setWebhook'), 2)
  stage.botApi.on(/setWebhook/, telegramError(429, 'Too Many Requests: retry after 1', { retry_after: 1 }), 4)
  const WEBHOOK_URL = `http://127.0.0.1:${await freePort()}/hook`
  const start = (PORT) => stage.startBot({ WEBHOOK_URL, WEBHOOK_SECRET: 'secret', PORT })
  const apps = await Promise.all([new URL(WEBHOOK_URL).port, '0', '0', '0'].map(start))
  const failures = []
  for (const app of apps) app.failed.then((error) => failures.push(error))
  await stage.visitor().say('/help', { expected: 'How Sideline works' })
  expect(failures).toEqual([])
})

it.each(['TELEGRAM_API_ROOT', 'DATABASE_URL'])('ends a start that hangs on %s at Ctrl-C', async (setting) => {
  const silent = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1')
  await once(silent, 'listening')
  onTestFinished(() => void silent.close())
  const at = `127.0.0.1:${silent.address().port}`
  const bot = stage.spawn({
    [setting]: setting === 'DATABASE_URL' ? `postgres://a:b@${at}/c?connect_timeout=600` : `http://${at}`,
  })
  await once(silent, 'connection')
  expect(await bot.kill('SIGINT')).toBe(0)
  expect(bot.output).toContain('stopped')
})
