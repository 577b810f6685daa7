// 1Click's quotes: what it accepts, what it charges, and how it signs.
import { createHash, type KeyObject, randomUUID, sign } from 'node:crypto'
import * as Base58 from 'ox/Base58'
import { formatUnits } from 'viem'
import { z } from 'zod'
import { isAddressOn, randomAddress } from './addresses.js'
import { type ListedToken, POLYGON_USDT, TOKENS } from './tokens.js'

const FEE_BPS = 10n

/** In millionths of a dollar. */
const WITHDRAW_FEE = 20_000n
const REFUND_FEE = 300_000n
const BRIDGE_MINIMUM = 2_000_000n

/** The dollar minimums that 1Click has published as temporary. */
const TEMPORARY_MINIMUMS: Record<string, number> = { tron: 100, bsc: 1_000 }

/** An address stays active this long after the deadline that was asked for. */
const ACTIVE_AFTER_MS = 3 * 86_400_000

export const QuoteRequest = z.strictObject({
  dry: z.boolean(),
  swapType: z.enum(['EXACT_INPUT', 'FLEX_INPUT']),
  slippageTolerance: z.number().int().min(0).max(10_000),
  originAsset: z.string(),
  depositType: z.literal('ORIGIN_CHAIN'),
  destinationAsset: z.literal(POLYGON_USDT.assetId),
  amount: z.string().regex(/^\d+$/),
  refundTo: z.string(),
  refundType: z.literal('ORIGIN_CHAIN'),
  recipient: z.string(),
  recipientType: z.literal('DESTINATION_CHAIN'),
  deadline: z.iso.datetime(),
})

export type QuoteRequest = z.output<typeof QuoteRequest>

export const findToken = ({ originAsset }: QuoteRequest): ListedToken | undefined =>
  TOKENS.find(({ assetId }) => assetId === originAsset)

const scale = ({ decimals }: ListedToken): bigint => 10n ** BigInt(decimals - 6)

/** What is paid out on Polygon for this many of the token's base units. */
export function payoutFor(token: ListedToken, amount: bigint): bigint {
  return ((amount / scale(token)) * (10_000n - FEE_BPS)) / 10_000n - WITHDRAW_FEE
}

/** The message with which 1Click refuses the request, if it does. */
export function findFault(
  request: QuoteRequest,
  token: ListedToken,
  now: number,
  temporaryMinimums: boolean,
): string | undefined {
  if (!isAddressOn(token.blockchain, request.refundTo)) return 'refundTo is not valid'
  if (!isAddressOn('pol', request.recipient)) return 'recipient is not valid'
  if (Date.parse(request.deadline) <= now) return 'deadline is not valid'
  const millionths = BigInt(request.amount) / scale(token)
  const dollars = (temporaryMinimums && TEMPORARY_MINIMUMS[token.blockchain]) || 0
  if (millionths < dollars * 1e6)
    return `Temporary swap limits: minimum swap amount is $${dollars.toLocaleString('en')}`
  if (millionths < BRIDGE_MINIMUM)
    return `Amount is too low for bridge, try at least ${BRIDGE_MINIMUM * scale(token)}`
  return undefined
}

export function buildQuote(request: QuoteRequest, token: ListedToken, now: number) {
  const lessSlippage = (amount: bigint): bigint =>
    (amount * BigInt(10_000 - request.slippageTolerance)) / 10_000n
  const amountIn = BigInt(request.amount)
  const minAmountIn = request.swapType === 'FLEX_INPUT' ? lessSlippage(amountIn) : amountIn
  const amountOut = payoutFor(token, amountIn)
  const inactiveAt = new Date(Date.parse(request.deadline) + ACTIVE_AFTER_MS).toISOString()
  return {
    correlationId: randomUUID(),
    timestamp: new Date(now).toISOString(),
    // The service adds fields of its own to the request that it echoes, and signs none of them.
    quoteRequest: {
      ...request,
      depositMode: 'SIMPLE',
      confidentiality: 'public',
      quoteWaitingTimeMs: 0,
      appFees: [{ recipient: 'sandbox.near', fee: Number(FEE_BPS) }],
    },
    quote: {
      amountIn: request.amount,
      amountInFormatted: formatUnits(amountIn, token.decimals),
      amountInUsd: formatUnits(amountIn, token.decimals),
      minAmountIn: String(minAmountIn),
      amountOut: String(amountOut),
      amountOutFormatted: formatUnits(amountOut, 6),
      amountOutUsd: formatUnits(amountOut, 6),
      minAmountOut: String(lessSlippage(amountOut)),
      timeEstimate: 95,
      refundFee: String(REFUND_FEE * scale(token)),
      withdrawFee: String(WITHDRAW_FEE),
      ...(!request.dry && {
        deadline: inactiveAt,
        timeWhenInactive: inactiveAt,
        depositAddress: randomAddress(token.blockchain),
      }),
    },
  }
}

export type Quote = ReturnType<typeof buildQuote> & { quote: { depositMemo?: string } }

export function signQuote({ quoteRequest, quote, timestamp }: Quote, key: KeyObject): string {
  const unsigned = ['depositMode', 'confidentiality', 'quoteWaitingTimeMs', 'appFees']
  if (quoteRequest.dry) unsigned.push('timeEstimate', 'refundFee', 'withdrawFee')
  const fields = Object.entries({ ...quoteRequest, ...quote, timestamp })
    .filter(([name]) => !unsigned.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const digest = createHash('sha256')
    .update(JSON.stringify(Object.fromEntries(fields)))
    .digest()
  return `ed25519:${Base58.fromBytes(sign(null, Buffer.from(Base58.fromBytes(digest)), key))}`
}
