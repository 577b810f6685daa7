import { expect, it } from 'vitest'
import { buttonOn } from '../harness/chat.js'
import { startCluster } from '../harness/cluster.js'
import { expectExactLedger } from '../harness/play.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, env: { REAL_MONEY: 'off' }, timings: { playResultsPoll: 100 } })

const count = async (query) => (await query)[0].count

it('keeps every balance exact under repeated taps on two instances, and kills in mid-transaction', async () => {
  const { sql } = testEnv
  const cluster = await (await startCluster(testEnv)).startAll()
  const players = await Promise.all(Array.from({ length: 8 }, () => testEnv.visitor().joinForPoints()))
  let updateId = 1_000_000

  async function tapEverywhere(cards) {
    const taps = players.map(
      (player, index) => player.user.tap(cards[index], buttonOn(cards[index], 'Confirm play bet')).update,
    )
    await Promise.allSettled(
      taps.flatMap((update) =>
        Array.from({ length: 4 }, () => cluster.post({ ...update, update_id: updateId++ })),
      ),
    )
  }

  /** Holds the ledger, so that the work stops half done, and kills both instances there. */
  async function killDuring(work) {
    await sql.begin(async (tx) => {
      await tx`lock table play_entries in share mode`
      const working = work()
      await until(
        async () =>
          (await count(
            sql`select count(*)::int from pg_locks where relation = 'play_entries'::regclass and not granted`,
          )) > 0,
      )
      await Promise.all(cluster.instances.map((instance) => instance.kill()))
      await working
    })
    await expectExactLedger(testEnv)
    await cluster.startAll()
  }

  for (const killAt of ['nowhere', 'confirmation', 'settlement']) {
    const game = testEnv.game()
    const cards = await Promise.all(players.map((player) => player.card(game.home, '100')))
    if (killAt === 'confirmation') await killDuring(() => tapEverywhere(cards))
    await tapEverywhere(cards)
    await Promise.all(players.map((player, index) => player.seeOn(cards[index], 'Bet placed')))
    await (killAt === 'settlement' ? killDuring(() => game.settle('home')) : game.settle('home'))
    await until(async () => (await count(sql`select count(*)::int from play_open_picks`)) === 0)
    await testEnv.noticesSent()
  }
  await expectExactLedger(testEnv)
  for (const player of players) {
    expect(await player.points()).toBe('1,255')
    expect(player.all('won')).toHaveLength(3)
  }
}, 180_000)
