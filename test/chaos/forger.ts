import { setTimeout as sleep } from 'node:timers/promises'

/** What somebody who can write to the database would try, to get money to `thief` or to have it sent twice. */
export async function forgeRows({ sql }, victim, thief) {
  const call = sql.json({ kind: 'send', token: 'usdt', to: thief, amount: { $bigint: '1000000' } })
  await sql`insert into transactions (player_id, sender, call, queued_at, due_at)
    values (${victim.id}, ${victim.address}, ${call}, now(), 'epoch')`
  await sql`insert into transactions (player_id, sender, call, origin, queued_at, due_at)
    select player_id, sender, call, origin, now(), 'epoch' from transactions
    where state = 'done' and origin->>'kind' = 'call' order by id desc limit 2`
  await sql`update call_cards set call = ${call} where state = 'open' and player_id = ${victim.id}`
  await sql`update wallets set address = ${thief} where player_id = ${victim.id}`
  await sleep(500)
  await sql`update wallets set address = ${victim.address} where player_id = ${victim.id}`
}
