import { describe, expect, it } from 'vitest'
import { startCircle } from '../harness/circle.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage()

/** Ana shares in a group, and has a bet open. */
async function sharing(options) {
  const ana = await stage.player(undefined, { firstName: 'Ana' })
  const circle = await startCircle(stage, [ana], options)
  const game = stage.game()
  await circle.tap(ana, 'Share my bets')
  await ana.bet(game.home)
  return { ana, circle, group: circle.group, game }
}

async function inTopic() {
  const scene = await sharing({ forum: true })
  const threadId = scene.group.createTopic('Bets')
  const panel = await scene.circle.command(scene.ana, 'settings', { threadId })
  await scene.circle.as(scene.ana).tap('Post in this topic', panel)
  return { ...scene, threadId }
}

const refused = (group, words) =>
  until(() =>
    stage.telegram.calls.some(
      ({ chatId, description }) => chatId === group.id && description?.includes(words),
    ),
  )

describe.concurrent('posting survives', () => {
  it.each([false, true])('an upgrade to a supergroup (unannounced: %s)', async (silently) => {
    const { circle, group, game } = await sharing({ basic: true })
    group.upgrade({ silently })
    await game.settle('home')
    await circle.chat.see('Ana won')
    expect(await stage.sql`select 1 from shares where group_id = ${group.id}`).toHaveLength(1)
  })

  it('a closed topic, by waiting until it reopens', async () => {
    const { ana, circle, group, game, threadId } = await inTopic()
    group.closeTopic(threadId)
    await game.settle('home')
    await Promise.all([ana.see('won'), refused(group, 'TOPIC_CLOSED')])
    group.reopenTopic(threadId)
    expect((await circle.chat.see('Ana won')).threadId).toBe(threadId)
  })

  it('a deleted topic, by going to the general one', async () => {
    const { circle, group, game, threadId } = await inTopic()
    group.deleteTopic(threadId)
    await game.settle('home')
    expect((await circle.chat.see('Ana won')).threadId).toBeUndefined()
  })

  it('lost rights, by waiting until they are back', async () => {
    const { circle, group, game } = await sharing()
    group.restrictBot()
    await game.settle('home')
    await refused(group, 'not enough rights')
    group.allowBot()
    await circle.chat.see('Ana won')
  })

  it('being removed, after which members must opt in again', async () => {
    const { ana, circle, group, game } = await sharing()
    group.removeBot()
    group.addBot()
    await until(() => circle.chat.all('Share my bets').length === 2)
    await game.settle('home')
    await ana.see('won')
    expect(
      await stage.sql`select 1 from notices where chat_id = ${group.id} and notice->>'kind' = 'shared-bet'`,
    ).toEqual([])
  })
})

it('posts 200 bets from one final whistle, each once, in fewer messages than a minute allows', async () => {
  const { ana, circle, group, game } = await sharing()
  await game.settle('home')
  await circle.chat.see('Ana won')
  // Copies of the real bet, each with a game of its own name, and their notices all at once.
  await stage.sql`with copies as (
      insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at, state, payout, paid)
      select player_id, (900000 + n)::text, jsonb_set(legs, '{0,game}', to_jsonb('Borussia Mönchengladbach – Wolverhampton Wanderers ' || n)),
        stake, odds, hash, placed_at, state, payout, true
      from bets, generate_series(1, 200) as n where player_id = ${ana.id} returning bet_id)
    insert into notices (chat_id, notice)
    select ${group.id}, jsonb_build_object('kind', 'shared-bet', 'playerId', ${ana.id}::bigint, 'betId', bet_id, 'state', 'won') from copies`
  const posted = () => circle.chat.everything.join('\n').match(/(?<=Wanderers )\d+/g) ?? []
  await until(() => posted().length >= 200, undefined, 55_000)
  expect(
    posted()
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(Array.from({ length: 200 }, (_, index) => index + 1))
  const times = stage.telegram.calls
    .filter(({ chatId, method }) => chatId === group.id && method === 'sendMessage')
    .map(({ at }) => at)
  expect(times.length).toBeLessThan(12)
  expect(Math.min(...times.slice(1).map((at, index) => at - times[index]))).toBeGreaterThanOrEqual(3_000)
}, 90_000)
