import { TamperedError } from '../domain/tampered-error.js'
import type { KeyDeps } from './deps.js'
import { EnvelopeError, seal, unseal } from './envelope.js'
import { deriveKey, masterKey } from './master-keys.js'

interface StoredUpdate {
  id: number
  storedAt: Date
  keyVersion: number
  sealed: string
}

const updateKey = ({ masterKeys }: KeyDeps, version: number): Buffer =>
  deriveKey(masterKey(masterKeys, version), 'sideline stored updates')

/** The time is in the label, so that an old update cannot be passed off as a recent one. */
const label = (id: number, storedAt: Date): string => `update:${id}:${storedAt.getTime()}`

/** For an update that has to wait in the database. */
export function sealUpdate(deps: KeyDeps, id: number, json: string): StoredUpdate {
  const [keyVersion, storedAt] = [deps.masterKeys.current, new Date(deps.now())]
  return {
    id,
    storedAt,
    keyVersion,
    sealed: seal(updateKey(deps, keyVersion), Buffer.from(json), label(id, storedAt)),
  }
}

export function openUpdate(deps: KeyDeps, { id, storedAt, keyVersion, sealed }: StoredUpdate): string {
  try {
    return unseal(updateKey(deps, keyVersion), sealed, label(id, storedAt)).toString()
  } catch (error) {
    throw error instanceof EnvelopeError ? new TamperedError(`update:${id}`, undefined) : error
  }
}
