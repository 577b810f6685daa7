import type { Address, Hex, TypedDataDefinition } from 'viem'
import { z } from 'zod'
import { CASHOUT, CHAIN_ID, CORE } from '../../chain/contracts.js'
import { usdt } from '../../domain/amount.js'
import type { CashoutOrder } from '../../domain/cashout.js'
import { unlessDown } from '../../domain/service-error.js'
import type { Selection } from '../../domain/slip.js'
import type { HttpClient } from '../http-client.js'
import { type JsonReply, parseReply } from '../http-client.js'
import { address, decimal, id, odds, uint, words } from '../schemas.js'
import { AZURO, ENVIRONMENT } from './names.js'
import { isTurnedDown } from './orders.js'
import { members } from './typed-order.js'

export const CASHOUT_URL_PATH = '/cashout/create'

const offerReply = z.object({
  calculationId: z.string().max(200),
  owner: address,
  betId: z
    .string()
    .or(id)
    .transform((value) => value.split('_').at(-1)),
  cashoutAmount: decimal.transform(usdt),
  cashoutOdds: odds,
  /** Seconds, and signed as it is. */
  expiredAt: uint,
  /** Milliseconds. */
  approveExpiredAt: id.transform(Number),
})

const availabilityReply = z.object({
  availables: z.array(
    z.object({
      conditionId: id,
      available: z.boolean(),
      outcomes: z.array(z.object({ outcomeId: id })).catch([]),
    }),
  ),
})

const statusReply = z.object({ id: words, state: words, errorMessage: words, message: words })

export type CashoutOffer = z.infer<typeof offerReply>

export type CashoutReport =
  { kind: 'held'; id: string } | { kind: 'refused'; message: string } | { kind: 'silent' }

export interface CashoutApi {
  /**
   * Whether Azuro buys back bets on all of these. It throws ServiceError with status 404 where cash-out is not served.
   */
  isAvailable(selections: readonly Selection[]): Promise<boolean>
  /** Undefined when Azuro makes no offer. A new offer for a bet replaces the one before it. */
  offer(owner: Address, betId: string): Promise<CashoutOffer | undefined>
  post(body: string): Promise<CashoutReport>
  get(id: string): Promise<CashoutReport>
}

export function typedCashout({
  attention,
  betId,
  minOdds,
  expiresAt,
}: CashoutOrder): TypedDataDefinition<Record<string, unknown>, string> {
  return {
    domain: { name: 'Cash Out', version: '1.0.0', chainId: CHAIN_ID, verifyingContract: CASHOUT },
    types: {
      CashOutOrder: members('string attention', 'uint256 chainId', 'CashOutItem[] items', 'uint64 expiresAt'),
      CashOutItem: members('uint256 betId', 'address bettingContract', 'uint64 minOdds'),
    },
    primaryType: 'CashOutOrder',
    message: {
      attention,
      chainId: BigInt(CHAIN_ID),
      items: [{ betId: BigInt(betId), bettingContract: CORE, minOdds }],
      expiresAt,
    },
  }
}

/** The exact bytes to post. */
export function cashoutBody(calculationId: string, { attention }: CashoutOrder, ownerSignature: Hex): string {
  const signature = {
    verifyingContract: CASHOUT,
    bettingContract: CORE,
    attention,
    chainId: CHAIN_ID,
    ownerSignature,
  }
  return JSON.stringify({ calculationId, signature })
}

export function createCashoutApi(http: HttpClient, baseUrl: string): CashoutApi {
  const service = http.service(AZURO)
  return {
    async isAvailable(selections) {
      const conditionIds = selections.map((selection) => selection.conditionId)
      const reply = await service.json(`${baseUrl}/cashout/get-available`, { conditionIds })
      const { availables } = parseReply('get-available', reply, availabilityReply)
      return selections.every(({ conditionId, outcomeId }) => {
        const entry = availables.find((candidate) => candidate.conditionId === conditionId)
        return entry?.available && entry.outcomes.some((outcome) => outcome.outcomeId === outcomeId)
      })
    },
    async offer(owner, betId) {
      const body = { environment: ENVIRONMENT, owner, betId: `${CORE.toLowerCase()}_${betId}` }
      const reply = await service.json(`${baseUrl}/cashout/get-calculation`, body)
      return reply.status === 404 ? undefined : parseReply('get-calculation', reply, offerReply)
    },
    async post(body) {
      const reply = await service.json(`${baseUrl}${CASHOUT_URL_PATH}`, body).catch(unlessDown)
      return parseCashoutReport(reply, reply !== undefined && isTurnedDown(reply))
    },
    async get(id) {
      return parseCashoutReport(
        await service.json(`${baseUrl}/cashout/${encodeURIComponent(id)}`).catch(unlessDown),
        false,
      )
    },
  }
}

function parseCashoutReport(reply: JsonReply | undefined, turnedDown: boolean): CashoutReport {
  const status = statusReply.safeParse(reply?.body).data
  if (status && (turnedDown || status.state === 'REJECTED')) {
    return { kind: 'refused', message: status.errorMessage ?? status.message ?? '' }
  }
  return status?.id && reply && reply.status < 300 ? { kind: 'held', id: status.id } : { kind: 'silent' }
}
