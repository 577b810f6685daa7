import { beforeEach, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { erase } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const SPORTS = 'ss:0'

const testEnv = useTestEnv({ bot: false })
beforeEach(() => testEnv.startBot())

/** Runs `work` while no query can read a session. */
function whileSessionsAreLocked(work) {
  return testEnv.sql.begin(async (tx) => {
    await tx`lock table dialogs in access exclusive mode`
    return work()
  })
}

/** Whether a tap is answered without its session being read. If not, Postgres shows the query waiting for the lock. */
async function isServedFromCache(player, message) {
  let tap
  let isAnswered = false
  const isCached = await whileSessionsAreLocked(async () => {
    tap = player.press(SPORTS, message).then(() => {
      isAnswered = true
    })
    const waiting =
      () => testEnv.sql`select from pg_locks where not granted and relation = 'dialogs'::regclass
      and database = (select oid from pg_database where datname = current_database())`
    await until(async () => isAnswered || (await waiting()).length > 0)
    return isAnswered
  })
  await tap
  return isCached
}

async function browsingPlayer() {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  const message = await player.say('/sports')
  await until(() => isServedFromCache(player, message))
  return { player, message }
}

it('browses from the sports down to a game with no query', async () => {
  const { player } = await browsingPlayer()
  await whileSessionsAreLocked(async () => {
    await player.tap('Football')
    await player.tap(/Popular/)
    expect(labels(player.screen).join()).toMatch(/1 · \d\.\d\d/)
    await player.tap(/^1 {2}/)
    expect(player.screen.text).toContain(' – ')
  })
})

it('obeys a break that another instance has recorded, and its end', async () => {
  const { player, message } = await browsingPlayer()
  await testEnv.sql`insert into exclusions values (${player.id}, now() + interval '400 days')`
  await testEnv.drain()
  expect((await player.press(SPORTS, message)).text).toMatch(/break/i)
  await testEnv.sql`delete from exclusions where user_id = ${player.id}`
  await testEnv.drain()
  expect(labels(await player.press(SPORTS, message)).join()).toContain('Football')
})

it('follows a change of language or mode that is made elsewhere, and an erasure', async () => {
  const { player, message } = await browsingPlayer()
  await testEnv.sql`update players set preferences = '{"language": "es"}' where id = ${player.id}`
  await testEnv.drain()
  expect((await player.press(SPORTS, message)).text).toMatch(/deporte/i)
  await testEnv.sql`update players set preferences = '{}' where id = ${player.id}`
  await until(() => isServedFromCache(player, message))
  await testEnv.sql`insert into play_accounts (player_id, active, given_at) values (${player.id}, true, now())`
  await testEnv.drain()
  expect((await player.press(SPORTS, message)).text).toMatch(/play money/i)
  await testEnv.sql`delete from play_accounts where player_id = ${player.id}`
  await erase(player)
  expect(labels(await player.press(SPORTS, message)).join()).toContain('18')
})

it('ends an open question on a browsing tap, although the session was cached before it', async () => {
  const { player, message } = await browsingPlayer()
  await testEnv.world.fund({ address: player.address, usdt: '10', pol: '1' })
  await player.say('/withdraw')
  const dialogs = () => testEnv.sql`select from dialogs where key = ${String(player.id)}`
  // A question is stored after it has been shown.
  await expect.poll(dialogs).toHaveLength(1)
  await player.press(SPORTS, message)
  expect(await dialogs()).toHaveLength(0)
})

it('stops using the cache when it can no longer hear of changes', async () => {
  const { player, message } = await browsingPlayer()
  await testEnv.sql`select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and query like 'listen sideline%'`
  await testEnv.sql`insert into exclusions values (${player.id}, now() + interval '400 days')`
  await testEnv.drain()
  expect((await player.press(SPORTS, message)).text).toMatch(/break/i)
})
