import type { Db } from '../db/database.js'
import { DAY_MS } from '../domain/limit-kinds.js'
import { readSafeguards, saveSafeguards } from '../players/safeguards.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'

const GUESSES = 5

/** The first lock-out. Each further one in a row is twice as long, up to a day. */
const LOCK_OUT_MS = 15 * 60_000

export type TotpCheck =
  | { kind: 'right' }
  | { kind: 'used' | 'malformed' }
  | { kind: 'wrong'; left: number }
  | { kind: 'locked'; until: Date }

export async function isTotpOn(db: Db, playerId: number): Promise<boolean> {
  return (await readSafeguards(db, playerId))?.codesOn ?? false
}

/** A new secret to show. Undefined while codes are on: replacing the secret would be a way round them. */
export function beginTotpSetup({ db, keyring }: WalletDeps, playerId: number): Promise<string | undefined> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, playerId)
    return (await isTotpOn(tx, playerId)) ? undefined : keyring.renewTotpSecret(tx, playerId)
  })
}

/** Checks an authenticator code and uses it up. The wallet's lock makes parallel guesses count one by one. */
export function checkTotpCode(
  { db, keyring, now }: WalletDeps,
  playerId: number,
  typed: string,
): Promise<TotpCheck> {
  return db.transaction(async (tx): Promise<TotpCheck> => {
    await lockWallet(tx, playerId)
    const { codesLockedUntil, lastCodeStep = 0, wrongCodes = 0 } = (await readSafeguards(tx, playerId)) ?? {}
    if (codesLockedUntil && codesLockedUntil.getTime() > now())
      return { kind: 'locked', until: codesLockedUntil }
    const code = typed.normalize('NFKC').replace(/[\s\p{Cf}-]/gu, '')
    if (!/^\d{6}$/.test(code)) return { kind: 'malformed' }

    const step = await keyring.findTotpStep(tx, playerId, code, now())
    if (step !== undefined && step <= lastCodeStep) return { kind: 'used' }
    if (step !== undefined) {
      await saveSafeguards(tx, playerId, { lastCodeStep: step, wrongCodes: 0 })
      return { kind: 'right' }
    }
    const wrong = wrongCodes + 1
    const until =
      wrong % GUESSES === 0
        ? new Date(now() + Math.min(LOCK_OUT_MS * 2 ** (wrong / GUESSES - 1), DAY_MS))
        : null
    await saveSafeguards(tx, playerId, { wrongCodes: wrong, codesLockedUntil: until })
    return until ? { kind: 'locked', until } : { kind: 'wrong', left: GUESSES - (wrong % GUESSES) }
  })
}
