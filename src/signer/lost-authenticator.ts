import { and, eq, lte, not, or } from 'drizzle-orm'
import { safeguards } from '../db/schema/safeguards.js'
import { DAY_MS } from '../domain/durations.js'
import { asUnauthentic } from '../domain/tampered-error.js'
import { notify } from '../jobs/outbox.js'
import { logSecurityEvent } from '../players/safeguards.js'
import { raiseAlarm } from './alarm.js'
import type { KeyDeps } from './deps.js'
import { forgetTotpSecret, type Guarded, saveSafeguards, withSafeguards } from './safeguards.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'totp-ending': object
    'totp-removed': object
  }
}

/** Long enough for the owner to see a notice and cancel, if it was a thief who asked. */
const WAIT_MS = 7 * DAY_MS

const REMIND_BEFORE_MS = DAY_MS

export async function startTotpWait(deps: KeyDeps, guarded: Guarded): Promise<void> {
  const { tx, wallet } = guarded
  await saveSafeguards(deps, guarded, { totpEndsAt: new Date(deps.now() + WAIT_MS) })
  await tx.update(safeguards).set({ totpEndReminded: false }).where(eq(safeguards.playerId, wallet.playerId))
  await notify(tx, wallet.playerId, { kind: 'totp-ending' })
}

/** Starts the wait after which TOTP is turned off, or with `lost: false` cancels it. Neither needs a code. */
export function reportAuthenticator(
  deps: KeyDeps,
  playerId: number,
  { lost }: { lost: boolean },
): Promise<void> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    const { codesOn, totpEndsAt } = guarded.safeguards
    if (!codesOn || lost === (totpEndsAt !== null)) return
    await (lost ? startTotpWait(deps, guarded) : saveSafeguards(deps, guarded, { totpEndsAt: null }))
    await logSecurityEvent(
      guarded.tx,
      playerId,
      { kind: lost ? 'totp-loss-reported' : 'totp-loss-cancelled' },
      deps.now(),
    )
  })
}

/** Reminds those whose wait has a day left, and turns TOTP off for those whose wait is over. */
export async function advanceTotpWaits(deps: KeyDeps): Promise<void> {
  const { db, now } = deps
  const { playerId, totpEndsAt, totpEndReminded } = safeguards
  const toRemind = and(not(totpEndReminded), lte(totpEndsAt, new Date(now() + REMIND_BEFORE_MS)))
  const due = await db
    .select({ playerId })
    .from(safeguards)
    .where(or(toRemind, lte(totpEndsAt, new Date(now()))))
  for (const row of due) {
    await withSafeguards(deps, db, row.playerId, (guarded) => advance(deps, guarded)).catch(async (error) => {
      await raiseAlarm(deps, error)
      asUnauthentic(error)
    })
  }
}

async function advance(deps: KeyDeps, guarded: Guarded): Promise<void> {
  const { tx, wallet } = guarded
  const { totpEndsAt } = guarded.safeguards
  if (!totpEndsAt) return
  if (totpEndsAt.getTime() > deps.now()) {
    await tx.update(safeguards).set({ totpEndReminded: true }).where(eq(safeguards.playerId, wallet.playerId))
    return notify(tx, wallet.playerId, { kind: 'totp-ending' })
  }
  const off = { codesOn: false, totpEndsAt: null, challenge: null, wrongCodes: 0, codesLockedUntil: null }
  await forgetTotpSecret(guarded)
  await saveSafeguards(deps, guarded, off)
  await logSecurityEvent(tx, wallet.playerId, { kind: 'totp-removed' }, deps.now())
  await notify(tx, wallet.playerId, { kind: 'totp-removed' })
}
