import type { Address, Hex } from 'viem'
import { z } from 'zod'
import { usdt } from '../../domain/amount.js'
import { type Order, rejectionCause } from '../../domain/order.js'
import { unlessDown } from '../../domain/service-error.js'
import type { Selection } from '../../domain/slip.js'
import type { HttpClient } from '../http-client.js'
import { type JsonReply, parseReply } from '../http-client.js'
import { decimal, hash, uint, words } from '../schemas.js'
import { AZURO, ENVIRONMENT } from './names.js'
import type { Outage } from './outage.js'
import { orderPath, wireSelections } from './typed-order.js'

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

/** Statuses with which a server turns a request down. 408 and 429 leave its fate open. */
const REFUSING_STATUSES = [400, 403, 404, 422]

/** Words that say that the server has the request already. "Game already started" does not. */
const REPEAT =
  /already\W*(been )?(exist|used|placed|created|sent|submitted|received|accepted|processed|in progress)|duplicate/i

const orderReply = z.object({
  state: words,
  txHash: hash.nullish().catch(undefined),
  error: words,
  errorMessage: words,
  message: words,
})

const limitsReply = z.object({ response: z.object({ minBet: decimal.nullish(), maxBet: decimal }) })

/** Azuro refuses with 409 too. But a 409 may also mean that it has the request already, so the words must be known. */
export function isTurnedDown({ status, body }: JsonReply): boolean {
  if (status !== 409) return REFUSING_STATUSES.includes(status)
  const { error, errorMessage, message } = orderReply.safeParse(body).data ?? {}
  const said = [error, errorMessage, message].join(' ')
  return !REPEAT.test(said) && (error === 'Other' || rejectionCause(said) !== undefined)
}

/** `outage` watches the requests for stake limits, since every bet card begins with one. */
export function createOrders(http: HttpClient, baseUrl: string, outage?: Outage): Orders {
  const service = http.service(AZURO)
  async function stakeLimits(selections: Selection[], wallet: Address): Promise<StakeLimits> {
    const body = { environment: ENVIRONMENT, bets: wireSelections(selections), wallet }
    const reply = await service.json(`${baseUrl}/bet/calculation`, body)
    if (reply.status === 409 || orderReply.safeParse(reply.body).data?.error === 'BadData')
      return { min: 0n, max: 0n }
    const { response } = parseReply('calculation', reply, limitsReply)
    return { min: usdt(response.minBet ?? '0'), max: usdt(response.maxBet) }
  }

  return {
    async relayerFee() {
      const reply = await service.json(`${baseUrl}/bet/gas-info?environment=${ENVIRONMENT}`)
      return parseReply('gas-info', reply, z.object({ relayerFeeAmount: uint })).relayerFeeAmount
    },
    stakeLimits: (...query) => outage?.watch(stakeLimits(...query)) ?? stakeLimits(...query),
    async post(order, body) {
      const reply = await service.json(`${baseUrl}${orderPath(order)}`, body).catch(unlessDown)
      return reply ? parseOrderReport(reply, isTurnedDown(reply)) : { kind: 'silent' }
    },
    async get(bettor, nonce) {
      const reply = await service
        .json(`${baseUrl}/bet/orders/${bettor.toLowerCase()}_${nonce}`)
        .catch(unlessDown)
      if (reply?.status === 404) return { kind: 'absent' }
      return reply ? parseOrderReport(reply, false) : { kind: 'silent' }
    },
  }
}

function parseOrderReport(reply: JsonReply, turnedDown: boolean): OrderReport {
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
