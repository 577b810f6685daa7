import * as Keystore from 'ox/Keystore'
import type { Hex } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'

const ITERATIONS = 600_000

/** A version 3 keystore. It uses PBKDF2, because Foundry refuses ox's default scrypt parameters. */
export async function buildKeystore(key: Hex, password: string): Promise<string> {
  const [derived, options] = await Keystore.pbkdf2Async({ password, iterations: ITERATIONS })
  return JSON.stringify({
    address: privateKeyToAddress(key).slice(2).toLowerCase(),
    ...Keystore.encrypt(key, derived, options),
  })
}
