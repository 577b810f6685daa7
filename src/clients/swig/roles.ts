import type { Role } from '@swig-wallet/classic'
import * as Base58 from 'ox/Base58'
import { z } from 'zod'
import type { SwigLimit, SwigRole } from '../../domain/swig.js'

/** The program's numbers for the permissions that matter here. */
const PERMISSION = {
  program: 3,
  all: 7,
  manageAuthority: 8,
  programAll: 13,
  programCurated: 14,
  allButManageAuthority: 15,
  closeSwig: 20,
}

/** Limits on SOL and on tokens: one-off or recurring, and for any destination or for one. */
const LIMIT_PERMISSIONS = [1, 2, 5, 6, 16, 17, 18, 19]

/** The program numbers its kinds of authority in pairs: each of these plain, and then with sessions. */
const KEY_TYPES = ['Ed25519', 'Secp256k1', 'Secp256r1', 'program'] as const

const account = z.instanceof(Uint8Array).transform((bytes) => Base58.fromBytes(bytes))

/*
 * The SDK's own answers are not enough. `tokenSpend` looks at a role's first permission only, and `tokenSpendLimit`
 * counts limits for one destination and ignores that a window has passed. So its decoded permissions are read instead.
 */
const permissionsSchema = z.object({
  actions: z.array(z.object({ payload: z.object({ permission: z.number(), data: z.unknown().optional() }) })),
})

const scope = z.object({ mint: account.optional(), destination: account.optional() })
const limitSchema = z.union([
  scope.extend({
    recurringAmount: z.bigint(),
    currentAmount: z.bigint(),
    window: z.bigint(),
    lastReset: z.bigint(),
  }),
  scope.extend({ amount: z.bigint() }),
])

function parseLimit(data: unknown, slot: bigint): SwigLimit {
  const limit = limitSchema.parse(data)
  const common = { mint: limit.mint ?? null, ...(limit.destination && { destination: limit.destination }) }
  if ('amount' in limit) return { ...common, left: limit.amount }
  // The program renews a limit only when it is next used, so the stored amount can be out of date.
  const hasRenewed = slot - limit.lastReset > limit.window
  return {
    ...common,
    left: hasRenewed ? limit.recurringAmount : limit.currentAmount,
    recurring: { amount: limit.recurringAmount, windowSlots: limit.window },
  }
}

/** A role as it stands at this slot. */
export function parseRole({ id, authority, actions }: Role, slot: bigint): SwigRole {
  const payloads = permissionsSchema.parse(actions).actions.map(({ payload }) => payload)
  const pick = (...permissions: number[]) =>
    payloads.filter(({ permission }) => permissions.includes(permission))
  const has = (...permissions: number[]): boolean => pick(...permissions).length > 0

  function findPower(): SwigRole['power'] {
    if (has(PERMISSION.all)) return 'root'
    if (has(PERMISSION.manageAuthority, PERMISSION.closeSwig)) return 'manager'
    return has(PERMISSION.allButManageAuthority) ? 'unlimited' : 'limited'
  }

  function listPrograms(): SwigRole['programs'] {
    if (has(PERMISSION.all, PERMISSION.allButManageAuthority, PERMISSION.programAll)) return 'any'
    if (has(PERMISSION.programCurated)) return 'curated'
    return pick(PERMISSION.program).map(({ data }) => z.object({ programId: account }).parse(data).programId)
  }

  const keyType = KEY_TYPES[Math.floor((authority.type - 1) / 2)] ?? 'program'
  return {
    id,
    keyType,
    key:
      keyType === 'Ed25519'
        ? Base58.fromBytes(authority.id)
        : `0x${Buffer.from(authority.id).toString('hex')}`,
    usesSessions: authority.session,
    power: findPower(),
    limits: pick(...LIMIT_PERMISSIONS).map(({ data }) => parseLimit(data, slot)),
    programs: listPrograms(),
    hasOtherPermissions: pick(...Object.values(PERMISSION), ...LIMIT_PERMISSIONS).length < payloads.length,
  }
}
