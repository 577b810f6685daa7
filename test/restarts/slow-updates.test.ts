import { once } from 'node:events'
import { createServer } from 'node:net'
import { expect, it, onTestFinished } from 'vitest'
import { dump } from '../../src/db/backup.js'
import { openDatabase } from '../../src/db/database.js'
import { startCluster } from '../harness/cluster.js'
import { freePort } from '../harness/instance.js'
import { telegramError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

const storedUpdates = () => testEnv.sql`select * from stored_updates`

/** Holds every matching call to Telegram until `release` is called. */
function holdCalls(pattern) {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  testEnv.botApi.on(pattern, () => released)
  return release
}

const replyTo = (player) => new RegExp(`sendMessage.*"chat_id":${player.id}`)

it('answers others, poll after poll, while one update is still being handled', async () => {
  await testEnv.startBot()
  const [slow, other] = [await testEnv.player(), await testEnv.player()]
  const release = holdCalls(replyTo(slow))
  slow.user.say('/help')
  await until(() => testEnv.botApi.seen(replyTo(slow)).some(({ body }) => body.includes('How Sideline')))
  for (let round = 0; round < 3; round++) await other.say('/help', { expected: 'How Sideline works' })
  expect(slow.all('How Sideline works')).toEqual([])
  release()
  await slow.see('How Sideline works')
  await until(async () => (await storedUpdates()).length === 0)
  expect(slow.all('How Sideline works')).toHaveLength(1)
})

it('answers the webhook while the handler is still at work, and stores nothing that was typed in the clear', async () => {
  const cluster = await (await startCluster(testEnv, 1)).startAll()
  const player = await testEnv.player()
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
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL)
  const lines = []
  await dump(db, async (line) => void lines.push(line))
  await stop()
  expect(lines.filter((line) => line.startsWith('stored_updates'))).toEqual([])
  release()
  await player.see('Nothing matches')
  await until(async () => (await storedUpdates()).length === 0)
})

it('drops a stored update that has been tampered with', async () => {
  await testEnv.sql`insert into stored_updates (id, sealed, key_version) values (1, 'v1.AAAA', 1)`
  await testEnv.startBot()
  await until(async () => (await storedUpdates()).length === 0)
  expect(testEnv.logs.splice(0).join()).toContain('dropped a stored update')
})

it("starts four instances at once, through setWebhook's 429 and 409", async () => {
  testEnv.botApi.on(/setWebhook/, telegramError(409, 'Conflict: terminated by other setWebhook'), 2)
  testEnv.botApi.on(
    /setWebhook/,
    telegramError(429, 'Too Many Requests: retry after 1', { retry_after: 1 }),
    4,
  )
  const WEBHOOK_URL = `http://127.0.0.1:${await freePort()}/hook`
  const start = (PORT) => testEnv.startBot({ WEBHOOK_URL, WEBHOOK_SECRET: 'secret', PORT })
  const apps = await Promise.all([new URL(WEBHOOK_URL).port, '0', '0', '0'].map(start))
  const failures = []
  for (const app of apps) app.failed.then((error) => failures.push(error))
  await testEnv.visitor().say('/help', { expected: 'How Sideline works' })
  expect(failures).toEqual([])
})

it.each(['TELEGRAM_API_ROOT', 'DATABASE_URL'])('ends a start that hangs on %s at Ctrl-C', async (setting) => {
  const silent = createServer((socket) => socket.on('error', () => {})).listen(0, '127.0.0.1')
  await once(silent, 'listening')
  onTestFinished(() => void silent.close())
  const at = `127.0.0.1:${silent.address().port}`
  const bot = testEnv.spawn({
    [setting]: setting === 'DATABASE_URL' ? `postgres://a:b@${at}/c?connect_timeout=600` : `http://${at}`,
  })
  await once(silent, 'connection')
  expect(await bot.kill('SIGINT')).toBe(0)
  expect(bot.output).toContain('stopped')
})
