import type { Address, Hex } from 'viem'
import { z } from 'zod'
import { usdt } from '../domain/amount.js'
import type { Order } from '../domain/order.js'
import type { Selection } from '../domain/slip.js'
import { type JsonReply, parseReply, requestJson, unlessDown } from './http.js'
import { orderPath, wireSelections } from './typed-order.js'
import { decimal, ENVIRONMENT, hash, title, uint } from './wire.js'

export const AZURO_API_URL = 'https://api.onchainfeed.org/api/v1/public'

/** What Azuro says of an order. Only the chain can say that it is placed. */
export type OrderReport =
  | { kind: 'held'; hash: Hex | undefined; familiar: boolean }
  | { kind: 'refused'; code: string; message: string }
  | { kind: 'absent' | 'silent' }

export interface StakeLimits {
  min: bigint
  /** Zero while the market is suspended. */
  max: bigint
}

export interface Orders {
  relayerFee(): Promise<bigint>
  stakeLimits(selections: Selection[], wallet: Address): Promise<StakeLimits>
  post(order: Order, body: string): Promise<OrderReport>
  get(bettor: Address, nonce: bigint): Promise<OrderReport>
}

const FAMILIAR_STATES = [
  'Created',
  'Placed',
  'Sent',
  'Accepted',
  'Settled',
  'PendingCancel',
  'CancelFailed',
  'Canceled',
]

/** Statuses with which a server turns a request down. 408, 409 and 429 leave the order's fate open. */
export const REFUSING_STATUSES = [400, 403, 404, 422]

const words = title.catch(undefined)

const orderReply = z.object({
  state: words,
  txHash: hash.nullish().catch(undefined),
  error: words,
  errorMessage: words,
  message: words,
})

const limitsReply = z.object({ response: z.object({ minBet: decimal.nullish(), maxBet: decimal }) })

export function createOrders(baseUrl: string): Orders {
  return {
    async relayerFee() {
      const reply = await requestJson(`${baseUrl}/bet/gas-info?environment=${ENVIRONMENT}`)
      return parseReply('gas-info', reply, z.object({ relayerFeeAmount: uint })).relayerFeeAmount
    },
    async stakeLimits(selections, wallet) {
      const body = { environment: ENVIRONMENT, bets: wireSelections(selections), wallet }
      const { response } = parseReply(
        'calculation',
        await requestJson(`${baseUrl}/bet/calculation`, body),
        limitsReply,
      )
      return { min: usdt(response.minBet ?? '0'), max: usdt(response.maxBet) }
    },
    async post(order, body) {
      const reply = await requestJson(`${baseUrl}${orderPath(order)}`, body).catch(unlessDown)
      return reply ? reportOf(reply, REFUSING_STATUSES.includes(reply.status)) : { kind: 'silent' }
    },
    async get(bettor, nonce) {
      const reply = await requestJson(`${baseUrl}/bet/orders/${bettor.toLowerCase()}_${nonce}`).catch(
        unlessDown,
      )
      if (reply?.status === 404) return { kind: 'absent' }
      return reply ? reportOf(reply, false) : { kind: 'silent' }
    },
  }
}

function reportOf(reply: JsonReply, turnedDown: boolean): OrderReport {
  const order = orderReply.safeParse(reply.body).data
  if (!order || (reply.status >= 300 && !turnedDown)) return { kind: 'silent' }
  const message = order.errorMessage ?? order.message
  // An order cancelled after its transaction went out may be a void bet, so its hash is followed instead.
  const ended = order.state === 'Rejected' || (order.state === 'Canceled' && !order.txHash)
  if (ended || (turnedDown && (order.error || message))) {
    return { kind: 'refused', code: order.error ?? order.state ?? 'Other', message: message ?? '' }
  }
  if (turnedDown || !order.state) return { kind: 'silent' }
  return { kind: 'held', hash: order.txHash ?? undefined, familiar: FAMILIAR_STATES.includes(order.state) }
}
