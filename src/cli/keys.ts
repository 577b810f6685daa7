import { readFileSync, writeFileSync } from 'node:fs'
import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { getAddress, isAddress } from 'viem'
import type { Config } from '../app/config.js'
import { loadMasterKey } from '../app/storage.js'
import { MIN_PASSPHRASE_LENGTH } from '../domain/challenge.js'
import { SetupError } from '../domain/setup-error.js'
import { TamperedError } from '../domain/tampered-error.js'
import { decodeText, isGarbled } from '../domain/text.js'
import { hasOtherKeyFile, masterKeyFile, othersLackKey } from '../signer/master-keys.js'
import { type OperatorTools, openOperatorTools } from '../signer/operator.js'
import { withDatabase } from './with-database.js'

function withKeys(work: (tools: OperatorTools, config: Config) => Promise<void>): Promise<void> {
  return withDatabase(async ({ config, url, db, log }) => {
    const key = await loadMasterKey(config, url, log)
    if (await othersLackKey(db, key)) {
      throw new SetupError(
        'The bot is running under another MASTER_KEY. To rotate, first restart every instance with the new key in MASTER_KEY and the old one in MASTER_KEY_OLD. Nothing was changed.',
      )
    }
    await work(
      await openOperatorTools(
        { db, log, now: Date.now, adminIds: config.ADMIN_IDS },
        { key, oldKey: config.MASTER_KEY_OLD },
      ),
      config,
    ).catch((error) => {
      if (!(error instanceof TamperedError)) throw error
      throw new SetupError(
        `The row ${error.subject} has been changed, and its key does not open. If only its address was changed, "sideline keys repair ${error.playerId ?? '<id>'}" puts it right. Otherwise copy the row from a backup.`,
      )
    })
  })
}

const parsePlayerId = (text: string | undefined): number | undefined =>
  /^\d{1,15}$/.test(text?.trim() ?? '') ? Number(text) : undefined

export function rotate(): Promise<void> {
  return withKeys(async (tools, { DATA_DIR, MASTER_KEY }) => {
    let total = 0
    for await (const count of tools.rotate()) {
      total += count
      console.log(`Sealed under the new key: ${total}`)
    }
    console.log(
      'Every wallet is sealed under MASTER_KEY. MASTER_KEY_OLD is now needed only for older backups. Make a new backup.',
    )
    if (MASTER_KEY && hasOtherKeyFile(DATA_DIR, MASTER_KEY))
      console.error(
        `Warning: ${masterKeyFile(DATA_DIR)} does not hold the new key. Back up the new key, and keep it in MASTER_KEY: no wallet opens without it.`,
      )
  })
}

export function repair(player: string): Promise<void> {
  return withKeys(async (tools) => {
    const playerId = parsePlayerId(player)
    const address = playerId === undefined ? undefined : await tools.repair(playerId)
    if (!address) throw new SetupError('There is no such player. Give their Telegram user id.')
    console.log(`The account of ${playerId} is authentic again, with the wallet ${address}.`)
  })
}

export function exportKey(
  who: string,
  options: { out?: string; passphraseFile?: string; player?: string },
): Promise<void> {
  return withKeys(async (tools) => {
    const typed = who.trim().toLowerCase()
    const address = isAddress(typed) ? getAddress(typed) : undefined
    const wallet = await tools.findWallet({
      address,
      playerId: parsePlayerId(address ? options.player : who),
    })
    if (!wallet) {
      throw new SetupError(
        "There is no such player, or they have only their own wallet, whose key the bot never had. Give their Telegram user id or their wallet address. An erased account's wallet is found by its address, and one made after the backup by its address and --player.",
      )
    }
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
    const keystore = await wallet.keystore(passphrase)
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
