import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { CHAIN_ID, CORE } from '../../chain/contracts.js'
import type { Choice, Order } from '../../domain/order.js'
import { cleanText } from '../../domain/text.js'
import { address, id, uint } from '../schemas.js'
import { ENVIRONMENT } from './names.js'
import { AZURO_API_URL } from './orders.js'
import { isCombo, ORDER_DOMAIN, orderPath, orderPrimaryType, orderTypes } from './typed-order.js'

export const MAX_EXPIRY_MS = 65 * 60_000

/** The most that Azuro documents. */
const MAX_ATTENTION_LENGTH = 160

export interface Bounds {
  maxFee: bigint
  /** Unix milliseconds. */
  now: number
  /** Where this bot posts orders. Pinwin may name that or Azuro's public address, and is obeyed in neither case. */
  apiUrl: string
}

export type Verdict<T> = { kind: 'verified'; value: T } | { kind: 'mismatch'; field: string }

export const exactly = <T>(schema: z.ZodType<T>, expected: T): z.ZodType<T> =>
  schema.refine((value) => isDeepStrictEqual(value, expected))

export function toVerdict<T>(result: z.ZodSafeParseResult<T>): Verdict<T> {
  if (result.success) return { kind: 'verified', value: result.data }
  return { kind: 'mismatch', field: result.error.issues[0]?.path.join('.') || 'payload' }
}

/**
 * Checks Pinwin's payload against what the player chose. The schema is the rule: every field equals the choice
 * or a pinned value, or passes a bound, in both forms. Only the values that pass are kept.
 */
export function verifyOrder(payload: unknown, choice: Choice, bounds: Bounds): Verdict<Order> {
  const form = formSchema(choice, bounds)
  const urls = [bounds.apiUrl, AZURO_API_URL].map((base) => `${base}${orderPath(choice)}`.toLowerCase())
  const schema = z.object({
    signableClientBetData: form,
    apiClientBetData: form,
    domain: z.object({
      name: z.literal(ORDER_DOMAIN.name),
      version: z.literal(ORDER_DOMAIN.version),
      chainId: exactly(uint, BigInt(CHAIN_ID)),
      verifyingContract: exactly(address, CORE),
      salt: z.undefined().optional(),
    }),
    types: typesSchema(choice),
    primaryType: z.literal(orderPrimaryType(choice)).optional(),
    apiUrl: z.string().refine((url) => urls.includes(url.toLowerCase().replace(/\/$/, ''))),
    environment: z.literal(ENVIRONMENT),
  })
  const verdict = toVerdict(schema.safeParse(payload))
  if (verdict.kind === 'mismatch') return verdict

  // The bounded fields are Pinwin's to choose, but it must choose the same in both forms.
  const { signableClientBetData: signable, apiClientBetData: posted } = verdict.value
  if (posted.nonce !== signable.nonce) return { kind: 'mismatch', field: 'apiClientBetData.nonce' }
  for (const key of Object.keys(signable.clientData) as (keyof Order['clientData'])[]) {
    if (posted.clientData[key] !== signable.clientData[key]) {
      return { kind: 'mismatch', field: `apiClientBetData.clientData.${key}` }
    }
  }
  return { kind: 'verified', value: { ...choice, ...signable } }
}

function formSchema(choice: Choice, bounds: Bounds): z.ZodType<Pick<Order, 'clientData' | 'nonce'>> {
  const clientData = z.object({
    // It is shown on the card as it is signed, so it may hold nothing that the card would drop.
    attention: z
      .string()
      .max(MAX_ATTENTION_LENGTH)
      .refine((text) => cleanText(text) === text.replace(/\s+/g, ' ').trim()),
    affiliate: address,
    core: exactly(address, CORE),
    expiresAt: uint.refine((seconds) => {
      const left = Number(seconds) * 1000 - bounds.now
      return left > 0 && left <= MAX_EXPIRY_MS
    }),
    chainId: exactly(uint, BigInt(CHAIN_ID)),
    relayerFeeAmount: uint.refine((fee) => fee <= bounds.maxFee),
    isFeeSponsored: z.boolean(),
    isBetSponsored: z.literal(false),
    isSponsoredBetReturnable: z.literal(false),
  })
  const terms = {
    amount: exactly(uint, choice.amount),
    minOdds: exactly(uint, choice.minOdds),
    nonce: uint.refine((nonce) => nonce < 2n ** 256n),
  }
  const parts = choice.selections.map(({ conditionId, outcomeId }) =>
    z.object({ conditionId: exactly(id, conditionId), outcomeId: exactly(id, outcomeId) }),
  )
  const [first, ...rest] = parts
  if (!first) throw new RangeError('An order needs a selection')
  if (isCombo(choice)) {
    return z
      .object({ clientData, ...terms, bets: z.tuple([first, ...rest]) })
      .transform((form) => ({ clientData: form.clientData, nonce: form.nonce }))
  }

  // Pinwin's guide spells a single as `bet`, Azuro's types as `bets`. The contract charges every entry of `bets`.
  const bet = first.extend(terms)
  return z
    .object({ clientData, bet: bet.optional(), bets: z.tuple([bet]).optional() })
    .transform((form, context) => {
      const nonces = new Set([form.bet, ...(form.bets ?? [])].flatMap((entry) => entry?.nonce ?? []))
      const [nonce] = nonces
      if (nonce !== undefined && nonces.size === 1) return { clientData: form.clientData, nonce }
      context.addIssue({ code: 'custom', path: ['bets'] })
      return z.NEVER
    })
}

function typesSchema(choice: Choice): z.ZodType {
  const type = z.array(z.object({ name: z.string(), type: z.string() }))
  const pinned = Object.entries(orderTypes(choice)).map(([name, list]) => [name, exactly(type, list)])
  return z.strictObject({ ...Object.fromEntries(pinned), EIP712Domain: type.optional() })
}
