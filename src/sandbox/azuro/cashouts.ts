import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Address, encodeFunctionData, type Hex } from 'viem'
import { abi } from '../chain/abi.js'
import { CASHOUT, OPERATOR } from '../chain/addresses.js'
import type { Chain } from '../chain/chain.js'
import {
  type CashoutOffer,
  type Consent,
  isAcceptedByOwner,
  type Price,
  priceCashout,
  purchase,
} from './cashout-offer.js'
import type { Catalogue } from './catalogue.js'
import type { Ledger } from './ledger.js'
import { EVEN } from './odds.js'
import { ENVIRONMENT } from './shapes.js'

/** `hold` waits unsent for a release, and `revert` waits for one with a reverted transaction. */
export type CashoutFate = 'hold' | 'revert' | 'vanish' | { reject: string }

type State = 'OPEN' | 'PROCESSING' | 'ACCEPTED' | 'REJECTED'
export type CashoutOrder = { id: string; state: State; txHash?: Hex; errorMessage?: string }
export type Calculation = CashoutOffer & { calculationId: string }

export type ReceivedCashout = {
  id: string
  owner: Address
  betId: string
  posts: number
  /** Undefined when the API does not know the order: it vanished, or was refused with a 400. */
  state: State | undefined
}

/** One quote, and what has become of the order that accepts it. */
type Deal = { offer: CashoutOffer; orderId: string; posts: number; vanished: boolean }

const API_WINDOW_SECONDS = 60
const CHAIN_WINDOW_SECONDS = 120

/** Quotes cash-outs and carries them to the chain, or to the fate that a test has scripted. */
export class Cashouts {
  /** While false, every route under /cashout answers 404, as Azuro's were last seen to. */
  enabled = true
  #stakeCutPercent = 0n
  /** A calculation's id names only the owner and the bet, so a new quote replaces the one before. */
  readonly #quoted = new Map<string, Deal>()
  readonly #received = new Set<Deal>()
  readonly #orders = new Map<string, CashoutOrder>()
  readonly #fates: CashoutFate[] = []
  readonly #held: (() => void)[] = []

  constructor(
    private readonly chain: Chain,
    private readonly catalogue: Catalogue,
    private readonly ledger: Ledger,
    private readonly delayMs: number,
  ) {}

  script(...fates: CashoutFate[]): void {
    this.#fates.push(...fates)
  }

  /** Has offers made, and paid, on the stake less this many percent. */
  async cutStakes(percent: bigint): Promise<void> {
    const data = encodeFunctionData({ abi, functionName: 'setStakeCut', args: [percent] })
    await this.chain.transact({ from: OPERATOR, to: CASHOUT, data })
    this.#stakeCutPercent = percent
  }

  /** The reply to get-available, for one condition. */
  availability(conditionId: string): object {
    const offers = (this.catalogue.condition(conditionId)?.outcomes ?? [])
      .flatMap(({ outcomeId }) => this.catalogue.offer({ conditionId, outcomeId }) ?? [])
      .filter((offer) => this.catalogue.isBettable(offer))
    const outcomes = offers.map(({ outcome }) => ({
      outcomeId: Number(outcome.outcomeId),
      price: outcome.odds,
    }))
    return { conditionId, available: outcomes.length > 0, outcomes }
  }

  release(): void {
    for (const release of this.#held.splice(0)) release()
  }

  received(): ReceivedCashout[] {
    return [...this.#received].map(({ orderId: id, offer, posts }) => ({
      id,
      owner: offer.owner,
      betId: String(offer.betId),
      posts,
      state: this.#orders.get(id)?.state,
    }))
  }

  find(id: string): CashoutOrder | undefined {
    return this.#orders.get(id)
  }

  /** The owner is in lower case. */
  quote(owner: Address, betId: bigint): Calculation | undefined {
    const price = this.#price(owner, betId)
    if (!price) return undefined
    const { clock } = this.chain
    const offer: CashoutOffer = {
      ...price,
      owner,
      betId,
      expiredAt: clock.seconds() + CHAIN_WINDOW_SECONDS,
      approveExpiredAt: clock.now() + API_WINDOW_SECONDS * 1000,
    }
    const calculationId = `${ENVIRONMENT}_${owner}_${betId}`
    this.#quoted.set(calculationId, { offer, orderId: randomUUID(), posts: 0, vanished: false })
    return { ...offer, calculationId }
  }

  /** A refusal returned from here leaves no order behind. */
  async create(calculationId: string, consent: Consent): Promise<CashoutOrder | { refused: string }> {
    const deal = this.#quoted.get(calculationId)
    if (!deal) return { refused: 'Calculation not found' }
    const accepted = await isAcceptedByOwner(this.chain.rpc, deal.offer, consent)
    // Nothing is awaited from here on: two POSTs of one calculation cannot both pass, and a listed one can be released.
    deal.posts++
    this.#received.add(deal)

    if (!accepted) return { refused: 'Signature is not verified' }
    if (this.#orders.has(deal.orderId)) return { refused: 'Cashout already exists' }
    if (this.chain.clock.now() >= deal.offer.approveExpiredAt) return { refused: 'Calculation expired' }

    const order: CashoutOrder = { id: deal.orderId, state: 'OPEN' }
    const fate = deal.vanished ? 'vanish' : this.#fates.shift()
    deal.vanished = fate === 'vanish'
    if (deal.vanished) return order
    this.#orders.set(order.id, order)
    this.#relay(order, deal.offer, consent, fate).catch((error: Error) => reject(order, error.message))
    return order
  }

  async #relay(
    order: CashoutOrder,
    offer: CashoutOffer,
    consent: Consent,
    fate: CashoutFate | undefined,
  ): Promise<void> {
    // Joins the queue at once, so that a release which comes early still counts.
    const released = (fate === 'hold' || fate === 'revert') && new Promise<void>((go) => this.#held.push(go))
    await sleep(this.delayMs / 3)
    order.state = 'PROCESSING'
    await sleep(this.delayMs / 3)
    if (fate === 'hold') await released
    if (typeof fate === 'object') return reject(order, fate.reject)

    const price = this.#price(offer.owner, offer.betId)
    if (!price) return reject(order, 'Cashout is not available')
    if (price.odds < offer.odds) return reject(order, 'Real odds less than min odds')
    // The contract refuses odds below the signed ones, which makes a scripted revert a real one.
    const call = purchase(offer, consent, fate === 'revert' ? 0n : price.odds)
    const txHash = await this.chain.send(call)
    order.txHash = txHash
    await sleep(this.delayMs / 3)
    await this.chain.confirm(txHash, call).finally(() => released)
    order.state = 'ACCEPTED'
  }

  #price(owner: Address, betId: bigint): (Price & { amount: bigint }) | undefined {
    const bet = this.ledger.bet(betId)
    if (bet?.owner !== owner) return undefined
    const price = priceCashout(bet, this.catalogue)
    const stake = (bet.amount * (100n - this.#stakeCutPercent)) / 100n
    return price && { ...price, amount: (stake * price.odds) / EVEN }
  }
}

function reject(order: CashoutOrder, errorMessage: string): void {
  order.state = 'REJECTED'
  order.errorMessage = errorMessage
}
