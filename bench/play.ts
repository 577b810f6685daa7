import { openDatabase } from '../src/db/database.js'
import { POINT } from '../src/domain/points.js'
import { settlePicks } from '../src/play/settle-picks.js'
import { median, repeat, report, summarize } from './report.js'
import type { Rig } from './rig.js'

const BETS_EACH = 10

/** Each of 10,000 players has ten winning bets on one outcome. The bot runs meanwhile, and starts on their notices. */
export async function measurePlayLedger({ testEnv }: Rig): Promise<void> {
  const { sql } = testEnv
  const { db, stop } = openDatabase(testEnv.env.DATABASE_URL)
  const pick = { conditionId: '7', outcomeId: '1' }
  const names = { gameId: '1', game: 'Home – Away', market: 'Match Result', outcome: 'Home' }
  const legs = [{ ...pick, ...names, odds: { $bigint: '2000000000000' }, result: 'open' }]
  await sql`insert into play_accounts (player_id, active, given_at) select id, false, now() from players where id <= 10000`
  const seconds = await repeat(async () => {
    await sql`with made as (
        insert into play_bets (player_id, card_id, position, legs, stake, odds, placed_at)
        select player_id, gen_random_uuid(), n, ${sql.json(legs)}, ${String(10n * POINT)}, 2000000000000, now()
        from play_accounts, generate_series(1, ${BETS_EACH}) n order by random() returning id)
      insert into play_open_picks select id, 'azuro', '7', '1', now() + interval '14 days' from made`
    await sql`vacuum analyze play_accounts, play_bets, play_open_picks, play_entries`
    const start = performance.now()
    await settlePicks({ db, now: Date.now }, 'azuro', [pick], [{ ...pick, result: 'won' }])
    const taken = (performance.now() - start) / 1000
    const [{ unpaid }] =
      await sql`select ((select count(*) from play_bets) - (select count(*) from play_entries where kind = 'payout'))::int as unpaid`
    if (unpaid !== 0) throw new Error(`${unpaid} play bets were not paid`)
    // Every run starts from the same tables.
    await sql`truncate notices, play_bets, play_entries, play_open_picks, season_bets`
    return taken
  })
  await stop()
  report(
    '100,000 play bets settle at once',
    `ledger done in ${summarize(seconds, 1, ' s')}`,
    'within 10 s',
    median(seconds) <= 10,
  )
}
