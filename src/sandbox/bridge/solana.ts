// A Solana node with Swig's program on it. Slots follow the sandbox's clock.
import { randomBytes } from 'node:crypto'
import type { Hono } from 'hono'
import * as Base58 from 'ox/Base58'
import { parseUnits } from 'viem'
import { z } from 'zod'
import { RpcError } from '../chain/anvil.js'
import { acceptParam, jsonRpcApp, unknownMethod } from '../json-rpc.js'
import { randomAddress } from './addresses.js'
import {
  addLamports,
  execute,
  feeFor,
  LEAST_BALANCE,
  type Ledger,
  ProgramError,
  TOKEN_ACCOUNT_RENT,
  type TokenPayment,
} from './solana-programs.js'
import {
  deriveAddress,
  deriveTokenAccount,
  PROGRAMS,
  parseTransaction,
  type Transaction,
  toBytes,
} from './solana-wire.js'
import { encodeSwig, littleEndian, type Role } from './swig-account.js'
import { SOLANA_MINTS } from './tokens.js'

const GENESIS_HASH = '5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d'
const SLOT_MS = 400
const MAX_TRANSACTION_BYTES = 1_232

/** Skipped slots have no block, so a block's height is well below its slot. */
const SKIPPED_SLOTS = 20_000_000

/** How many blocks a blockhash lasts. The real chain takes 32 slots to finalize, and this one takes few. */
const BLOCKHASH_LIFE = 150
const SLOTS_TO_FINALIZE = 2

/** Without `searchTransactionHistory`, a node knows only the transactions of this many slots. */
const STATUS_CACHE_SLOTS = 300

/** Amounts are decimal strings. */
export interface RoleSpec {
  key: string
  token?: keyof typeof SOLANA_MINTS | undefined
  /** What it may spend in each window. */
  limit?: string | undefined
  windowSeconds?: number | undefined
  power?: Role['power']
  mayUseTokenProgram?: boolean | undefined
}

const Base64Options = z.object({ encoding: z.literal('base64') })

export class Solana {
  /** `drop` accepts transactions and never includes them. `unchecked` includes those that fail, for their fee. */
  mode: 'normal' | 'drop' | 'unchecked' = 'normal'
  /** The node has no history from before this slot. */
  firstAvailableSlot = 0
  /** Every transaction that was sent, in base64. */
  readonly received: string[] = []
  #ledger: Ledger = { lamports: new Map(), tokenAccounts: new Map(), swigs: new Map() }
  readonly #blockhashes = new Map<string, number>()
  readonly #included = new Map<string, { slot: number; err: object | null }>()

  constructor(
    private readonly now: () => number,
    private readonly onPayment: (payment: TokenPayment) => Promise<void>,
  ) {}

  get slot(): number {
    return Math.floor(this.now() / SLOT_MS)
  }

