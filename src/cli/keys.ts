import { readFileSync, writeFileSync } from 'node:fs'
import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { eq, sql } from 'drizzle-orm'
import { loadMasterKey } from '../app/storage.js'
import { wallets } from '../db/schema/wallets.js'
import { SetupError } from '../domain/setup-error.js'
import { decodeText, isGarbled } from '../domain/text.js'
import { createKeyring, type Keyring } from '../signer/keyring.js'
import { MIN_PASSPHRASE_LENGTH } from '../signer/keystore.js'
import { othersLackKey, registerMasterKeys } from '../signer/master-keys.js'
import { type Opened, withDatabase } from './with-database.js'

const WALLETS_PER_STEP = 100

async function openKeyring({ config, url, db, log }: Opened): Promise<Keyring> {
  const key = await loadMasterKey(config, url, log)
  if (await othersLackKey(db, key)) {
    throw new SetupError(
      'The bot is running under another MASTER_KEY. To rotate, first restart every instance with the new key in MASTER_KEY and the old one in MASTER_KEY_OLD. Nothing was changed.',
    )
  }
  return createKeyring(db, await registerMasterKeys(db, key, config.MASTER_KEY_OLD))
}

/** Each step commits, and a wallet opens under either key meanwhile, so this can be interrupted and run again. */
export function rotate(): Promise<void> {
  return withDatabase(async (opened) => {
    const keyring = await openKeyring(opened)
    let total = 0
    for (
      let count = await keyring.reseal(WALLETS_PER_STEP);
      count > 0;
      count = await keyring.reseal(WALLETS_PER_STEP)
    ) {
      total += count
      console.log(`Sealed under the new key: ${total}`)
    }
    console.log(
      'Every wallet is sealed under MASTER_KEY. MASTER_KEY_OLD is now needed only for older backups.',
    )
  })
}

export function exportKey(player: string, options: { out?: string; passphraseFile?: string }): Promise<void> {
  return withDatabase(async (opened) => {
    const who = /^\d{1,15}$/.test(player)
      ? eq(wallets.playerId, Number(player))
      : sql`lower(${wallets.address}) = ${player.trim().toLowerCase()}`
    const [wallet] = await opened.db.select().from(wallets).where(who)
    if (!wallet)
      throw new SetupError('There is no such player. Give their Telegram user id or their wallet address.')
    const keyring = await openKeyring(opened)
    const passphrase = await readPassphrase(options.passphraseFile)
    if (isGarbled(passphrase))
      throw new SetupError(
        'The passphrase is not in UTF-8. It was probably saved as Windows-1252 ("ANSI"), and the keystore would not open with it. Save it as UTF-8. Nothing was written.',
      )
    if (/[\r\n]/.test(passphrase))
      throw new SetupError(
        'The passphrase has several lines, which no wallet lets you type. Give one line. Nothing was written.',
      )
    if (passphrase !== passphrase.trim())
      console.error('Warning: the passphrase begins or ends with a space, which is part of it.')
    if (passphrase.length < MIN_PASSPHRASE_LENGTH)
      throw new SetupError(
        `The passphrase needs ${MIN_PASSPHRASE_LENGTH} characters or more. Nothing was written.`,
      )
    const file = options.out ?? `${wallet.address}.json`
    const keystore = await keyring.exportKeystore(wallet.playerId, passphrase)
    try {
      writeFileSync(file, keystore, { mode: 0o600, flag: 'wx' })
    } catch (error) {
      throw new SetupError(
        `Cannot write ${file} (${(error as NodeJS.ErrnoException).code}). Give --out a file that does not exist yet, in a folder that you can write to.`,
      )
    }
    console.log(`Wrote the keystore of ${wallet.address} to ${file}`)
  })
}

/** The passphrase is never taken from an argument, which the process list and the shell's history would show. */
async function readPassphrase(file: string | undefined): Promise<string> {
  if (file || !process.stdin.isTTY) {
    try {
      return decodeText(file ? readFileSync(file) : Buffer.concat(await process.stdin.toArray())).replace(
        /[\r\n]+$/,
        '',
      )
    } catch {
      throw new SetupError(`Cannot read ${file}. Give --passphrase-file a file that holds the passphrase.`)
    }
  }
  process.stderr.write('Passphrase for the keystore: ')
  const unechoed = new Writable({ write: (_chunk, _encoding, done) => done() })
  const terminal = createInterface({ input: process.stdin, output: unechoed, terminal: true })
  return terminal.question('').finally(() => {
    terminal.close()
    process.stderr.write('\n')
  })
}
