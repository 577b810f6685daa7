import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { turnOnCodes } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it('rotates the master key under a running bot, and goes on after an interruption', async () => {
  const app = await testEnv.startBot()
  const player = await testEnv.player()
  const nextCode = await turnOnCodes(player)
  await Promise.all(Array.from({ length: 110 }, () => testEnv.player({ usdt: '0', pol: '0' })))
  const keys = { MASTER_KEY: 'cd'.repeat(32), MASTER_KEY_OLD: testEnv.env.MASTER_KEY }
  const tooEarly = testEnv.spawn(keys, ['keys', 'rotate'])
  expect([await tooEarly.exited, tooEarly.output]).toEqual([
    1,
    expect.stringContaining('first restart every instance'),
  ])
  await app.stop()
  const both = await testEnv.startBot(keys)

  const versions = async () =>
    (await testEnv.sql`select distinct key_version from wallets order by 1`).map((row) => row.key_version)
  await testEnv.sql.begin(async (sql) => {
    await sql`select from wallets order by player_id desc limit 1 for update`
    const stalled = testEnv.spawn(keys, ['keys', 'rotate'])
    await stalled.printed(/new key: 100/)
    await stalled.kill()
  })
  expect(await versions()).toEqual([1, 2])
  await player.bet(testEnv.game().home)
  expect(await testEnv.spawn(keys, ['keys', 'rotate']).exited).toBe(0)
  expect(await versions()).toEqual([2])

  await both.stop()
  await testEnv.startBot({ MASTER_KEY: keys.MASTER_KEY })
  const card = await player.say(`/withdraw 5 ${someAddress()}`)
  await player.tap('Confirm withdrawal')
  await player.say(await nextCode())
  await player.seeOn(card, 'Withdrawal sent')
})
