import { expect, it } from 'vitest'
import { TIMINGS } from '../../src/domain/timings.js'
import { startCluster } from '../harness/cluster.js'
import { noticeTo, startCrowd } from '../harness/crowd.js'
import { startGroup } from '../harness/group.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, timings: TIMINGS })

it('keeps to the flood limits across two instances, and answers a tap before the queue is through', async () => {
  await (await startCluster(testEnv)).startAll()
  const { game, players } = await startCrowd(testEnv, 40)
  await game.settle('home')
  await Promise.all(players.map((player) => player.see('won')))
  const [first] = players
  const resend = (ids) => testEnv.sql`insert into notices (chat_id, notice)
    select chat_id, notice from notices, generate_series(1, 3) where notice->>'kind' = 'result' and chat_id in ${testEnv.sql(ids)}`
  testEnv.botApi.reset()
  await resend(players.map(({ id }) => id))
  await until(() => testEnv.botApi.seen(/won/).length > 5)
  await first.say('/help', { expected: 'How Sideline works' })
  expect(testEnv.botApi.seen(/won/).length).toBeLessThan(100)
  await until(() => testEnv.botApi.seen(/won/).length === 120)

  const times = testEnv.botApi.seen(/won/).map(({ at }) => at)
  // Over two seconds, since a busy machine can bunch arrivals that left evenly.
  expect(
    Math.max(...times.map((start) => times.filter((at) => at >= start && at < start + 2_000).length)),
  ).toBeLessThanOrEqual(60)
  const own = testEnv.botApi.seen(noticeTo(first)).map(({ at }) => at)
  expect(Math.min(own[1] - own[0], own[2] - own[1])).toBeGreaterThanOrEqual(1_000)
}, 180_000)

it('posts 200 bets from one final whistle, each once, in fewer messages than a minute allows', async () => {
  await testEnv.startBot()
  const [ana, game] = [await testEnv.player(undefined, { firstName: 'Ana' }), testEnv.game()]
  const members = await startGroup(testEnv, [ana])
  const { group } = members
  await members.tap(ana, 'Share my bets')
  await ana.bet(game.home)
  await game.settle('home')
  await members.chat.see('Ana won')
  // Copies of the real bet, each with a game of its own name, and their notices all at once.
  await testEnv.sql`with copies as (
      insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at, state, payout, paid)
      select player_id, (900000 + n)::text, jsonb_set(legs, '{0,game}', to_jsonb('Borussia Mönchengladbach – Wolverhampton Wanderers ' || n)),
        stake, odds, hash, placed_at, state, payout, true
      from bets, generate_series(1, 200) as n where player_id = ${ana.id} returning bet_id)
    insert into notices (chat_id, notice)
    select ${group.id}, jsonb_build_object('kind', 'shared-bet', 'playerId', ${ana.id}::bigint, 'betId', bet_id, 'state', 'won') from copies`
  const posted = () => members.chat.everything.join('\n').match(/(?<=Wanderers )\d+/g) ?? []
  await until(() => posted().length >= 200, undefined, 55_000)
  expect(
    posted()
      .map(Number)
      .sort((a, b) => a - b),
  ).toEqual(Array.from({ length: 200 }, (_, index) => index + 1))
  const times = testEnv.telegram.calls
    .filter(({ chatId, method }) => chatId === group.id && method === 'sendMessage')
    .map(({ at }) => at)
  expect(times.length).toBeLessThan(12)
  expect(Math.min(...times.slice(1).map((at, index) => at - times[index]))).toBeGreaterThanOrEqual(3_000)
}, 90_000)
