// The few instructions of Solana's and Swig's programs that a top-up uses.
import { deriveTokenAccount, type Instruction, PROGRAMS, Reader, type Transaction } from './solana-wire.js'
import type { Role, SwigAccount } from './swig-account.js'

export const TOKEN_ACCOUNT_RENT = 2_039_280n
export const LEAST_BALANCE = 890_880n

const SIGNATURE_FEE = 5_000n
const SWIG_SIGN_V2 = 11

export interface Ledger {
  lamports: Map<string, bigint>
  tokenAccounts: Map<string, { owner: string; mint: string; amount: bigint }>
  swigs: Map<string, SwigAccount>
}

export interface TokenPayment {
  owner: string
  mint: string
  amount: bigint
}

/** The transaction fails, and changes nothing but its fee. */
export class ProgramError extends Error {}

function check(condition: unknown, message: string): asserts condition {
  if (!condition) throw new ProgramError(message)
}

export function addLamports({ lamports }: Ledger, address: string, amount: bigint): void {
  const balance = (lamports.get(address) ?? 0n) + amount
  check(balance >= 0n, 'insufficient lamports')
  lamports.set(address, balance)
}

export function feeFor({ instructions }: Transaction): bigint {
  const setting = (kind: number): Buffer | undefined =>
    instructions.find(({ program, data }) => program === PROGRAMS.computeBudget && data[0] === kind)?.data
  const units = BigInt(setting(2)?.readUInt32LE(1) ?? 200_000)
  return SIGNATURE_FEE + (units * (setting(3)?.readBigUInt64LE(1) ?? 0n)) / 1_000_000n
}

function createTokenAccount(
  ledger: Ledger,
  { accounts, data }: Instruction,
  { payer, writable }: Transaction,
): void {
  const [funder, address = '', owner = '', mint = '', system, token] = accounts
  check(
    data[0] === 1 && funder === payer && system === PROGRAMS.system && token === PROGRAMS.token,
    'invalid instruction',
  )
  check(address === deriveTokenAccount(owner, mint) && writable.has(address), 'invalid seeds')
  if (ledger.tokenAccounts.has(address)) return
  addLamports(ledger, payer, -TOKEN_ACCOUNT_RENT)
  ledger.tokenAccounts.set(address, { owner, mint, amount: 0n })
}

function transferTokens(
  ledger: Ledger,
  { program, accounts, data }: Instruction,
  signer: string,
  { writable }: Transaction,
): TokenPayment {
  const [from = '', mint, to = '', owner] = accounts
  check(
    program === PROGRAMS.token && data.length === 10 && data[0] === 12 && data[9] === 6,
    'invalid instruction',
  )
  const [source, destination] = [ledger.tokenAccounts.get(from), ledger.tokenAccounts.get(to)]
  check(source && destination && writable.has(from) && writable.has(to), 'invalid account')
  check(source.mint === mint && destination.mint === mint, 'mint mismatch')
  check(source.owner === signer && owner === signer, 'owner does not match')
  const amount = data.readBigUInt64LE(1)
  check(amount <= source.amount, 'insufficient funds')
  source.amount -= amount
  destination.amount += amount
  return { ...destination, amount }
}

function chargeRole(
  { power, limit, mayUseTokenProgram }: Role,
  { mint, amount }: TokenPayment,
  slot: bigint,
): void {
  if (power === 'root' || power === 'unlimited') return
  check(mayUseTokenProgram && limit?.mint === mint, 'permission denied')
  if (slot - limit.lastReset > limit.windowSlots)
    Object.assign(limit, { left: limit.amount, lastReset: slot - (slot % limit.windowSlots) })
  check(amount <= limit.left, 'over the limit')
  limit.left -= amount
}

/** Swig runs the inner instructions as its wallet, if the role's key has signed and the role allows them. */
function signWithSwig(
  ledger: Ledger,
  { accounts, data }: Instruction,
  transaction: Transaction,
  slot: bigint,
): TokenPayment[] {
  const [address = '', wallet] = accounts
  const swig = ledger.swigs.get(address)
  const reader = new Reader(data)
  const header = reader.take(8)
  check(
    swig &&
      header.readUInt16LE() === SWIG_SIGN_V2 &&
      wallet === swig.wallet.address &&
      transaction.writable.has(address),
    'invalid Swig account',
  )
  const inner = Array.from({ length: reader.byte() }, () => ({
    program: accounts[reader.byte()] ?? '',
    accounts: [...reader.take(reader.byte())].map((index) => accounts[index] ?? ''),
    data: reader.take(reader.take(2).readUInt16LE()),
  }))
  const role = swig.roles[header.readUInt32LE(4)]
  check(role?.key === transaction.payer && accounts[reader.byte()] === role.key, 'permission denied')
  return inner.map((instruction) => {
    const payment = transferTokens(ledger, instruction, swig.wallet.address, transaction)
    chargeRole(role, payment, slot)
    return payment
  })
}

/** Changes the ledger, whose payer has already paid the fee, and returns the tokens paid. */
export function execute(ledger: Ledger, transaction: Transaction, slot: bigint): TokenPayment[] {
  const { payer } = transaction
  const payments: TokenPayment[] = []
  for (const instruction of transaction.instructions) {
    const { program, accounts, data } = instruction
    if (program === PROGRAMS.swig) payments.push(...signWithSwig(ledger, instruction, transaction, slot))
    else if (program === PROGRAMS.associatedToken) createTokenAccount(ledger, instruction, transaction)
    else if (program === PROGRAMS.system) {
      check(data.readUInt32LE() === 2 && accounts[0] === payer, 'invalid instruction')
      addLamports(ledger, payer, -data.readBigUInt64LE(4))
      addLamports(ledger, accounts[1] ?? '', data.readBigUInt64LE(4))
    } else check(program === PROGRAMS.computeBudget, 'unknown program')
  }
  const left = ledger.lamports.get(payer) ?? 0n
  check(left === 0n || left >= LEAST_BALANCE, 'insufficient funds for rent')
  return payments
}
