import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { listSecrets, readConfig } from '../../src/app/config.js'
import { loadSponsorAddress } from '../../src/app/sponsor-key.js'
import { buildKeystore } from '../../src/signer/keystore.js'
import { someAddress } from '../harness/addresses.js'
import { cast } from '../harness/cast.js'
import { nonceAt } from '../harness/transactions.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const folder = mkdtempSync(join(tmpdir(), 'sideline-keystore-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PASSPHRASE = 'contraseña #1 of the sponsor'
const KEY = generatePrivateKey()
const ADDRESS = privateKeyToAddress(KEY)
const KEYSTORE = join(folder, 'imported')

beforeAll(() =>
  cast('wallet', 'import', 'imported', '-k', folder, '--private-key', KEY, '--unsafe-password', PASSPHRASE),
)

let files = 0
function save(content) {
  const path = join(folder, `file-${files++}`)
  writeFileSync(path, content)
  return path
}

const keystoreText = () => readFileSync(KEYSTORE, 'utf8')
const withKeystore = (text) => ({ GAS_SPONSOR_KEY: save(text) })
const withPassphraseFile = (content) => ({
  GAS_SPONSOR_PASSPHRASE: '',
  GAS_SPONSOR_PASSPHRASE_FILE: save(content),
})

function withEdit(change) {
  const keystore = JSON.parse(keystoreText())
  change(keystore)
  return withKeystore(JSON.stringify(keystore))
}

const GOOD = { GAS_SPONSOR_KEY: KEYSTORE, GAS_SPONSOR_PASSPHRASE: PASSPHRASE }
const open = async (settings) => loadSponsorAddress(readConfig({ ...GOOD, ...settings }))

it('pays for gas with a keystore that "cast wallet new" made', async () => {
  const printed = await cast('wallet', 'new', folder, 'made', '--unsafe-password', PASSPHRASE)
  const [sponsor] = /0x[0-9a-f]{40}/i.exec(printed)
  await testEnv.world.fund({ address: sponsor, pol: '100' })
  await testEnv.startBot({ GAS_SPONSOR_KEY: join(folder, 'made'), ...withPassphraseFile(`${PASSPHRASE}\n`) })
  const player = await testEnv.player({ usdt: '20', pol: '0' })
  await player.withdraw(`all ${someAddress()}`)
  expect(await nonceAt(testEnv, sponsor)).toBe(1)
})

it.each([
  ['what "cast wallet import" wrote', () => ({})],
  ['a key in hex', () => ({ GAS_SPONSOR_KEY: KEY })],
  ['a key in hex with no 0x', () => ({ GAS_SPONSOR_KEY: KEY.slice(2).toUpperCase() })],
  ["one of Sideline's own exports", async () => withKeystore(await buildKeystore(KEY, PASSPHRASE))],
  [
    'a keystore with a BOM and CRLF',
    () => withKeystore(`\ufeff${keystoreText().replaceAll(',', ',\r\n')}\r\n`),
  ],
  ['a keystore in UTF-16', () => withKeystore(Buffer.from(`\ufeff${keystoreText()}`, 'utf16le'))],
  [
    'a keystore that spells Crypto as ethers does',
    () => withKeystore(keystoreText().replace('crypto', 'Crypto')),
  ],
  ['a passphrase with a BOM and CRLF', () => withPassphraseFile(`\ufeff${PASSPHRASE}\r\n`)],
  ['a passphrase in UTF-16', () => withPassphraseFile(Buffer.from(`\ufeff${PASSPHRASE}\r\n`, 'utf16le'))],
  ['a passphrase with a stray space', () => withPassphraseFile(`${PASSPHRASE} \n\n`)],
  ['a passphrase with a decomposed accent', () => withPassphraseFile(PASSPHRASE.normalize('NFD'))],
  [
    'a passphrase that really ends with a space',
    async () => ({
      ...withKeystore(await buildKeystore(KEY, 'spaced ')),
      ...withPassphraseFile('spaced \n'),
    }),
  ],
])('opens %s', async (_name, settings) => {
  expect(await open(await settings())).toBe(ADDRESS)
})

it.each([
  ['a wrong passphrase', () => ({ GAS_SPONSOR_PASSPHRASE: `${PASSPHRASE}!` }), 'does not open'],
  ['no passphrase', () => ({ GAS_SPONSOR_PASSPHRASE: '' }), 'needs a passphrase'],
  ['two passphrases', () => ({ GAS_SPONSOR_PASSPHRASE_FILE: save(PASSPHRASE) }), 'Keep one'],
  ['a missing keystore', () => ({ GAS_SPONSOR_KEY: join(folder, 'missing') }), 'does not exist'],
  ['a folder', () => ({ GAS_SPONSOR_KEY: folder }), 'is a folder'],
  ['a key that lacks a digit', () => ({ GAS_SPONSOR_KEY: KEY.slice(0, -1) }), 'is not a private key'],
  ['a key in quotes', () => ({ GAS_SPONSOR_KEY: `"${KEY}"` }), '32 bytes in hex'],
  ['a file with a bare key', () => withKeystore(KEY), 'not a whole version 3 keystore'],
  ['half a keystore', () => withKeystore(keystoreText().slice(0, 200)), 'not a whole version 3 keystore'],
  [
    'a keystore that would take hours to open',
    () => withEdit(({ crypto }) => Object.assign(crypto.kdfparams, { p: 2 ** 20 })),
    'usual parameters',
  ],
  [
    'a keystore of another address than it names',
    () => withEdit((keystore) => Object.assign(keystore, { address: someAddress() })),
    'is damaged',
  ],
  [
    'a passphrase in the place of its path',
    () => ({ GAS_SPONSOR_PASSPHRASE: '', GAS_SPONSOR_PASSPHRASE_FILE: PASSPHRASE }),
    'GAS_SPONSOR_PASSPHRASE_FILE names does not exist',
  ],
  [
    'a passphrase in Windows-1252',
    () => withPassphraseFile(Buffer.from(PASSPHRASE, 'latin1')),
    'not in UTF-8',
  ],
  ['an empty passphrase file', () => withPassphraseFile('\n'), 'is empty'],
  ['a passphrase of two lines', () => withPassphraseFile(`${PASSPHRASE}\nmore`), 'several lines'],
])('refuses %s, and quotes no secret', async (_name, settings, words) => {
  const error = await open(settings()).catch((thrown) => thrown)
  expect(error).toMatchObject({ name: 'SetupError', message: expect.stringContaining(words) })
  expect(error.message).not.toMatch(new RegExp(`${KEY.slice(2, 20)}|contrase`))
})

it('blanks the passphrase and a bare key in logs', () => {
  expect(listSecrets(readConfig(GOOD))).toEqual([PASSPHRASE])
  expect(listSecrets(readConfig({ GAS_SPONSOR_KEY: KEY }))).toEqual([KEY.slice(2)])
})

it('has start, doctor and balance agree on a passphrase', async () => {
  const run = async (args, settings) => {
    const command = testEnv.spawn(settings, args)
    return [await command.exited, command.output]
  }
  expect(await run(['doctor'], GOOD)).toEqual([
    0,
    expect.stringContaining(`Sponsor's key: it opens ${ADDRESS}`),
  ])
  for (const args of [['start'], ['doctor'], ['balance', 'sponsor']]) {
    const [code, output] = await run(args, { ...GOOD, GAS_SPONSOR_PASSPHRASE: 'a wrong guess' })
    expect([code, output]).toEqual([1, expect.stringContaining('The passphrase does not open')])
    expect(output).not.toContain('a wrong guess')
  }
})
