import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto'

const FORMAT = 'v1'
const CIPHER = 'aes-256-gcm'
const IV_BYTES = 12
const TAG_BYTES = 16

export class EnvelopeError extends Error {
  override name = 'EnvelopeError'
}

/**
 * Format 1 is `v1.` and then, in base64url, the IV, the ciphertext and the tag. `owner` is authenticated but not
 * stored, so the envelope opens only for the row that it was sealed for.
 */
export function seal(masterKey: Buffer, secret: Buffer, owner: string): string {
  const iv = randomBytes(IV_BYTES)
  const cipher = createCipheriv(CIPHER, masterKey, iv).setAAD(Buffer.from(`${FORMAT}:${owner}`))
  const sealed = Buffer.concat([iv, cipher.update(secret), cipher.final(), cipher.getAuthTag()])
  return `${FORMAT}.${sealed.toString('base64url')}`
}

/** What an envelope holds, without the check that it is unaltered. The caller must prove that in another way. */
export function peek(masterKey: Buffer, envelope: string): Buffer {
  const sealed = Buffer.from(envelope.slice(FORMAT.length + 1), 'base64url')
  return createDecipheriv(CIPHER, masterKey, sealed.subarray(0, IV_BYTES)).update(
    sealed.subarray(IV_BYTES, -TAG_BYTES),
  )
}

export function unseal(masterKey: Buffer, envelope: string, owner: string): Buffer {
  const [format, payload = ''] = envelope.split('.')
  if (format !== FORMAT) throw new EnvelopeError('The envelope has a format that this release does not know')
  const sealed = Buffer.from(payload, 'base64url')
  try {
    const decipher = createDecipheriv(CIPHER, masterKey, sealed.subarray(0, IV_BYTES), {
      authTagLength: TAG_BYTES,
    })
    decipher.setAAD(Buffer.from(`${FORMAT}:${owner}`)).setAuthTag(sealed.subarray(-TAG_BYTES))
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()])
  } catch {
    throw new EnvelopeError('The envelope does not open: it was altered, or sealed for another owner')
  }
}
