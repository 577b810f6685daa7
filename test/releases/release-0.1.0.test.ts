import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { TOTP } from 'otpauth'
import postgres from 'postgres'
import { describe, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { otherWallet } from '../harness/elsewhere.js'
import { plainGame } from '../harness/games.js'
import { holdsKey, loseDatabase } from '../harness/operator.js'
import { usdtAt } from '../harness/transactions.js'
import { useTestEnv } from '../harness/use-test-env.js'

/*
 * Release 0.1.0 (commit 2113296) wrote the files in `0.1.0/`, in its sandbox. Never write them again with later code.
 * They hold one player with TOTP on, an open card, and three bets of 5 USDT on home teams:
 * one is open, one has won and its notice is waiting, and one has won and its Claim button is in the chat.
 * `chat.json` has the keys, and one button of each kind with the first words of the screen that it led to.
 */
const file = (name) => fileURLToPath(new URL(`0.1.0/${name}`, import.meta.url))
const chat = JSON.parse(readFileSync(file('chat.json'), 'utf8'))

async function loadDatabase(testEnv) {
  // The dump changes its session's settings, so it gets a connection of its own.
  const sql = postgres(testEnv.env.DATABASE_URL, { max: 1 })
  await sql.unsafe(readFileSync(file('database.sql'), 'utf8')).finally(sql.end)
}

async function restoreBackup(testEnv) {
  const run = testEnv.spawn({}, ['restore', file('backup.gz')])
  expect([await run.exited, run.output]).toEqual([0, expect.stringContaining('Restored')])
  expect(await testEnv.spawn({}, ['resume']).exited).toBe(0)
}

/** Brings the new sandbox to where the release's was, and returns the game that is still open. */
async function replayChain(testEnv, player) {
  const { world } = testEnv
  await world.skip(Math.max(0, (chat.writtenAt - world.now()) / 1000))
  await world.fund({ address: player.address, usdt: '100', pol: '1' })
  const games = [0, 10, 11].map((index) => plainGame(world, index))
  const wallet = await otherWallet(testEnv, player)
  for (const game of games) await wallet.bet([game.home], 5_000_000n)
  for (const game of games.slice(1)) await game.settle('home')
  while (Number(await world.chain.rpc('eth_blockNumber')) <= chat.block) await world.skip(0)
  return games[0]
}

describe.each([
  ['database', loadDatabase],
  ['backup', restoreBackup],
])("the release's %s", (_name, load) => {
  const testEnv = useTestEnv({ bot: false, env: { MASTER_KEY: chat.masterKey } })

  it('opens whole, and its buttons still work', async () => {
    await load(testEnv)
    const player = Object.assign(testEnv.visitor({ id: chat.playerId }), { address: chat.address })
    const openGame = await replayChain(testEnv, player)
    // A notice that has waited 90 days is pruned, and this test must pass in any year.
    await testEnv.sql`update notices set queued_at = ${new Date(testEnv.world.now())} where sent_at is null`
    player.user.say('/help')
    await testEnv.startBot()
    await player.see('Bet #2 won')
    await testEnv.drain()
    expect(player.all(/Bet #\d won|Correction/)).toHaveLength(1)

    const press = async (data) => {
      // Keeps the taps under the rate limit.
      await testEnv.world.skip(1)
      return player.press(data, await player.say('/help', { expected: 'How Sideline works' }))
    }
    await testEnv.world.skip(121)
    await press(chat.confirmButton)
    await testEnv.drain()
    expect(await player.betsOnChain()).toHaveLength(3)

    // The screens were recorded from an empty slip.
    await player.tap('Remove', await player.say('/slip', { expected: 'Your slip' }))
    for (const { data, shows } of chat.buttons) {
      const { text } = await press(data)
      expect(player.toast ?? '', data).not.toMatch(/no longer works|went wrong/)
      expect(text, data).toContain(shows)
    }

    const claim = await press(chat.claimButton)
    await player.tap('Confirm claim', claim)
    await player.seeOn(claim, 'Claimed: 9.25')

    const withdrawal = await player.say(`/withdraw 1 ${someAddress()}`, {
      expected: 'Confirm your withdrawal',
    })
    expect((await player.tap('Confirm withdrawal', withdrawal)).text).toContain('code')
    await player.say(new TOTP({ secret: chat.totpSecret }).generate({ timestamp: testEnv.world.now() }))
    await player.seeOn(withdrawal, 'Withdrawal sent')
    expect(await player.usdt()).toBe('93.25')

    await openGame.settle('away')
    await player.see('Bet #1 lost')
  })
})

describe("the release's unfinished work", () => {
  const testEnv = useTestEnv({ bot: false, env: { MASTER_KEY: chat.masterKey } })

  /** The rows that the release writes for a confirmed withdrawal. */
  async function confirmAsTheRelease(to, cardId) {
    const call = testEnv.sql.json({ kind: 'send', token: 'usdt', to, amount: { $bigint: '1000000' } })
    const at = new Date(testEnv.world.now())
    await testEnv.sql`with queued as (insert into transactions (player_id, sender, call, queued_at, due_at)
        values (${chat.playerId}, ${chat.address}, ${call}, ${at}, 'epoch') returning id)
      insert into call_cards (id, player_id, call, state, expires_at, transaction_id)
        select ${cardId}, ${chat.playerId}, ${call}, 'taken', ${at}, id from queued`
  }

  it('is carried over once, and never again for rows that are made to look old', async () => {
    await loadDatabase(testEnv)
    const player = Object.assign(testEnv.visitor({ id: chat.playerId }), { address: chat.address })
    await replayChain(testEnv, player)
    const [to, thief] = [someAddress(), someAddress()]
    await confirmAsTheRelease(to, 'a'.repeat(20))
    await testEnv.startBot()
    await expect.poll(() => usdtAt(testEnv, to)).toBe(1_000_000n)
    const newcomer = await testEnv.player()

    await testEnv.stopBots()
    await testEnv.sql`truncate row_macs, seeds`
    await confirmAsTheRelease(thief, 'b'.repeat(20))
    await testEnv.startBot()
    await testEnv.drain()
    expect(await usdtAt(testEnv, thief)).toBe(0n)
    expect(testEnv.logs.splice(0).join()).toContain('forged, changed or replayed')

    // A backup from before the upgrade still leads to a wallet that was made after it.
    await loseDatabase(testEnv)
    await restoreBackup(testEnv)
    expect(await holdsKey(testEnv, { address: newcomer.address, playerId: newcomer.id })).toBe(true)
  })
})
