// NEAR Intents' 1Click: its API, and what becomes of money that is sent to one of its addresses.
import { generateKeyPairSync, randomBytes, randomUUID } from 'node:crypto'
import { type Context, Hono } from 'hono'
import * as Base58 from 'ox/Base58'
import { type Address, formatUnits, type Hex, parseUnits } from 'viem'
import { acceptBody } from '../azuro/request.js'
import type { World } from '../world.js'
import { buildQuote, findFault, findToken, payoutFor, type Quote, QuoteRequest, signQuote } from './quotes.js'
import { type ListedToken, TOKENS } from './tokens.js'

/** How a deposit of enough money ends. With `hold` it stays on its way until it is paid again with another ending. */
export type Ending = 'deliver' | 'hold' | 'refund' | 'fail'

interface Swap {
  reply: Quote & { signature: string }
  token: ListedToken
  status: string
  deposited: bigint
  payout?: { hash: Hex; amount: bigint }
}

export class OneClick {
  readonly apiKey = randomBytes(24).toString('hex')
  /** Applies the minimums of $100 from Tron and $1,000 from BNB Chain. */
  temporaryMinimums = false
  /** Changes each quote before it is signed, as a service that has gone wrong would. */
  beforeSigning: ((quote: Quote) => void) | undefined
  readonly #keys = generateKeyPairSync('ed25519')
  readonly #swaps = new Map<string, Swap>()

  constructor(private readonly world: World) {}

  get publicKey(): string {
    return `ed25519:${Base58.fromBytes(this.#keys.publicKey.export({ format: 'der', type: 'spki' }).subarray(-32))}`
  }

  /** The quotes that have an address, oldest first. */
  quotes(): Swap['reply'][] {
    return [...this.#swaps.values()].map(({ reply }) => reply)
  }

  /** The token that this address waits for, if it is one of 1Click's. */
  tokenAt(depositAddress: string): ListedToken | undefined {
    return this.#swaps.get(depositAddress)?.token
  }

  /** Money reaches a deposit address. `amount` is a decimal string, and adds to what came before. */
  async pay(depositAddress: string, amount: string, ending: Ending = 'deliver'): Promise<void> {
    const swap = this.#swaps.get(depositAddress)
    if (!swap) throw new RangeError('No quote has that deposit address')
    if (swap.payout || swap.status === 'REFUNDED') throw new RangeError('That deposit has ended')
    const { quote, quoteRequest } = swap.reply
    const isLate = this.#isPastDeadline(swap) && swap.deposited < BigInt(quote.minAmountIn)
    swap.deposited += parseUnits(amount, swap.token.decimals)
    if (isLate || ending === 'refund') swap.status = 'REFUNDED'
    else if (swap.deposited < BigInt(quote.minAmountIn)) swap.status = 'INCOMPLETE_DEPOSIT'
    else swap.status = ending === 'fail' ? 'FAILED' : 'PROCESSING'
    if (swap.status !== 'PROCESSING' || ending === 'hold') return
    const paid = payoutFor(swap.token, swap.deposited)
    const hash = await this.world.chain.send({
      to: quoteRequest.recipient as Address,
      usdt: formatUnits(paid, 6),
    })
    Object.assign(swap, { status: 'SUCCESS', payout: { hash, amount: paid } })
  }

  app(): Hono {
    const priceUpdatedAt = new Date(this.world.now()).toISOString()
    return new Hono()
      .get('/v0/tokens', (c) => c.json(TOKENS.map((token) => ({ ...token, price: 1, priceUpdatedAt }))))
      .use(async (c, next) =>
        c.req.header('authorization') === `Bearer ${this.apiKey}`
          ? next()
          : c.json({ message: 'Unauthorized', statusCode: 401 }, 401),
      )
      .post('/v0/quote', (c) => this.#quote(c))
      .get('/v0/status', (c) => this.#status(c))
  }

  #isPastDeadline({ reply }: Swap): boolean {
    return this.world.now() > Date.parse(reply.quoteRequest.deadline)
  }

  async #quote(c: Context): Promise<Response> {
    const request = await acceptBody(QuoteRequest, c)
    const token = findToken(request)
    if (!token) return c.json({ message: 'tokenIn is not valid' }, 400)
    const message = findFault(request, token, this.world.now(), this.temporaryMinimums)
    if (message) return c.json({ message }, 400)
    const quote: Quote = buildQuote(request, token, this.world.now())
    this.beforeSigning?.(quote)
    const reply = { ...quote, signature: signQuote(quote, this.#keys.privateKey) }
    const { depositAddress } = quote.quote
    if (depositAddress)
      this.#swaps.set(depositAddress, { reply, token, status: 'PENDING_DEPOSIT', deposited: 0n })
    return c.json(reply, 201)
  }

  #status(c: Context): Response {
    const swap = this.#swaps.get(c.req.query('depositAddress') ?? '')
    if (!swap || swap.reply.quote.depositMemo !== c.req.query('depositMemo'))
      return c.json({ message: 'Deposit address not found', statusCode: 404 }, 404)
    // An address that nobody paid stays PENDING_DEPOSIT for good.
    if (swap.status === 'INCOMPLETE_DEPOSIT' && this.#isPastDeadline(swap)) swap.status = 'REFUNDED'
    const { reply, status, deposited, payout } = swap
    const refunded = status === 'REFUNDED' ? deposited - BigInt(reply.quote.refundFee) : 0n
    return c.json({
      correlationId: randomUUID(),
      quoteResponse: reply,
      status,
      updatedAt: new Date(this.world.now()).toISOString(),
      swapDetails: {
        intentHashes: [],
        nearTxHashes: [],
        depositedAmount: deposited > 0n ? String(deposited) : null,
        amountOut: payout ? String(payout.amount) : null,
        refundedAmount: String(refunded > 0n ? refunded : 0n),
        originChainTxHashes: [],
        destinationChainTxHashes: payout ? [{ hash: payout.hash, explorerUrl: '' }] : [],
      },
    })
  }
}
