import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TOTP } from 'otpauth'
import { privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { cast } from '../harness/cast.js'
import { DROP } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })
const folder = mkdtempSync(join(tmpdir(), 'sideline-keys-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PASSPHRASE = 'caballo correcto ñ 7'
const inChat = (player, text) =>
  stage.telegram.messages(player.id).some((message) => message.text.includes(text))

async function openSecurity(player, label) {
  await player.say('/wallet', { expected: 'Your wallet' })
  await player.tap('Security')
  return player.tap(label)
}

/** Returns a function that waits for the authenticator's next code. */
async function turnOnCodes(player) {
  await openSecurity(player, 'Turn on')
  const totp = new TOTP({ secret: /[A-Z2-7]{32}/.exec(player.all('setup key')[0].text)[0] })
  const next = async () => {
    await stage.world.skip(30)
    return totp.generate({ timestamp: stage.world.now() })
  }
  await player.say((await next()).replace(/^.../, '$& '), { expected: 'codes are on' })
  return next
}

it('guards withdrawal, export and its own removal with single-use codes', async () => {
  await stage.startBot()
  const player = await stage.player()
  const nextCode = await turnOnCodes(player)
  const card = await player.say(`/withdraw 5 ${someAddress()}`)
  expect((await player.tap('Confirm withdrawal')).text).toContain('6 digits')
  expect(await stage.sql`select 1 from transactions where player_id = ${player.id}`).toEqual([])
  const code = await nextCode()
  await player.say(code)
  await player.seeOn(card, 'Withdrawal sent')
  expect(inChat(player, code)).toBe(false)

  await openSecurity(player, 'Export key')
  await player.tap('Show the key')
  expect((await player.say(code)).text).toContain('has been used')
  await openSecurity(player, 'Turn off')
  expect((await player.say(await nextCode())).text).toContain('codes are off')
  expect(player.all('Your private key')).toEqual([])
})

it('locks out after five guesses, even the right code', async () => {
  await stage.startBot()
  const player = await stage.player()
  const nextCode = await turnOnCodes(player)
  await openSecurity(player, 'Turn off')
  for (const left of [4, 3, 2, 1])
    expect((await player.say(`00000${left}`)).text).toContain(`Tries left: ${left}`)
  expect((await player.say('000000')).text).toContain('Too many wrong codes')
  await openSecurity(player, 'Turn off')
  expect((await player.say(await nextCode())).text).toContain('Too many wrong codes')
  await stage.world.skip(15 * 60)
  await openSecurity(player, 'Turn off')
  expect((await player.say(await nextCode())).text).toContain('codes are off')
})

it('exports a keystore that cast opens, and deletes the passphrase even across a restart', async () => {
  const app = await stage.startBot()
  const player = await stage.player()
  await openSecurity(player, 'Export key')
  await player.tap('keystore file')
  expect((await player.say('short')).text).toContain('too short')
  stage.botApi.on(/sendDocument/, () => DROP, 1)
  await player.say('a first caballo', { expected: 'went wrong' })
  const mend = stage.botApi.on(/deleteMessage/, () => DROP)
  const update = player.user.say(PASSPHRASE)
  await player.see('Your keystore')
  const file = join(folder, 'chat.json')
  writeFileSync(file, player.messages.findLast(({ file }) => file?.kind === 'document').file.bytes)
  expect(await cast('wallet', 'address', '--keystore', file, '--password', PASSPHRASE)).toBe(player.address)

  await app.stop()
  expect(inChat(player, PASSPHRASE)).toBe(true)
  mend()
  stage.telegram.redeliver(update, { freshId: true })
  await stage.startBot()
  await until(() => !inChat(player, PASSPHRASE))
  await player.say('/help')
  expect(
    JSON.stringify([
      await stage.sql`select * from dialogs, safeguards`,
      stage.logs,
      stage.azuro.seen(/./),
      player.everything,
    ]),
  ).not.toContain('caballo')
})

it('shows the key for 60 s, and deletes it even across a restart', async () => {
  const app = await stage.startBot()
  const player = await stage.player()
  await openSecurity(player, 'Export key')
  const shown = await player.tap('Show the key')
  const [key] = /0x[0-9a-f]{64}/.exec(shown.text)
  expect([privateKeyToAddress(key), shown.protectContent]).toEqual([player.address, true])
  await app.stop()
  const [{ seconds }] =
    await stage.sql`select extract(epoch from due_at - now())::int as seconds from secret_messages where message_id = ${shown.id} and chat_id = ${player.id}`
  expect(seconds).toBeGreaterThan(45)
  expect(seconds).toBeLessThanOrEqual(60)
  await stage.sql`update secret_messages set due_at = due_at - interval '60 seconds'`
  await stage.startBot()
  await until(() => !inChat(player, key))
})

it("writes one player's keystore from the command line", async () => {
  const app = await stage.startBot()
  const player = await stage.player()
  await app.stop()
  const [out, secret] = [join(folder, 'cli.json'), join(folder, 'passphrase.txt')]
  writeFileSync(secret, `\ufeff${PASSPHRASE}\r\n`)
  const run = (who) =>
    stage.spawn({ BOT_TOKEN: '' }, ['keys', 'export', who, '--out', out, '--passphrase-file', secret])
  expect(await run(player.address.toLowerCase()).exited).toBe(0)
  expect(await cast('wallet', 'address', '--keystore', out, '--password', PASSPHRASE)).toBe(player.address)
  const again = run(String(player.id))
  expect([await again.exited, again.output]).toEqual([1, expect.stringContaining('EEXIST')])
})

// Last, since it leaves the database under another master key.
it('rotates the master key under a running bot, and goes on after an interruption', async () => {
  const app = await stage.startBot()
  const player = await stage.player()
  const nextCode = await turnOnCodes(player)
  await Promise.all(Array.from({ length: 110 }, () => stage.player({ usdt: '0', pol: '0' })))
  const keys = { MASTER_KEY: 'cd'.repeat(32), MASTER_KEY_OLD: stage.env.MASTER_KEY }
  const tooEarly = stage.spawn(keys, ['keys', 'rotate'])
  expect([await tooEarly.exited, tooEarly.output]).toEqual([
    1,
    expect.stringContaining('first restart every instance'),
  ])
  await app.stop()
  const both = await stage.startBot(keys)

  const versions = async () =>
    (await stage.sql`select distinct key_version from wallets order by 1`).map((row) => row.key_version)
  await stage.sql.begin(async (sql) => {
    await sql`select from wallets order by player_id desc limit 1 for update`
    const stalled = stage.spawn(keys, ['keys', 'rotate'])
    await stalled.printed(/new key: 100/)
    await stalled.kill()
  })
  expect(await versions()).toEqual([1, 2])
  await player.bet(stage.game().home)
  expect(await stage.spawn(keys, ['keys', 'rotate']).exited).toBe(0)
  expect(await versions()).toEqual([2])

  await both.stop()
  await stage.startBot({ MASTER_KEY: keys.MASTER_KEY })
  const card = await player.say(`/withdraw 5 ${someAddress()}`)
  await player.tap('Confirm withdrawal')
  await player.say(await nextCode())
  await player.seeOn(card, 'Withdrawal sent')
})