  /** A Swig with a root role for its owner, and this much of each token. */
  createSwig(balance: string): { address: string; walletAddress: string } {
    const id = randomBytes(32)
    const { address, bump } = deriveAddress(PROGRAMS.swig, [Buffer.from('swig'), id])
    const wallet = deriveAddress(PROGRAMS.swig, [Buffer.from('swig-wallet-address'), toBytes(address)])
    this.#ledger.swigs.set(address, {
      id,
      bump,
      wallet,
      roles: [{ key: randomAddress('sol'), power: 'root' }],
    })
    addLamports(this.#ledger, wallet.address, LEAST_BALANCE)
    for (const mint of Object.values(SOLANA_MINTS))
      this.#ledger.tokenAccounts.set(deriveTokenAccount(wallet.address, mint), {
        owner: wallet.address,
        mint,
        amount: parseUnits(balance, 6),
      })
    return { address, walletAddress: wallet.address }
  }

  /** Replaces every role but the owner's. */
  setRoles(address: string, specs: readonly RoleSpec[]): void {
    const roles = specs.map(
      ({ key, power, limit, token = 'usdc', windowSeconds = 86_400, mayUseTokenProgram = true }) => {
        const amount = parseUnits(limit ?? '0', 6)
        const windowSlots = BigInt(Math.ceil((windowSeconds * 1000) / SLOT_MS))
        const recurring = { mint: SOLANA_MINTS[token], amount, left: amount, windowSlots, lastReset: 0n }
        return { key, power, mayUseTokenProgram, limit: limit === undefined ? undefined : recurring }
      },
    )
    this.#ledger.swigs.get(address)?.roles.splice(1, Infinity, ...roles)
  }

  giveSol(address: string, sol: string): void {
    addLamports(this.#ledger, address, parseUnits(sol, 9))
  }

  lamports(address: string): bigint {
    return this.#ledger.lamports.get(address) ?? 0n
  }

  tokenBalance(owner: string, token: keyof typeof SOLANA_MINTS): bigint {
    return this.#ledger.tokenAccounts.get(deriveTokenAccount(owner, SOLANA_MINTS[token]))?.amount ?? 0n
  }

  app(): Hono {
    return jsonRpcApp(async (method, [first, options]) => {
      const { slot } = this
      const withContext = (value: unknown): object => ({ context: { slot }, value })
      switch (method) {
        case 'getGenesisHash':
          return GENESIS_HASH
        case 'getFirstAvailableBlock':
          return this.firstAvailableSlot
        case 'getEpochInfo':
          return {
            absoluteSlot: slot - SLOTS_TO_FINALIZE,
            blockHeight: slot - SLOTS_TO_FINALIZE - SKIPPED_SLOTS,
          }
        case 'getBalance':
          return withContext(Number(this.lamports(acceptParam(z.string(), first))))
        case 'getAccountInfo':
          acceptParam(Base64Options, options)
          return withContext(this.#account(acceptParam(z.string(), first)))
        case 'getLatestBlockhash': {
          const blockhash = Base58.fromBytes(randomBytes(32))
          this.#blockhashes.set(blockhash, slot + BLOCKHASH_LIFE)
          return withContext({ blockhash, lastValidBlockHeight: slot + BLOCKHASH_LIFE - SKIPPED_SLOTS })
        }
        case 'getSignatureStatuses': {
          const searchesHistory = z
            .object({ searchTransactionHistory: z.literal(true) })
            .safeParse(options).success
          const oldest = searchesHistory ? this.firstAvailableSlot : slot - STATUS_CACHE_SLOTS
          return withContext(
            acceptParam(z.array(z.string()), first).map((signature) => this.#status(signature, oldest)),
          )
        }
        case 'sendTransaction':
          acceptParam(Base64Options, options)
          return this.#send(acceptParam(z.base64(), first))
        default:
          throw unknownMethod(method)
      }
    })
  }

  #account(address: string): object | null {
    const account = (owner: string, data: Buffer, lamports = TOKEN_ACCOUNT_RENT): object => ({
      owner,
      data: [data.toString('base64'), 'base64'],
      lamports: Number(lamports),
      executable: address === PROGRAMS.swig,
      rentEpoch: 2 ** 64,
      space: data.length,
    })
    const [swig, token] = [this.#ledger.swigs.get(address), this.#ledger.tokenAccounts.get(address)]
    if (address === PROGRAMS.swig)
      return account('BPFLoaderUpgradeab1e11111111111111111111111', Buffer.alloc(36))
    if (swig) return account(PROGRAMS.swig, encodeSwig(swig))
    if (token)
      return account(
        PROGRAMS.token,
        Buffer.concat([toBytes(token.mint), toBytes(token.owner), littleEndian(8, token.amount)], 165),
      )
    return this.lamports(address) > 0n
      ? account(PROGRAMS.system, Buffer.alloc(0), this.lamports(address))
      : null
  }

  #status(signature: string, oldestSlot: number): object | null {
    const found = this.#included.get(signature)
    if (!found || found.slot < oldestSlot) return null
    return {
      ...found,
      confirmationStatus: this.slot - found.slot >= SLOTS_TO_FINALIZE ? 'finalized' : 'confirmed',
    }
  }

  async #send(base64: string): Promise<string> {
    this.received.push(base64)
    const bytes = Buffer.from(base64, 'base64')
    const transaction = bytes.length <= MAX_TRANSACTION_BYTES ? parseTransaction(bytes) : undefined
    if (!transaction) throw new RpcError('Transaction signature verification failure', -32003)
    if (this.mode === 'drop') return transaction.signature
    try {
      for (const payment of this.#include(transaction)) await this.onPayment(payment)
    } catch (error) {
      throw error instanceof ProgramError
        ? new RpcError(`Transaction simulation failed: ${error.message}`, -32002)
        : error
    }
    return transaction.signature
  }

  #include(transaction: Transaction): TokenPayment[] {
    const { signature, payer, blockhash } = transaction
    const { slot } = this
    if (this.#included.has(signature)) throw new ProgramError('This transaction has already been processed')
    if (slot > (this.#blockhashes.get(blockhash) ?? 0)) throw new ProgramError('Blockhash not found')
    const after = structuredClone(this.#ledger)
    addLamports(after, payer, -feeFor(transaction))
    try {
      const payments = execute(after, transaction, BigInt(slot))
      this.#ledger = after
      this.#included.set(signature, { slot, err: null })
      return payments
    } catch (error) {
      if (this.mode !== 'unchecked') throw error
      addLamports(this.#ledger, payer, -feeFor(transaction))
      this.#included.set(signature, { slot, err: { InstructionError: [3, 'InsufficientFunds'] } })
      return []
    }
  }
}
