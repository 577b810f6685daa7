import { type Address, toHex } from 'viem'
import { type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import { SetupError } from '../domain/setup-error.js'
import { type KeystoreProblem, openKeystore } from './keystore.js'

/** The sponsor's key as the operator gave it: bare, or as a keystore's text, which is opened only here. */
export type SponsorKey = Buffer | { keystore: string; passphrase: string }

const PROBLEMS: Record<KeystoreProblem, string> = {
  'not-a-keystore':
    'The file that GAS_SPONSOR_KEY names is not a whole version 3 keystore with usual parameters. Give the file that "cast wallet new" or "cast wallet import" wrote.',
  'wrong-passphrase':
    'The passphrase does not open the keystore that GAS_SPONSOR_KEY names. Check GAS_SPONSOR_PASSPHRASE or GAS_SPONSOR_PASSPHRASE_FILE. In .env, a passphrase with a # needs single quotes, and one that begins or ends with a space needs the file.',
  damaged:
    'The keystore that GAS_SPONSOR_KEY names is damaged: what it holds is not the key of its address. Copy it again from your backup.',
}

const EMPTY_PASSPHRASE =
  "The file that GAS_SPONSOR_PASSPHRASE_FILE names is empty. Put the keystore's passphrase in it."

/**
 * A file may have gained spaces, which cast drops from its end, and systems differ in how they store an accent. The
 * keystore itself says which spelling is right.
 */
function spellings(passphrase: string): Set<string> {
  const trimmed = [passphrase, passphrase.trimEnd(), passphrase.trim()]
  return new Set(trimmed.flatMap((each) => [each, each.normalize('NFC'), each.normalize('NFD')]))
}

/** Throws a SetupError, which quotes nothing, if a keystore does not open. */
export async function openSponsorAccount(given: SponsorKey): Promise<PrivateKeyAccount> {
  if (Buffer.isBuffer(given)) return privateKeyToAccount(toHex(given))
  for (const passphrase of spellings(given.passphrase)) {
    const opened = await openKeystore(given.keystore, passphrase)
    if ('key' in opened) return privateKeyToAccount(opened.key)
    if (opened.problem !== 'wrong-passphrase') throw new SetupError(PROBLEMS[opened.problem])
  }
  throw new SetupError(given.passphrase ? PROBLEMS['wrong-passphrase'] : EMPTY_PASSPHRASE)
}

export async function readSponsorAddress(given: SponsorKey): Promise<Address> {
  return (await openSponsorAccount(given)).address
}
