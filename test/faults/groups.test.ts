import { sql } from 'drizzle-orm'
import { describe, expect, it } from 'vitest'
import { openDatabase } from '../../src/db/database.js'
import { moveGroup } from '../../src/players/groups.js'
import { startGroup } from '../harness/group.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

/** Ana shares in a group, and has a bet open. */
async function sharing(options) {
  const ana = await testEnv.player(undefined, { firstName: 'Ana' })
  const members = await startGroup(testEnv, [ana], options)
  const game = testEnv.game()
  await members.tap(ana, 'Share my bets')
  await ana.bet(game.home)
  return { ana, members, group: members.group, game }
}

async function inTopic() {
  const scene = await sharing({ forum: true })
  const threadId = scene.group.createTopic('Bets')
  const panel = await scene.members.command(scene.ana, 'settings', { threadId })
  await scene.members.as(scene.ana).tap('Post in this topic', panel)
  return { ...scene, threadId }
}

const refused = (group, words) =>
  until(() =>
    testEnv.telegram.calls.some(
      ({ chatId, description }) => chatId === group.id && description?.includes(words),
    ),
  )

describe.concurrent('posting survives', () => {
  it.each([false, true])('an upgrade to a supergroup (unannounced: %s)', async (silently) => {
    const { members, group, game } = await sharing({ basic: true })
    group.upgrade({ silently })
    await game.settle('home')
    await members.chat.see('Ana won')
    expect(await testEnv.sql`select 1 from shares where group_id = ${group.id}`).toHaveLength(1)
  })

  it('a closed topic, by waiting until it reopens', async () => {
    const { ana, members, group, game, threadId } = await inTopic()
    group.closeTopic(threadId)
    await game.settle('home')
    await Promise.all([ana.see('won'), refused(group, 'TOPIC_CLOSED')])
    group.reopenTopic(threadId)
    expect((await members.chat.see('Ana won')).threadId).toBe(threadId)
  })

  it('a deleted topic, by going to the general one', async () => {
    const { members, group, game, threadId } = await inTopic()
    group.deleteTopic(threadId)
    await game.settle('home')
    expect((await members.chat.see('Ana won')).threadId).toBeUndefined()
  })

  it('lost rights, by waiting until they are back', async () => {
    const { members, group, game } = await sharing()
    group.restrictBot()
    await game.settle('home')
    await refused(group, 'not enough rights')
    group.allowBot()
    await members.chat.see('Ana won')
  })

  it('being removed, after which members must opt in again', async () => {
    const { ana, members, group, game } = await sharing()
    group.removeBot()
    group.addBot()
    await until(() => members.chat.all('Share my bets').length === 2)
    await game.settle('home')
    await ana.see('won')
    expect(
      await testEnv.sql`select 1 from notices where chat_id = ${group.id} and notice->>'kind' = 'shared-bet'`,
    ).toEqual([])
  })
})

it('posts after a refusal that arrives once the topic has reopened', async () => {
  const { members, group, game, threadId } = await inTopic()
  const countOpenings = async () =>
    (await testEnv.sql`select openings from mailboxes where id = ${group.id}`)[0].openings
  group.closeTopic(threadId)
  testEnv.botApi.on(
    new RegExp(`sendMessage.*${group.id}`),
    async ({ forward }) => {
      const [refusal, openings] = [await forward(), await countOpenings()]
      group.reopenTopic(threadId)
      await until(async () => (await countOpenings()) > openings)
      return refusal
    },
    1,
  )
  await game.settle('home')
  await refused(group, 'TOPIC_CLOSED')
  expect((await members.chat.see('Ana won')).threadId).toBe(threadId)
})

it('posts a notice that was picked up just as its group was upgraded', async () => {
  const { members, group, game } = await sharing({ basic: true })
  const oldId = group.id
  const setClosed = (closed) => testEnv.sql`update mailboxes set closed = ${closed} where id = ${oldId}`
  await testEnv.sql`insert into mailboxes (id) values (${oldId}) on conflict do nothing`
  await setClosed(true)
  await game.settle('home')
  await until(
    async () => (await testEnv.sql`select from notices where chat_id = ${oldId} and sent_at is null`).length,
  )
  group.upgrade({ silently: true })
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL, { size: 1 })
  await db
    .transaction(async (tx) => {
      // The sender reads the notice, and then waits here to read its group.
      await tx.execute(sql`lock table groups`)
      await setClosed(false)
      await until(
        async () =>
          (await testEnv.sql`select from pg_locks where relation = 'groups'::regclass and not granted`)
            .length,
      )
      await moveGroup(tx, oldId, group.id)
    })
    .finally(stop)
  await members.chat.see('Ana won')
})
