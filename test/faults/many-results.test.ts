import { eq } from 'drizzle-orm'
import { pino } from 'pino'
import { expect, it, onTestFinished } from 'vitest'
import { findHeldBets, saveResults } from '../../src/betting/results/save-result.js'
import { openDatabase } from '../../src/db/database.js'
import { bets } from '../../src/db/schema/betting.js'
import { startGroup } from '../harness/group.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

/** A player who shares with a group, and has this many open bets. Both chats are closed, so their notices stay queued. */
async function playerWithBets(count) {
  const { sql } = testEnv
  const player = await testEnv.player()
  await (await startGroup(testEnv, [player])).tap(player, 'Share my bets')
  await testEnv.drain()
  await sql`update mailboxes set closed = true`
  await sql`insert into bets (player_id, bet_id, legs, stake, odds, hash, placed_at)
    select ${player.id}, (${player.id}::bigint * 10000 + n)::text, '[]', 5000000, 2000000000000, '0x', now()
    from generate_series(1, ${count}::int) n`
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL)
  onTestFinished(stop)
  const readRows = async () => (await findHeldBets(db, eq(bets.playerId, player.id))).map(({ row }) => row)
  return {
    rows: await readRows(),
    readRows,
    save: (results) => saveResults({ db, log: pino({ level: 'silent' }) }, results),
    async queued(kind) {
      const rows = await sql`select notice from notices where notice->>'kind' = ${kind}
        and (chat_id = ${player.id} or notice->>'playerId' = ${String(player.id)}) order by id`
      return rows.map(({ notice }) => notice)
    },
  }
}

const lost = (row, change = {}) => ({
  row,
  result: {
    state: 'lost',
    legs: [],
    payout: 0n,
    paid: false,
    settledAt: new Date(0),
    resultSource: 'chain',
    indexedAtBlock: 7,
    ...change,
  },
})

it('stores and announces each of 250 results once, though two watchers bring them in opposite orders', async () => {
  const { rows, readRows, save, queued } = await playerWithBets(250)
  const results = rows.map((row, index) => lost(row, { payout: 2n ** 70n + BigInt(index) }))
  await Promise.all([save(results), save(results.toReversed())])
  expect(await readRows()).toEqual(results.map(({ row, result }) => ({ ...row, ...result })))
  for (const kind of ['result', 'shared-bet'])
    expect((await queued(kind)).map(({ betId }) => betId).sort()).toEqual(rows.map(({ betId }) => betId))
})

it('stores every other result while one bet is locked, and that one afterwards', async () => {
  const { rows, readRows, save, queued } = await playerWithBets(150)
  const listOpen = async () => (await readRows()).filter(({ state }) => state === 'open')
  let saving
  await testEnv.sql.begin(async (tx) => {
    await tx`select from bets where id = ${rows[0].id} for update`
    saving = save(rows.map((row) => lost(row)))
    await until(async () => (await listOpen()).length === 1)
  })
  await saving
  expect(await listOpen()).toEqual([])
  expect(await queued('result')).toHaveLength(150)
})

it('stores the results around one that Postgres refuses, and names that bet', async () => {
  const { rows, readRows, save, queued } = await playerWithBets(3)
  const saving = save([lost(rows[0]), lost(rows[1], { payout: 10n ** 80n }), lost(rows[2])])
  await expect(saving).rejects.toThrow(`bet ${rows[1].betId}`)
  expect((await readRows()).map(({ state }) => state)).toEqual(['lost', 'open', 'lost'])
  expect(await queued('result')).toHaveLength(2)
})

it('tells the player of a changed payout, and the group only of a changed state', async () => {
  const { rows, readRows, save, queued } = await playerWithBets(3)
  await save(rows.map((row) => lost(row)))
  const [same, repriced, voided] = await readRows()
  await save([
    lost(same),
    lost(repriced, { payout: 1n }),
    lost(voided, { state: 'void', payout: 5n, paid: true }),
  ])
  expect((await queued('result')).slice(3)).toMatchObject([
    { betId: repriced.betId, state: 'lost', corrects: 'lost' },
    { betId: voided.betId, state: 'void', corrects: 'lost' },
  ])
  expect((await queued('shared-bet')).slice(3)).toMatchObject([
    { betId: voided.betId, state: 'void', corrects: 'lost' },
  ])
})
