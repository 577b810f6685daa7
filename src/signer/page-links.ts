import { createHmac } from 'node:crypto'
import type { CardName } from '../domain/transaction.js'
import type { KeyDeps } from './deps.js'
import { deriveKey, masterKey } from './master-keys.js'
import { canonicalJson, isSameMac } from './row-macs.js'

/*
 * A link to the signing page names one card and carries a MAC of that name. So it cannot be guessed, is stored
 * nowhere, and is the same each time that the card is redrawn.
 */

export interface PageTarget {
  name: CardName | 'connect'
  id: string
}

const TOKEN = /^(bet|claim|cashout|call|connect)-([0-9a-f]{20})-([0-9a-f]{32})$/

function macUnder(key: Buffer, values: unknown): string {
  return createHmac('sha256', deriveKey(key, 'sideline page links'))
    .update(canonicalJson(values))
    .digest('hex')
    .slice(0, 32)
}

export function makeLinkMac({ masterKeys }: KeyDeps, values: unknown): string {
  return macUnder(masterKey(masterKeys, masterKeys.current), values)
}

/** A link that was made just before a rotation is under the old key. */
export function isLinkMac({ masterKeys }: KeyDeps, values: unknown, mac: string): boolean {
  return [...masterKeys.byVersion.values()].some((key) => isSameMac(macUnder(key, values), mac))
}

export function makePageToken(deps: KeyDeps, { name, id }: PageTarget): string {
  return `${name}-${id}-${makeLinkMac(deps, ['token', name, id])}`
}

export function readPageToken(deps: KeyDeps, token: string): PageTarget | undefined {
  const [, name, id, mac] = TOKEN.exec(token) ?? []
  return id && mac && isLinkMac(deps, ['token', name, id], mac)
    ? { name: name as PageTarget['name'], id }
    : undefined
}
