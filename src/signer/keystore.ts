import * as Keystore from 'ox/Keystore'
import { type Hex, size } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'
import { z } from 'zod'
import { parseJson } from '../domain/text.js'
import { addressIfKey } from './pasted-keys.js'

const ITERATIONS = 600_000

/** A version 3 keystore. It uses PBKDF2, because Foundry refuses ox's default scrypt parameters. */
export async function buildKeystore(key: Hex, password: string): Promise<string> {
  const [derived, options] = await Keystore.pbkdf2Async({ password, iterations: ITERATIONS })
  return JSON.stringify({
    address: privateKeyToAddress(key).slice(2).toLowerCase(),
    ...Keystore.encrypt(key, derived, options),
  })
}

const hex = (digits: string): z.ZodString => z.string().regex(new RegExp(`^(?:[0-9a-fA-F]{2})${digits}$`))

const derivation = { dklen: z.literal(32), salt: hex('+') }

/** Four times the cost of geth's keystores, the dearest in common use. Beyond it, a start would seem to hang. */
const MAX_SCRYPT_COST = 4 * 262_144 * 8
const MAX_ITERATIONS = 10_000_000

const cryptoSchema = z
  .object({
    cipher: z.literal('aes-128-ctr'),
    cipherparams: z.object({ iv: hex('{16}') }),
    ciphertext: hex('+'),
    mac: hex('{32}'),
  })
  .and(
    z.union([
      z.object({
        kdf: z.literal('scrypt'),
        kdfparams: z
          .object({ ...derivation, n: z.int().min(2), r: z.int().min(1), p: z.int().min(1) })
          .refine(({ n, r, p }) => Number.isInteger(Math.log2(n)) && n * r * p <= MAX_SCRYPT_COST),
      }),
      z.object({
        kdf: z.literal('pbkdf2'),
        kdfparams: z.object({
          ...derivation,
          c: z.int().min(1).max(MAX_ITERATIONS),
          prf: z.literal('hmac-sha256'),
        }),
      }),
    ]),
  )

/** cast writes no `address`, and ethers writes `Crypto` with a capital. */
const keystoreSchema = z.object({
  version: z.literal(3),
  address: z.string().optional(),
  crypto: cryptoSchema.optional(),
  Crypto: cryptoSchema.optional(),
})

export type KeystoreProblem = 'not-a-keystore' | 'wrong-passphrase' | 'damaged'

/** The key in a version 3 keystore. */
export async function openKeystore(
  text: string,
  password: string,
): Promise<{ key: Hex } | { problem: KeystoreProblem }> {
  const file = keystoreSchema.safeParse(parseJson(text)).data
  const crypto = file?.crypto ?? file?.Crypto
  if (!crypto) return { problem: 'not-a-keystore' }
  const keystore: Keystore.Keystore = { crypto, id: '', version: 3 }
  const derived = await Keystore.toKeyAsync(keystore, { password })
  let key: Hex
  try {
    key = Keystore.decrypt(keystore, derived)
  } catch {
    return { problem: 'wrong-passphrase' }
  }
  // The file's MAC does not cover its IV, so damage there gives another key without any error.
  const address = size(key) === 32 ? addressIfKey(key)?.toLowerCase() : undefined
  return address?.endsWith(file?.address?.toLowerCase() ?? '') ? { key } : { problem: 'damaged' }
}
