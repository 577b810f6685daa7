import type { Hex } from 'viem'
import { z } from 'zod'
import { usdt } from '../../domain/amount.js'
import {
  BRIDGE_ASSETS,
  type BridgeAsset,
  DESTINATION_ASSET,
  unitsPerMillionth,
} from '../../domain/bridge-assets.js'
import type { BridgeQuote, BridgeRequest } from '../../domain/bridge-deposit.js'
import { createCache } from '../cache.js'
import { type HttpClient, parseReply } from '../http-client.js'
import { hash, optional, uint, words } from '../schemas.js'
import { isQuoteSigned } from './quote-signature.js'
import { buildQuoteRequest, type QuoteVerdict, verifyQuote } from './verify-quote.js'

/** A quote waits for solvers to bid. */
const TIMEOUT_MS = 15_000

const TOKENS_FRESH_MS = 10 * 60_000

/** How long a player has to send the money. It allows for an exchange's withdrawal queue. */
const DEPOSIT_WINDOW_MS = 2 * 3_600_000

/** Each costs a request to Polygon, and a real deposit has one. */
const MAX_PAYOUT_HASHES = 5

const fields = z.record(z.string(), z.unknown())
const signedQuoteSchema = z.looseObject({
  quoteRequest: fields,
  quote: fields,
  timestamp: z.string(),
  signature: z.string().max(120).catch(''),
})

const tokensSchema = z.array(z.object({ assetId: z.string(), decimals: z.number() }).nullable().catch(null))

const optionalAmount = optional(uint)
const statusSchema = z.object({
  status: z.enum([
    'PENDING_DEPOSIT',
    'KNOWN_DEPOSIT_TX',
    'INCOMPLETE_DEPOSIT',
    'PROCESSING',
    'SUCCESS',
    'REFUNDED',
    'FAILED',
  ]),
  swapDetails: z
    .object({
      depositedAmount: optionalAmount,
      refundedAmount: optionalAmount,
      amountOut: optionalAmount,
      destinationChainTxHashes: z.array(z.object({ hash }).nullable().catch(null)).catch([]),
    })
    .nullish(),
})

/** None of this is signed. */
export interface DepositStatus {
  status: z.output<typeof statusSchema>['status']
  deposited: bigint | undefined
  refunded: bigint | undefined
  paidOut: bigint | undefined
  /** The transactions on Polygon that are said to pay the recipient. */
  payoutHashes: Hex[]
}

export type QuoteOutcome =
  | QuoteVerdict
  /** `least` is in the asset's base units. */
  | { kind: 'below-minimum'; least: bigint }
  | { kind: 'declined'; reason: string | undefined }

/** NEAR Intents' 1Click, which gives an address on another network and pays what is sent there out on Polygon. */
export interface OneClick {
  /** The pinned assets that its list has, with the same decimals. None if it lacks USDT on Polygon. */
  listAssets(): Promise<BridgeAsset[]>
  quote(request: BridgeRequest): Promise<QuoteOutcome>
  /** Asks for a quote that has no address, and says whether its signature holds. */
  checkSignature(request: BridgeRequest): Promise<boolean>
  readStatus(quote: Pick<BridgeQuote, 'depositAddress' | 'memo'>): Promise<DepositStatus>
}

/** 1Click gives a minimum only in the words of its refusal: in base units for a bridge's, and in dollars for its own. */
function parseMinimum(reason: string, request: BridgeRequest): bigint | undefined {
  const units = /try at least (\d{1,40})(?![\d.,]*\d)/.exec(reason)?.[1]
  if (units) return BigInt(units)
  const dollars = /minimum swap amount is \$(\d[\d,]{0,12})/.exec(reason)?.[1]
  return dollars ? usdt(dollars.replaceAll(',', '')) * unitsPerMillionth(request) : undefined
}

export function connectOneClick(
  http: HttpClient,
  { url, apiKey, publicKey }: { url: string; apiKey: string; publicKey: string },
  now: () => number,
): OneClick {
  const service = http.service('1Click', { timeoutMs: TIMEOUT_MS })
  const call = (path: string, body?: object) =>
    service.json(`${url}/v0/${path}`, body, { headers: { authorization: `Bearer ${apiKey}` } })
  const assets = createCache<BridgeAsset[]>({ max: 1, freshMs: () => TOKENS_FRESH_MS, now })
  const nextDeadline = (): number => Math.ceil((now() + DEPOSIT_WINDOW_MS) / 60_000) * 60_000

  async function loadAssets(): Promise<BridgeAsset[]> {
    const listed = parseReply('tokens', await call('tokens'), tokensSchema)
    const isListed = ({ assetId, decimals }: typeof DESTINATION_ASSET): boolean =>
      listed.some((row) => row?.assetId === assetId && row.decimals === decimals)
    return isListed(DESTINATION_ASSET) ? BRIDGE_ASSETS.filter(isListed) : []
  }

  return {
    listAssets: async () => (await assets.get('tokens', loadAssets)).value,
    async quote(request) {
      const deadline = nextDeadline()
      const reply = await call('quote', buildQuoteRequest(request, deadline))
      if (reply.status === 400) {
        const reason = z.object({ message: words }).safeParse(reply.body).data?.message
        const least = parseMinimum(reason ?? '', request)
        return least && least > request.amount
          ? { kind: 'below-minimum', least }
          : { kind: 'declined', reason }
      }
      return verifyQuote(parseReply('quote', reply, signedQuoteSchema), request, {
        deadline,
        publicKey,
        now: now(),
      })
    },
    async checkSignature(request) {
      const reply = await call('quote', { ...buildQuoteRequest(request, nextDeadline()), dry: true })
      return isQuoteSigned(parseReply('quote', reply, signedQuoteSchema), publicKey)
    },
    async readStatus({ depositAddress, memo }) {
      const query = new URLSearchParams({ depositAddress, ...(memo && { depositMemo: memo }) })
      const { status, swapDetails } = parseReply('status', await call(`status?${query}`), statusSchema)
      const hashes = swapDetails?.destinationChainTxHashes.flatMap((row) => row?.hash ?? []) ?? []
      return {
        status,
        deposited: swapDetails?.depositedAmount,
        refunded: swapDetails?.refundedAmount,
        paidOut: swapDetails?.amountOut,
        payoutHashes: hashes.slice(0, MAX_PAYOUT_HASHES),
      }
    },
  }
}
