import { type Context, Hono } from 'hono'
import { z } from 'zod'
import type { Catalogue } from './catalogue.js'
import type { Ledger, Stamp } from './ledger.js'
import { combinedOdds, formatOdds, formatUsdt } from './odds.js'
import { MAX_PAYOUT, MIN_BET, maxBet, offersFor } from './order-rules.js'
import type { Order, Relayer } from './relayer.js'
import { AnyAddress, accept, acceptBody, Scoped } from './request.js'
import { ENVIRONMENT } from './shapes.js'
import { ComboOrder, type SignedOrder, SingleOrder, WireSelection } from './signed-order.js'

const Calculation = Scoped.extend({ bets: z.array(WireSelection).min(1), wallet: AnyAddress.optional() })

/** The routes under /bet. */
export function ordersApp(relayer: Relayer, catalogue: Catalogue, ledger: Ledger): Hono {
  const app = new Hono()

  app.get('/gas-info', (c) => {
    accept(Scoped, c.req.query())
    const fee = formatUsdt(relayer.fee)
    return c.json({
      gasLimit: 700_000,
      gasPrice: 0,
      betTokenRate: 1,
      gasPriceInBetToken: 0,
      slippage: 0.05,
      gasAmount: Number(fee),
      relayerFeeAmount: String(relayer.fee),
      beautyRelayerFeeAmount: fee.includes('.') ? fee : `${fee}.0`,
      symbol: 'USDT',
      decimals: 6,
    })
  })

  app.post('/calculation', async (c) => {
    const offers = offersFor(catalogue, (await acceptBody(Calculation, c)).bets)
    if (!offers?.every((offer) => catalogue.isBettable(offer)))
      return c.json(
        { statusCode: 409, error: 'BadData', message: ['Outcome is not available for bets'] },
        409,
      )
    const limits = {
      minBet: whole(MIN_BET),
      maxBet: whole(maxBet(offers)),
      maxPayout: formatUsdt(MAX_PAYOUT),
    }
    return c.json({ response: limits })
  })

  const post = (schema: z.ZodType<SignedOrder>) => async (c: Context) => {
    const order = await relayer.receive(await acceptBody(schema, c), await c.req.json())
    if ('error' in order)
      return c.json({ statusCode: 409, error: order.error, message: [order.errorMessage ?? []].flat() }, 409)
    return c.json({ id: order.id, state: order.stage, ...order.refusal }, 201)
  }
  app.post('/orders/ordinar', post(SingleOrder))
  app.post('/orders/combo', post(ComboOrder))

  app.get('/orders/:id', (c) => {
    const order = relayer.find(c.req.param('id'))
    if (!order) return c.json({ statusCode: 404, error: 'Not Found', message: 'Order not found' }, 404)
    return c.json(describe(order, relayer, ledger))
  })

  return app
}

function describe(order: Order, relayer: Relayer, ledger: Ledger): object {
  const { signed, legs } = order
  const bet = relayer.betOf(order)
  return {
    id: order.id,
    state: relayer.stateOf(order),
    environment: ENVIRONMENT,
    betType: signed.combo ? 'COMBO' : 'ORDINARY',
    core: signed.clientData.core,
    bettor: signed.bettor,
    owner: signed.betOwner,
    affiliate: signed.clientData.affiliate,
    amount: whole(signed.amount),
    odds: Number(formatOdds(combinedOdds(legs.map((leg) => leg.odds)))),
    payout: bet?.settlement ? whole(bet.settlement.payout) : null,
    betId: bet ? Number(bet.betId) : null,
    txHash: order.txHash ?? null,
    result: bet?.settlement?.result ?? null,
    isFreebet: false,
    bonusId: null,
    createdAt: new Date(order.createdAt).toISOString(),
    updatedAt: new Date(Math.max(order.updatedAt, (bet?.changed.timestamp ?? 0) * 1000)).toISOString(),
    settledAt: isoTime(bet?.settlement?.at),
    redeemedAt: isoTime(bet?.redeemed),
    conditions: legs.map((leg) => ({
      conditionId: String(leg.conditionId),
      outcomeId: Number(leg.outcomeId),
      gameId: String(leg.gameId),
      gameState: leg.conditionKind === 1 ? 'Live' : 'Prematch',
      price: formatOdds(leg.odds),
      result: ledger.outcomeResult(leg) ?? null,
    })),
    meta: null,
    error: order.refusal?.error ?? null,
    errorMessage: order.refusal?.errorMessage ?? null,
  }
}

function whole(amount: bigint): number {
  return Number(formatUsdt(amount))
}

function isoTime(stamp: Stamp | undefined): string | null {
  return stamp ? new Date(stamp.timestamp * 1000).toISOString() : null
}
