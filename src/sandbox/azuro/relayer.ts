import { setTimeout as sleep } from 'node:timers/promises'
import type { Address, Hex } from 'viem'
import type { Chain } from '../chain/chain.js'
import type { Catalogue } from './catalogue.js'
import type { Bet, Ledger, Leg } from './ledger.js'
import { EVEN, formatUsdt } from './odds.js'
import { type Refusal, review } from './order-rules.js'
import { isSignedByOwner, placement, type SignedOrder } from './signed-order.js'

/** `now` refuses in a 2xx reply, `http` in a 409 that leaves no order behind, and `late` after Placed. */
export type Fate = 'hold' | 'revert' | 'vanish' | { reject: Refusal; when: 'now' | 'http' | 'late' }

type Stage = 'Created' | 'Placed' | 'Sent' | 'Rejected'
export type OrderState = Stage | 'Accepted' | 'Settled' | 'Canceled'

export type Order = {
  id: string
  signed: SignedOrder
  stage: Stage
  createdAt: number
  updatedAt: number
  legs: Leg[]
  txHash?: Hex
  refusal?: Refusal
}

export type ReceivedOrder = {
  id: string
  bettor: Address
  nonce: string
  /** Decimal USDT. */
  amount: string
  posts: number
  /** Undefined when the API does not know the order: it vanished, or was refused with a 409. */
  state: OrderState | undefined
  /** The first POST, as it came. */
  body: unknown
}

/** Takes orders and carries them to the chain, or to the fate that a test has scripted. */
export class Relayer {
  fee = 0n
  readonly #orders = new Map<string, Order>()
  readonly #received = new Map<string, Omit<ReceivedOrder, 'state'>>()
  readonly #vanished = new Set<string>()
  readonly #fates: Fate[] = []
  readonly #held: (() => void)[] = []

  constructor(
    private readonly chain: Chain,
    private readonly catalogue: Catalogue,
    private readonly ledger: Ledger,
    private readonly delayMs: number,
  ) {}

  script(...fates: Fate[]): void {
    this.#fates.splice(0, this.#fates.length, ...fates)
  }

  release(): void {
    for (const release of this.#held.splice(0)) release()
  }

  orders(): ReceivedOrder[] {
    return [...this.#received.values()].map((received) => {
      const order = this.#orders.get(received.id)
      return { ...received, state: order && this.stateOf(order) }
    })
  }

  find(id: string): Order | undefined {
    return this.#orders.get(id)
  }

  betOf({ signed, stage }: Order): Bet | undefined {
    return stage === 'Sent' ? this.ledger.byNonce(signed.betOwner, signed.nonce) : undefined
  }

  stateOf(order: Order): OrderState {
    const bet = this.betOf(order)
    if (!bet) return order.stage
    if (!bet.settlement) return 'Accepted'
    return bet.settlement.result === 'Canceled' ? 'Canceled' : 'Settled'
  }

  /** A refusal returned from here leaves no order behind. */
  async receive(signed: SignedOrder, body: unknown): Promise<Order | Refusal> {
    const { bettor, nonce, amount } = signed
    const verdict =
      bettor === signed.betOwner &&
      (await isSignedByOwner(this.chain.rpc, signed)) &&
      (await this.#review(signed))
    // Nothing is awaited from here on: two POSTs of one order cannot both pass, and a listed order can be released.
    const id = `${bettor}_${nonce}`
    const first = { id, bettor, nonce: String(nonce), amount: formatUsdt(amount), posts: 0, body }
    const received = this.#received.get(id) ?? first
    this.#received.set(id, { ...received, posts: received.posts + 1 })

    if (!verdict) return { error: 'MessageNotVerified', errorMessage: 'Message is not verified' }
    if (this.#orders.has(id)) return { error: 'BadData', errorMessage: 'Order already exists' }

    const now = this.chain.clock.now()
    const order: Order = { id, signed, stage: 'Created', createdAt: now, updatedAt: now, legs: [] }
    const fate = this.#vanished.has(id) ? 'vanish' : this.#fates.shift()
    if (fate === 'vanish') {
      this.#vanished.add(id)
      return order
    }
    if (typeof fate === 'object' && fate.when === 'http') return fate.reject

    this.#orders.set(id, order)
    if (typeof fate === 'object' && fate.when === 'now') this.#reject(order, fate.reject)
    else if ('error' in verdict) this.#reject(order, verdict)
    else {
      order.legs = verdict
      this.#relay(order, fate).catch((error: Error) =>
        this.#reject(order, { error: 'TransactionFailed', errorMessage: error.message }),
      )
    }
    return order
  }

  async #relay(order: Order, fate: Fate | undefined): Promise<void> {
    // Joins the queue at once, so that a release which comes early still counts.
    const released = (fate === 'hold' || fate === 'revert') && new Promise<void>((go) => this.#held.push(go))
    await sleep(this.delayMs / 3)
    this.#update(order, { stage: 'Placed' })
    await sleep(this.delayMs / 3)
    if (fate === 'hold') await released
    if (typeof fate === 'object') return this.#reject(order, fate.reject)

    const verdict = await this.#review(order.signed)
    if ('error' in verdict) return this.#reject(order, verdict)
    // The contract refuses odds of 1, which makes a scripted revert a real one.
    const call = placement(
      order.signed,
      fate === 'revert' ? verdict.map((leg) => ({ ...leg, odds: EVEN })) : verdict,
    )
    const txHash = await this.chain.send(call)
    this.#update(order, { stage: 'Sent', txHash, legs: verdict })
    await sleep(this.delayMs / 3)
    await this.chain.confirm(txHash, call).finally(() => released)
  }

  async #review(signed: SignedOrder): Promise<Leg[] | Refusal> {
    const allowance = await this.chain.allowance(signed.betOwner)
    const nowSeconds = this.chain.clock.seconds()
    return review(signed, { catalogue: this.catalogue, nowSeconds, fee: this.fee, allowance })
  }

  #reject(order: Order, refusal: Refusal): void {
    this.#update(order, { stage: 'Rejected', refusal })
  }

  #update(order: Order, fields: Partial<Order>): void {
    Object.assign(order, fields, { updatedAt: this.chain.clock.now() })
  }
}
