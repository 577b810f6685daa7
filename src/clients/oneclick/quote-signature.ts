import { createHash, createPublicKey, verify } from 'node:crypto'
import * as Base58 from 'ox/Base58'

type Fields = Record<string, unknown>

export interface SignedQuote {
  quoteRequest: Fields
  quote: Fields
  timestamp: string
  signature: string
}

/*
 * The fields that 1Click signs. An optional one is left out when it is empty or zero. The request's `appFees` is in
 * none of these lists, so it proves nothing.
 */
const REQUEST_FIELDS = [
  'dry',
  'swapType',
  'slippageTolerance',
  'originAsset',
  'depositType',
  'destinationAsset',
  'amount',
  'refundTo',
  'refundType',
  'recipient',
  'recipientType',
  'deadline',
]
const QUOTE_FIELDS = [
  'amountIn',
  'amountInFormatted',
  'amountInUsd',
  'minAmountIn',
  'amountOut',
  'amountOutFormatted',
  'amountOutUsd',
  'minAmountOut',
]

/** Each of these would send the money somewhere other than straight to the recipient. */
export const REROUTING_FIELDS = ['virtualChainRecipient', 'virtualChainRefundRecipient', 'customRecipientMsg']

const OPTIONAL_REQUEST_FIELDS = ['quoteWaitingTimeMs', 'referral', ...REROUTING_FIELDS]

/** A dry quote has none of these. */
const OPTIONAL_QUOTE_FIELDS = [
  'depositAddress',
  'depositMemo',
  'deadline',
  'timeWhenInactive',
  'timeEstimate',
  'refundFee',
  'withdrawFee',
  ...REROUTING_FIELDS,
]

function pick(from: Fields, required: readonly string[], optional: readonly string[]): Fields {
  return Object.fromEntries([
    ...required.map((name) => [name, from[name]]),
    ...optional.map((name) => [name, from[name] || undefined]),
  ])
}

const decodeBase58 = (text: string): Buffer => Buffer.from(Base58.toBytes(text.replace(/^ed25519:/, '')))

/** The quote's fields replace the request's, so the deadline that a real quote echoes in its request is not signed. */
function buildSignedText({ quoteRequest, quote, timestamp }: SignedQuote): string {
  const fields = {
    ...pick(quoteRequest, REQUEST_FIELDS, OPTIONAL_REQUEST_FIELDS),
    ...pick(quote, QUOTE_FIELDS, quoteRequest.dry ? [] : OPTIONAL_QUOTE_FIELDS),
    timestamp,
  }
  const json = JSON.stringify(fields, Object.keys(fields).sort())
  return Base58.fromBytes(createHash('sha256').update(json).digest())
}

/** `publicKey` is an Ed25519 key in base58. A signature or key that cannot be decoded does not hold. */
export function isQuoteSigned(reply: SignedQuote, publicKey: string): boolean {
  try {
    const x = decodeBase58(publicKey).toString('base64url')
    const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } })
    return verify(null, Buffer.from(buildSignedText(reply)), key, decodeBase58(reply.signature))
  } catch {
    return false
  }
}
