// A Swig's account, in the layout of Swig's program.
import { PROGRAMS, toBytes } from './solana-wire.js'

export interface TokenLimit {
  mint: string
  amount: bigint
  left: bigint
  windowSlots: bigint
  lastReset: bigint
}

export interface Role {
  key: string
  /** `root` may do anything, `manager` may change roles, and `unlimited` may spend anything. */
  power?: 'root' | 'manager' | 'unlimited' | undefined
  limit?: TokenLimit | undefined
  mayUseTokenProgram?: boolean | undefined
}

export interface SwigAccount {
  id: Buffer
  bump: number
  wallet: { address: string; bump: number }
  /** A role's id is its place here. */
  roles: Role[]
}

const POWERS = { root: 7, manager: 8, unlimited: 15 }
const PROGRAM_PERMISSION = 3
const TOKEN_RECURRING_LIMIT = 6

export function littleEndian(length: number, value: number | bigint): Buffer {
  const bytes = Buffer.alloc(8)
  bytes.writeBigUInt64LE(BigInt(value))
  return bytes.subarray(0, length)
}

function listPermissions({ power, limit, mayUseTokenProgram }: Role): [kind: number, data: Buffer][] {
  const permissions: [number, Buffer][] = []
  if (power) permissions.push([POWERS[power], Buffer.alloc(0)])
  if (mayUseTokenProgram) permissions.push([PROGRAM_PERMISSION, toBytes(PROGRAMS.token)])
  if (limit) {
    const numbers = [limit.windowSlots, limit.amount, limit.left, limit.lastReset].map((value) =>
      littleEndian(8, value),
    )
    permissions.push([TOKEN_RECURRING_LIMIT, Buffer.concat([toBytes(limit.mint), ...numbers])])
  }
  return permissions
}

/** Each role and each permission has a header that says where it ends. */
export function encodeSwig({ id, bump, wallet, roles }: SwigAccount): Buffer {
  let body = Buffer.alloc(0)
  for (const [roleId, role] of roles.entries()) {
    const permissions = listPermissions(role)
    let actions = Buffer.alloc(0)
    for (const [kind, data] of permissions) {
      const end = actions.length + 8 + data.length
      actions = Buffer.concat([
        actions,
        littleEndian(2, kind),
        littleEndian(2, data.length),
        littleEndian(4, end),
        data,
      ])
    }
    const end = body.length + 16 + 32 + actions.length
    const header = [
      littleEndian(2, 1),
      littleEndian(2, 32),
      littleEndian(4, permissions.length),
      littleEndian(4, roleId),
      littleEndian(4, end),
    ]
    body = Buffer.concat([body, ...header, toBytes(role.key), actions])
  }
  const counts = [littleEndian(2, roles.length), littleEndian(4, roles.length)]
  return Buffer.concat([Buffer.of(1, bump), id, ...counts, littleEndian(8, wallet.bump), body])
}
