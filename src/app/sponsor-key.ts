import { readFile } from 'node:fs/promises'
import type { Address } from 'viem'
import { SetupError } from '../domain/setup-error.js'
import { decodeText, isGarbled } from '../domain/text.js'
import { readSponsorAddress, type SponsorKey } from '../signer/signer.js'
import type { Config } from './config.js'

/** What the signer needs to open the sponsor's key. A keystore stays encrypted until it gets there. */
export async function loadSponsorKey(config: Config): Promise<SponsorKey | undefined> {
  const given = config.GAS_SPONSOR_KEY
  if (!given || Buffer.isBuffer(given)) return given
  const keystore = await readNamedFile(
    'GAS_SPONSOR_KEY',
    given.path,
    'Give the whole path of a keystore file, or a private key as 32 bytes in hex.',
  )
  return { keystore, passphrase: await loadPassphrase(config) }
}

export async function loadSponsorAddress(config: Config): Promise<Address> {
  const key = await loadSponsorKey(config)
  if (!key) throw new SetupError('There is no sponsor, because GAS_SPONSOR_KEY is not set. Set it first.')
  return readSponsorAddress(key)
}

async function loadPassphrase(config: Config): Promise<string> {
  const { GAS_SPONSOR_PASSPHRASE: setting, GAS_SPONSOR_PASSPHRASE_FILE: path } = config
  if (setting && path)
    throw new SetupError('GAS_SPONSOR_PASSPHRASE and GAS_SPONSOR_PASSPHRASE_FILE are both set. Keep one.')
  if (setting) return setting
  if (!path)
    throw new SetupError(
      'GAS_SPONSOR_KEY names a file, which needs a passphrase. Set GAS_SPONSOR_PASSPHRASE or GAS_SPONSOR_PASSPHRASE_FILE.',
    )
  const name = 'GAS_SPONSOR_PASSPHRASE_FILE'
  const text = await readNamedFile(name, path, 'Give the whole path of a file that holds the passphrase.')
  if (isGarbled(text))
    throw new SetupError(
      `The file that ${name} names is not in UTF-8. It was probably saved as Windows-1252 ("ANSI"). Save it as UTF-8.`,
    )
  const [passphrase = '', ...more] = text.split(/[\r\n]+/).filter((line) => line.trim())
  if (more.length > 0)
    throw new SetupError(`The file that ${name} names has several lines. Leave only the passphrase in it.`)
  return passphrase
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'may not be read by this user',
}

/** The path is never quoted, since a key or a passphrase may have been put in its place. */
async function readNamedFile(setting: string, path: string, fix: string): Promise<string> {
  try {
    return decodeText(await readFile(path))
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    throw new SetupError(
      `The file that ${setting} names ${FILE_FAULTS[code] ?? `cannot be read (${code})`}. ${fix}`,
    )
  }
}
