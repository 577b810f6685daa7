import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { cast } from '../harness/cast.js'
import { DROP } from '../harness/proxy.js'
import { openSecurity, turnOnCodes } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const folder = mkdtempSync(join(tmpdir(), 'sideline-keys-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PASSPHRASE = 'caballo correcto ñ 7'
const inChat = (player, text) =>
  testEnv.telegram.messages(player.id).some((message) => message.text.includes(text))

it('guards withdrawal, export and its own removal with single-use codes', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const nextCode = await turnOnCodes(player)
  const card = await player.say(`/withdraw 5 ${someAddress()}`)
  expect((await player.tap('Confirm withdrawal')).text).toContain('6 digits')
  expect(await testEnv.sql`select 1 from transactions where player_id = ${player.id}`).toEqual([])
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
  await testEnv.startBot()
  const player = await testEnv.player()
  const nextCode = await turnOnCodes(player)
  await openSecurity(player, 'Turn off')
  for (const left of [4, 3, 2, 1])
    expect((await player.say(`00000${left}`)).text).toContain(`Tries left: ${left}`)
  expect((await player.say('000000')).text).toContain('Too many wrong codes')
  await openSecurity(player, 'Turn off')
  expect((await player.say(await nextCode())).text).toContain('Too many wrong codes')
  await testEnv.world.skip(15 * 60)
  await openSecurity(player, 'Turn off')
  expect((await player.say(await nextCode())).text).toContain('codes are off')
})

it('exports a keystore that cast opens, and deletes the passphrase even across a restart', async () => {
  const app = await testEnv.startBot()
  const player = await testEnv.player()
  await openSecurity(player, 'Export key')
  await player.tap('keystore file')
  expect((await player.say('short')).text).toContain('too short')
  testEnv.botApi.on(/sendDocument/, () => DROP, 1)
  await player.say('a first caballo', { expected: 'went wrong' })
  const mend = testEnv.botApi.on(/deleteMessage/, () => DROP)
  const update = player.user.say(PASSPHRASE)
  await player.see('Your keystore')
  const file = join(folder, 'chat.json')
  writeFileSync(file, player.messages.findLast(({ file }) => file?.kind === 'document').file.bytes)
  expect(await cast('wallet', 'address', '--keystore', file, '--password', PASSPHRASE)).toBe(player.address)

  await app.stop()
  expect(inChat(player, PASSPHRASE)).toBe(true)
  mend()
  testEnv.telegram.redeliver(update, { freshId: true })
  await testEnv.startBot()
  await until(() => !inChat(player, PASSPHRASE))
  await player.say('/help')
  expect(
    JSON.stringify([
      await testEnv.sql`select * from dialogs, safeguards`,
      testEnv.logs,
      testEnv.azuro.seen(/./),
      player.everything,
    ]),
  ).not.toContain('caballo')
})

it('shows the key for 60 s, and deletes it even across a restart', async () => {
  const app = await testEnv.startBot()
  const player = await testEnv.player()
  await openSecurity(player, 'Export key')
  const shown = await player.tap('Show the key')
  const [key] = /0x[0-9a-f]{64}/.exec(shown.text)
  expect([privateKeyToAddress(key), shown.protectContent]).toEqual([player.address, true])
  await app.stop()
  const [{ seconds }] =
    await testEnv.sql`select extract(epoch from due_at - ${new Date(testEnv.world.now())})::int as seconds from secret_messages where message_id = ${shown.id} and chat_id = ${player.id}`
  expect(seconds).toBeGreaterThan(45)
  expect(seconds).toBeLessThanOrEqual(60)
  await testEnv.world.skip(60)
  await testEnv.startBot()
  await until(() => !inChat(player, key))
})

it("writes one player's keystore from the command line", async () => {
  const app = await testEnv.startBot()
  const player = await testEnv.player()
  await app.stop()
  const [out, secret] = [join(folder, 'cli.json'), join(folder, 'passphrase.txt')]
  writeFileSync(secret, `\ufeff${PASSPHRASE}\r\n`)
  const run = (who) =>
    testEnv.spawn({ BOT_TOKEN: '' }, ['keys', 'export', who, '--out', out, '--passphrase-file', secret])
  expect(await run(player.address.toLowerCase()).exited).toBe(0)
  expect(await cast('wallet', 'address', '--keystore', out, '--password', PASSPHRASE)).toBe(player.address)
  const again = run(String(player.id))
  expect([await again.exited, again.output]).toEqual([1, expect.stringContaining('EEXIST')])
})
