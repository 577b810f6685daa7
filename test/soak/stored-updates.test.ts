import { expect, it } from 'vitest'
import { startCluster } from '../harness/cluster.js'
import { hang } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

const storedUpdates = () => testEnv.sql`select * from stored_updates`

const replyTo = (player) => new RegExp(`sendMessage.*"chat_id":${player.id}`)

it.each([
  ['polling', async () => ({ restart: () => testEnv.spawn().ready(), first: await testEnv.spawn().ready() })],
  [
    'webhook',
    async () => {
      const cluster = await (await startCluster(testEnv, 1)).startAll()
      return { restart: () => cluster.start(0), first: cluster.instances[0] }
    },
  ],
])('handles, in order, what Telegram had forgotten when the bot was killed (%s)', async (_mode, start) => {
  const { first, restart } = await start()
  const player = await testEnv.player()
  await testEnv.noticesSent()
  const lift = testEnv.botApi.on(replyTo(player), hang)
  for (const text of ['/help', '/privacy']) player.user.say(text)
  await until(async () => (await storedUpdates()).length === 2)
  await until(async () => (await testEnv.webhookInfo()).pending_update_count === 0)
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
