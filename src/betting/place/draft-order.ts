import type { Address } from 'viem'
import { CHAIN_ID, CORE } from '../../chain/contracts.js'
import { type Verdict, verifyOrder } from '../../clients/azuro/verify-order.js'
import type { Choice, Order, Source } from '../../domain/order.js'
import type { BettingDeps } from '../deps.js'

/** As in Azuro's SDK. It covers the card's two minutes and the two allowed for signing. */
const ORDER_LIFE_SECONDS = 300

const ATTENTION = 'I agree to place this bet on Azuro Protocol'

export interface Draft {
  order: Order
  source: Source
}

export type Drafted = Verdict<Draft> | { kind: 'fee-too-high'; fee: bigint; cap: bigint }

export interface DraftRequest {
  choice: Choice
  bettor: Address
  /** The bet's position on its card. It gives each of a card's bets a different nonce. */
  position: number
  /** If set, the order is built locally for this reason, and Pinwin is not asked. */
  skipPinwin: Source | undefined
}

/** Returns Pinwin's order if it verifies, or our own if Pinwin gives none. One that fails to verify is refused. */
export async function draftOrder(deps: BettingDeps, request: DraftRequest): Promise<Drafted> {
  const { settings } = deps
  if (settings.orderSource === 'direct') return buildOrder(deps, request, 'direct')
  if (request.skipPinwin) return buildOrder(deps, request, request.skipPinwin)
  const reply = await deps.pinwin.bet(request.choice)
  if (reply.kind !== 'payload') return buildOrder(deps, request, reply.kind)
  const bounds = { maxFee: settings.maxRelayerFee, now: deps.now(), apiUrl: settings.azuroApiUrl }
  const verdict = verifyOrder(reply.payload, request.choice, bounds)
  return verdict.kind === 'mismatch'
    ? verdict
    : { kind: 'verified', value: { order: verdict.value, source: 'pinwin' } }
}

async function buildOrder(deps: BettingDeps, request: DraftRequest, source: Source): Promise<Drafted> {
  const { settings } = deps
  const now = deps.now()
  const fee = await deps.orderApi.relayerFee()
  if (fee > settings.maxRelayerFee) return { kind: 'fee-too-high', fee, cap: settings.maxRelayerFee }
  const order: Order = {
    ...request.choice,
    // Azuro asks for nonces that are unique and rising. Real bets use milliseconds or microseconds.
    nonce: BigInt(Math.floor(now)) * 1000n + BigInt(request.position),
    clientData: {
      attention: ATTENTION,
      affiliate: settings.affiliate ?? request.bettor,
      core: CORE,
      expiresAt: BigInt(Math.floor(now / 1000) + ORDER_LIFE_SECONDS),
      chainId: BigInt(CHAIN_ID),
      relayerFeeAmount: fee,
      isFeeSponsored: false,
      isBetSponsored: false,
      isSponsoredBetReturnable: false,
    },
  }
  return { kind: 'verified', value: { order, source } }
}
