import { z } from 'zod'
import { max, usdt } from '../../domain/amount.js'
import { hasAddressShape, isSameAddress } from '../../domain/bridge-address.js'
import { DESTINATION_ASSET, getBridgeAsset, unitsPerMillionth } from '../../domain/bridge-assets.js'
import type { BridgeQuote, BridgeRequest } from '../../domain/bridge-deposit.js'
import { uint } from '../schemas.js'
import { isQuoteSigned, REROUTING_FIELDS, type SignedQuote } from './quote-signature.js'

/** In basis points. It applies both to what is sent and to what arrives. */
const SLIPPAGE = 100

/** The most that a deposit may cost, all fees together: this much, and this share of the amount. */
const MAX_FEE = { fixed: usdt('1'), percent: 2n }

/** The promised least may fall this far below the quote: the slippage on both sides, and a margin. */
const MAX_SHORTFALL_PERCENT = 3n

/** A dollar token does not buy much more than its own number of USDT. A quote that says so is for something else. */
const MAX_GAIN_PERCENT = 2n

/** An address that has less time left than this is no use to anybody. */
const LEAST_TIME_LEFT_MS = 10 * 60_000

/**
 * The deadline that a quote echoes is not signed, so only its timestamp shows that it is new. This allows for a clock
 * that is a little out.
 */
const MAX_AGE_MS = 10 * 60_000

const time = z.iso.datetime({ offset: true }).transform(Date.parse)

const quoteSchema = z.object({
  depositAddress: z.string(),
  depositMemo: z
    .string()
    .regex(/^[!-~]{0,64}$/)
    .nullish(),
  amountIn: uint,
  minAmountIn: uint,
  amountOut: uint,
  minAmountOut: uint,
  refundFee: uint.nullish(),
  deadline: time.nullish(),
  timeEstimate: z.number().nonnegative().catch(0),
})

export type QuoteVerdict =
  | { kind: 'quoted'; quote: BridgeQuote }
  /** `field` is for the operator's log. */
  | { kind: 'unverified'; field: string }
  | { kind: 'too-dear'; fee: bigint; most: bigint }

/** The body of the request. FLEX_INPUT also takes a little more or less than the amount, as an exchange may send. */
export function buildQuoteRequest(request: BridgeRequest, deadline: number) {
  return {
    dry: false,
    swapType: 'FLEX_INPUT',
    slippageTolerance: SLIPPAGE,
    originAsset: getBridgeAsset(request).assetId,
    depositType: 'ORIGIN_CHAIN',
    destinationAsset: DESTINATION_ASSET.assetId,
    amount: String(request.amount),
    refundTo: request.refundTo,
    refundType: 'ORIGIN_CHAIN',
    recipient: request.recipient,
    recipientType: 'DESTINATION_CHAIN',
    deadline: new Date(deadline).toISOString(),
  }
}

/** The first field in which the echoed request is not ours. */
function findChangedField(
  { quoteRequest, quote }: SignedQuote,
  request: BridgeRequest,
  deadline: number,
): string | undefined {
  const changed = Object.entries(buildQuoteRequest(request, deadline)).find(([name, ours]) => {
    const theirs = quoteRequest[name]
    if (typeof theirs !== 'string') return theirs !== ours
    if (name === 'refundTo') return !isSameAddress(request.network, theirs, request.refundTo)
    if (name === 'recipient') return theirs.toLowerCase() !== request.recipient.toLowerCase()
    return name === 'deadline' ? Date.parse(theirs) !== deadline : theirs !== ours
  })
  return changed?.[0] ?? REROUTING_FIELDS.find((name) => quoteRequest[name] || quote[name])
}

/** Nothing of a reply is used unless 1Click has signed it, it answers this request, and its amounts pass the bounds. */
export function verifyQuote(
  reply: SignedQuote,
  request: BridgeRequest,
  { deadline, publicKey, now }: { deadline: number; publicKey: string; now: number },
): QuoteVerdict {
  const unverified = (field: string): QuoteVerdict => ({ kind: 'unverified', field })
  if (!isQuoteSigned(reply, publicKey)) return unverified('signature')
  const changed = findChangedField(reply, request, deadline)
  if (changed) return unverified(changed)
  if ((time.safeParse(reply.timestamp).data ?? 0) < now - MAX_AGE_MS) return unverified('timestamp')
  const parsed = quoteSchema.safeParse(reply.quote)
  if (!parsed.success) return unverified(String(parsed.error.issues[0]?.path[0]))

  const { depositAddress, amountIn, minAmountIn, amountOut, minAmountOut, ...rest } = parsed.data
  const inactiveAt = rest.deadline ?? deadline
  const par = request.amount / unitsPerMillionth(request)
  if (!hasAddressShape(request.network, depositAddress)) return unverified('depositAddress')
  if (inactiveAt < now + LEAST_TIME_LEFT_MS) return unverified('deadline')
  if (amountIn !== request.amount) return unverified('amountIn')
  if (minAmountIn === 0n || minAmountIn > amountIn) return unverified('minAmountIn')
  if (amountOut === 0n || amountOut * 100n > par * (100n + MAX_GAIN_PERCENT)) return unverified('amountOut')

  // The fee is worked out from the signed amounts, so it includes any that the reply does not own up to.
  const fee = max(par - amountOut, 0n)
  const most = MAX_FEE.fixed + (par * MAX_FEE.percent) / 100n
  if (fee > most) return { kind: 'too-dear', fee, most }
  if (minAmountOut > amountOut || minAmountOut * 100n < amountOut * (100n - MAX_SHORTFALL_PERCENT))
    return unverified('minAmountOut')
  return {
    kind: 'quoted',
    quote: {
      ...request,
      depositAddress,
      memo: rest.depositMemo || null,
      minAmountIn,
      refundFee: rest.refundFee ?? null,
      amountOut,
      minAmountOut,
      fee,
      deadline: Math.min(deadline, inactiveAt),
      inactiveAt,
      estimateSeconds: rest.timeEstimate,
      signedReply: JSON.stringify(reply),
    },
  }
}
