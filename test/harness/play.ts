import { expect } from 'vitest'
import { labels } from './chat.js'

/** Every balance is the sum of its entries, and every bet has its stake and whatever it paid among them. */
export async function expectExactLedger({ sql }) {
  expect(
    await sql`select player_id from play_accounts
      where balance <> (select sum(amount) from play_entries where play_entries.player_id = play_accounts.player_id)`,
  ).toEqual([])
  expect(
    await sql`select id from play_bets
      where payout - stake is distinct from (select sum(amount) from play_entries where bet_id = play_bets.id)
        or (state = 'open') <> exists (select from play_open_picks where bet_id = play_bets.id)`,
  ).toEqual([])
}

/** Every version of every message in the chat is marked as play, and has no address, USDT or way to real money. */
export function expectOnlyPlayScreens(chat) {
  for (const screen of chat.messages.flatMap((message) => [...message.history, message])) {
    if (screen.text === '') continue
    expect(screen.text).toMatch(/^🎲 (Play money|Dinero de juego)/)
    expect([screen.text, ...labels(screen)].join('\n')).not.toMatch(
      /USDT|0x[0-9a-f]{4}|\/real|wallet|deposit|cartera/i,
    )
  }
}
