import { type Hex, parseUnits } from 'viem'
import { z } from 'zod'
import { foreignText } from '../../domain/foreign-text.js'
import { hash, optional, rows, uint } from '../schemas.js'
import { EXTRINSIC_INDEX, type PolkadotChain } from './chains.js'

/** So much of a token: `amount` divided by ten to the power of `decimals`. */
export interface TokenAmount {
  /** Cleaned, but still a stranger's text. */
  symbol: string
  decimals: number
  amount: bigint
  /** Whether it is the chain's own coin. Anybody can make a token with the coin's symbol. */
  native: boolean
  /** What Subscan calls a token that is not the coin, such as `standard_assets/1984`. */
  assetId: string | undefined
}

/** `locked` and `reserved` are parts of `amount`, and may overlap. */
export interface Holding extends TokenAmount {
  locked: bigint
  reserved: bigint
}

export interface Transfer extends TokenAmount {
  from: string
  to: string
  success: boolean
  /** Unix seconds. */
  time: number | undefined
  /** Such as `2028659-2`. It stands in for the hash, which a transfer may lack. */
  extrinsicIndex: string | undefined
}

export interface Extrinsic {
  index: string | undefined
  hash: Hex | undefined
  /** `partly-failed` went through itself, but a call that it carried, in a batch or for a proxy, did not. */
  status: 'pending' | 'success' | 'partly-failed' | 'failed'
  finalized: boolean
  block: number | undefined
  /** Unix seconds. */
  time: number | undefined
  /** Such as `balances.transfer_keep_alive`. */
  call: string
  signer: string | undefined
  fee: TokenAmount | undefined
  /** Such as `Balances.InsufficientBalance`. */
  error: string | undefined
  transfer: Transfer | undefined
}

/** The rows that could be read, and how many could not. Anybody can send an account a token that is malformed. */
export interface Listed<Row> {
  list: Row[]
  unreadable: number
}

const MAX_DECIMALS = 77
const LAST_SECOND_OF_9999 = 253_402_300_799

// Subscan writes a field that has no value as "", 0 or null, or leaves it out.
const label = (length: number): z.ZodType<string | undefined> =>
  optional(z.string().transform((text) => foreignText(text, length) || undefined))

const symbol = label(16)
const name = label(48)
const account = label(66)
const assetId = label(48)
const index = optional(z.string().regex(EXTRINSIC_INDEX))
const time = optional(z.number().int().positive().max(LAST_SECOND_OF_9999))

function parseList<T>(list: readonly unknown[], schema: z.ZodType<T>): Listed<T> {
  const parsed = list.flatMap((row) => schema.safeParse(row).data ?? [])
  return { list: parsed, unreadable: list.length - parsed.length }
}

const holdingSchema = (native: boolean): z.ZodType<Holding> =>
  z
    .object({
      symbol,
      unique_id: assetId,
      decimals: z.number().int().min(0).max(MAX_DECIMALS),
      balance: uint,
      lock: uint.catch(0n),
      reserved: uint.catch(0n),
    })
    .transform((row) => ({
      symbol: row.symbol ?? '?',
      decimals: row.decimals,
      amount: row.balance,
      native,
      assetId: native ? undefined : row.unique_id,
      locked: row.lock,
      reserved: row.reserved,
    }))

/** The reply of `/api/scan/account/tokens`, with the coin first. A token that was spent stays in it, at zero. */
export const holdingsSchema: z.ZodType<Listed<Holding>> = z
  .object({ native: z.array(holdingSchema(true)).nullish(), builtin: rows, assets: rows, ERC20: rows })
  .transform(({ native, builtin, assets, ERC20 }) => {
    const { list, unreadable } = parseList([...builtin, ...assets, ...ERC20], holdingSchema(false))
    return { list: [...(native ?? []), ...list].filter(({ amount }) => amount > 0n), unreadable }
  })

/** A transfer's amount comes in whole tokens, with no word of the token's decimals. It keeps the digits that it has. */
const transferSchema = ({ coin }: PolkadotChain): z.ZodType<Transfer> =>
  z
    .object({
      from: account,
      to: account,
      module: name,
      amount: z.string().regex(/^\d{1,78}(\.\d{1,77})?$/),
      asset_symbol: symbol,
      asset_unique_id: assetId,
      success: z.boolean(),
      block_timestamp: time,
      extrinsic_index: index,
    })
    .transform((row) => {
      const native = row.module?.toLowerCase() === 'balances'
      const decimals = Math.max(row.amount.split('.')[1]?.length ?? 0, native ? coin.decimals : 0)
      return {
        symbol: row.asset_symbol ?? (native ? coin.symbol : '?'),
        decimals,
        amount: parseUnits(row.amount, decimals),
        native,
        assetId: native ? undefined : row.asset_unique_id,
        from: row.from ?? '?',
        to: row.to ?? '?',
        success: row.success,
        time: row.block_timestamp,
        extrinsicIndex: row.extrinsic_index,
      }
    })

/** The reply of `/api/v2/scan/transfers`. */
export const transfersSchema = (chain: PolkadotChain): z.ZodType<Listed<Transfer>> =>
  z.object({ transfers: rows }).transform(({ transfers }) => parseList(transfers, transferSchema(chain)))

/** The events by which a batch says that one of its calls failed. */
const FAILED_IN_BATCH = ['BatchInterrupted', 'BatchCompletedWithErrors', 'ItemFailed']

/** The reply of `/api/scan/extrinsic`. */
export const extrinsicSchema = (chain: PolkadotChain): z.ZodType<Extrinsic> =>
  z
    .object({
      extrinsic_index: index,
      extrinsic_hash: optional(hash),
      success: z.boolean(),
      pending: z.boolean().catch(false),
      finalized: optional(z.boolean()),
      block_num: optional(z.number().int().positive()),
      block_timestamp: time,
      call_module: name,
      call_module_function: name,
      account_id: account,
      fee: uint.catch(0n),
      fee_used: uint.catch(0n),
      error: optional(z.object({ module: name, name })),
      event: z.array(z.object({ event_id: name })).catch([]),
      proxy: optional(z.object({ success: z.boolean() })),
      transfer: optional(transferSchema(chain)),
    })
    .transform((row) => {
      const error = [row.error?.module, row.error?.name].filter(Boolean).join('.') || undefined
      const innerFailed =
        error !== undefined ||
        row.event.some(({ event_id }) => FAILED_IN_BATCH.includes(event_id ?? '')) ||
        (row.call_module?.toLowerCase() === 'proxy' && row.proxy?.success === false)
      const outcome = row.success ? (innerFailed ? 'partly-failed' : 'success') : 'failed'
      // `fee` is an estimate, and older extrinsics have no `fee_used`.
      const fee = row.fee_used || row.fee
      return {
        index: row.extrinsic_index,
        hash: row.extrinsic_hash,
        status: row.pending ? 'pending' : outcome,
        finalized: row.finalized ?? false,
        block: row.block_num,
        time: row.block_timestamp,
        call: `${row.call_module ?? '?'}.${row.call_module_function ?? '?'}`,
        signer: row.account_id,
        fee: fee > 0n ? { ...chain.coin, amount: fee, native: true, assetId: undefined } : undefined,
        error,
        transfer: row.transfer && { ...row.transfer, success: row.transfer.success && row.success },
      }
    })
