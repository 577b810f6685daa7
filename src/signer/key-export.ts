import { type Hex, toHex } from 'viem'
import { logSecurityEvent } from '../players/safeguards.js'
import { loadBook } from './address-book.js'
import { askForCode, isFresh, passCodeCheck } from './challenges.js'
import type { KeyDeps } from './deps.js'
import { buildKeystore } from './keystore.js'
import { saveSafeguards, withSafeguards } from './safeguards.js'
import { openWalletKey } from './wallet-keys.js'

/* The two ways in which a key leaves through the chat. Both are refused under the address lock, which a key would get round. */

export function exportKey(deps: KeyDeps, playerId: number): Promise<{ key: Hex } | 'locked' | 'needs-code'> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    if ((await loadBook(deps, guarded)).locked) return 'locked'
    if (!(await passCodeCheck(deps, guarded, { kind: 'export-key' }))) return 'needs-code'
    await logSecurityEvent(guarded.tx, playerId, { kind: 'export-key' }, deps.now())
    return { key: toHex(openWalletKey(deps, guarded.wallet)) }
  })
}

/** The first step towards a keystore file. The code that was given for it carries over to the passphrase. */
export function beginKeystoreExport(
  deps: KeyDeps,
  playerId: number,
): Promise<'needs-passphrase' | 'locked' | 'needs-code'> {
  return withSafeguards(deps, deps.db, playerId, async (guarded) => {
    if ((await loadBook(deps, guarded)).locked) return 'locked'
    if (await askForCode(deps, guarded, { kind: 'export-file' })) return 'needs-code'
    await saveSafeguards(deps, guarded, {
      challenge: { kind: 'passphrase' },
      challengedAt: new Date(deps.now()),
    })
    return 'needs-passphrase'
  })
}

/** The prompt stays open, so that the player can try again if the file does not reach them. The caller ends it. */
export async function exportKeystore(
  deps: KeyDeps,
  playerId: number,
  passphrase: string,
): Promise<{ keystore: string } | 'locked' | 'expired'> {
  const key = await withSafeguards(deps, deps.db, playerId, async (guarded) => {
    const { challenge, challengedAt, codesOn, codeAcceptedAt } = guarded.safeguards
    if (challenge?.kind !== 'passphrase' || !isFresh(deps, codesOn ? codeAcceptedAt : challengedAt))
      return 'expired'
    if ((await loadBook(deps, guarded)).locked) return 'locked'
    await logSecurityEvent(guarded.tx, playerId, { kind: 'export-file' }, deps.now())
    return openWalletKey(deps, guarded.wallet)
  })
  return typeof key === 'string' ? key : { keystore: await buildKeystore(toHex(key), passphrase) }
}
