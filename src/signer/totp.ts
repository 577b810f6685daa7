import { randomBytes } from 'node:crypto'
import { Secret, TOTP } from 'otpauth'
import type { Challenge } from '../domain/challenge.js'
import { DAY_MS } from '../domain/durations.js'
import { asciiDigits } from '../domain/text.js'
import { isFresh, setChallenge } from './challenges.js'
import type { KeyDeps } from './deps.js'
import { type Guarded, saveSafeguards, saveTotpSecret, withSafeguards } from './safeguards.js'
import { openFor, sealFor } from './wallet-keys.js'

const GUESSES = 5

/** The first lock-out. Each further one in a row is twice as long, up to a day. */
const LOCK_OUT_MS = 15 * 60_000

export type TotpCheck =
  /** `action` is what the code was asked for. */
  | { kind: 'right'; action: Challenge }
  | { kind: 'expired' }
  | { kind: 'used' | 'malformed' }
  | { kind: 'wrong'; left: number }
  | { kind: 'locked'; until: Date }

/**
 * Makes a new secret, asks for its first code, and returns it in base32 to be shown once. Undefined while codes are
 * on: replacing the secret would be a way round them.
 */
export function beginTotpSetup(deps: KeyDeps, playerId: number): Promise<string | undefined> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    if (guarded.safeguards.codesOn) return undefined
    const secret = randomBytes(20)
    await saveTotpSecret(guarded, sealFor(deps, 'codes', guarded.wallet, secret))
    await setChallenge(deps, guarded, { kind: 'enable-codes' })
    return Secret.fromHex(secret.toString('hex')).base32
  })
}

/** Checks a code for the open challenge, and uses it up. The wallet's lock makes parallel guesses count one by one. */
export function submitCode(deps: KeyDeps, playerId: number, typed: string): Promise<TotpCheck> {
  const { now } = deps
  return withSafeguards(deps, deps.db, playerId, async (guarded): Promise<TotpCheck> => {
    const { challenge, challengedAt, codesLockedUntil, lastCodeStep, wrongCodes } = guarded.safeguards
    if (!challenge || challenge.kind === 'passphrase' || !isFresh(deps, challengedAt))
      return { kind: 'expired' }
    if (codesLockedUntil && codesLockedUntil.getTime() > now())
      return { kind: 'locked', until: codesLockedUntil }
    const code = asciiDigits(typed).replace(/[\s\p{Cf}-]/gu, '')
    if (!/^\d{6}$/.test(code)) return { kind: 'malformed' }

    const step = findTimeStep(deps, guarded, code)
    if (step !== undefined && step <= lastCodeStep) return { kind: 'used' }
    if (step !== undefined) {
      await saveSafeguards(deps, guarded, {
        lastCodeStep: step,
        wrongCodes: 0,
        codeAcceptedAt: new Date(now()),
      })
      return { kind: 'right', action: challenge }
    }
    const wrong = wrongCodes + 1
    const until =
      wrong % GUESSES === 0
        ? new Date(now() + Math.min(LOCK_OUT_MS * 2 ** (wrong / GUESSES - 1), DAY_MS))
        : null
    await saveSafeguards(deps, guarded, { wrongCodes: wrong, codesLockedUntil: until })
    return until ? { kind: 'locked', until } : { kind: 'wrong', left: GUESSES - (wrong % GUESSES) }
  })
}

/** The time step that a code belongs to, if it is this one or next to it. */
function findTimeStep(deps: KeyDeps, { wallet }: Guarded, token: string): number | undefined {
  if (!wallet.sealedCodeSecret) return undefined
  const secret = Secret.fromHex(openFor(deps, 'codes', wallet, wallet.sealedCodeSecret).toString('hex'))
  const [totp, timestamp] = [new TOTP({ secret }), deps.now()]
  const drift = totp.validate({ token, timestamp, window: 1 })
  return drift === null ? undefined : totp.counter({ timestamp }) + drift
}
