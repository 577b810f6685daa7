import { eq } from 'drizzle-orm'
import { safeguards } from '../db/schema/safeguards.js'
import { CHALLENGE_LIFE_MS, type Challenge } from '../domain/challenge.js'
import { TamperedError } from '../domain/tampered-error.js'
import type { KeyDeps } from './deps.js'
import { canonicalJson } from './row-macs.js'
import { type Guarded, saveSafeguards, withSafeguards } from './safeguards.js'

/*
 * With TOTP on, a guarded action is asked for twice. The first time it becomes the player's challenge, and is not
 * done. Once a right code has been given for that challenge, the second time does it and uses the code up.
 */

export function isFresh({ now }: KeyDeps, since: Date | null): boolean {
  return since !== null && now() - since.getTime() <= CHALLENGE_LIFE_MS
}

export function hasCodeFor(deps: KeyDeps, { safeguards }: Guarded, action: Challenge): boolean {
  return (
    isFresh(deps, safeguards.codeAcceptedAt) && canonicalJson(safeguards.challenge) === canonicalJson(action)
  )
}

export function setChallenge(deps: KeyDeps, guarded: Guarded, challenge: Challenge): Promise<void> {
  return saveSafeguards(deps, guarded, {
    challenge,
    challengedAt: new Date(deps.now()),
    codeAcceptedAt: null,
  })
}

export function clearChallenge(deps: KeyDeps, guarded: Guarded): Promise<void> {
  return saveSafeguards(deps, guarded, { challenge: null, codeAcceptedAt: null })
}

/** Makes the action the challenge and returns true, if it needs a code that has not been given. */
export async function askForCode(deps: KeyDeps, guarded: Guarded, action: Challenge): Promise<boolean> {
  const needed = guarded.safeguards.codesOn && !hasCodeFor(deps, guarded, action)
  if (needed) await setChallenge(deps, guarded, action)
  return needed
}

/** Whether the action may be done now. If it may, its code is used up, and if not, a code has been asked for. */
export async function passCodeCheck(deps: KeyDeps, guarded: Guarded, action: Challenge): Promise<boolean> {
  if (await askForCode(deps, guarded, action)) return false
  if (guarded.safeguards.challenge) await clearChallenge(deps, guarded)
  return true
}

/** Closes the player's prompt. With `only`, it does so only if the prompt is for that action and has had its code. */
export async function endChallenge(deps: KeyDeps, playerId: number, only?: Challenge): Promise<void> {
  // The action that has just had its code may have erased the account.
  if ((await deps.db.$count(safeguards, eq(safeguards.playerId, playerId))) === 0) return
  try {
    await withSafeguards(deps, deps.db, playerId, async (guarded) => {
      if (!only || hasCodeFor(deps, guarded, only)) await clearChallenge(deps, guarded)
    })
  } catch (error) {
    // A prompt that could never be closed would swallow everything that the player does.
    if (error instanceof TamperedError)
      await deps.db.update(safeguards).set({ challenge: null }).where(eq(safeguards.playerId, playerId))
    throw error
  }
}
