import { Hono } from 'hono'
import { z } from 'zod'
import { CASHOUT, CHAIN_ID, CORE } from '../chain/addresses.js'
import type { Cashouts } from './cashouts.js'
import { formatOdds, formatUsdt } from './odds.js'
import { acceptBody } from './request.js'
import { ENVIRONMENT } from './shapes.js'
import { LowerAddress, Signature } from './signed-order.js'

const GetAvailable = z.object({ conditionIds: z.array(z.string()).min(1) })

const GetCalculation = z.object({
  environment: z.literal(ENVIRONMENT),
  owner: LowerAddress,
  betId: z.string(),
})

const Create = z.object({
  calculationId: z.string(),
  signature: z.object({
    verifyingContract: LowerAddress.refine((it) => it === CASHOUT.toLowerCase(), 'must be Cashout'),
    bettingContract: LowerAddress.refine((it) => it === CORE.toLowerCase(), 'must be the core'),
    attention: z.string().min(1).max(160),
    chainId: z.literal(CHAIN_ID),
    ownerSignature: Signature,
  }),
})

const SUBGRAPH_ID: RegExp = new RegExp(`^${CORE.toLowerCase()}_(\\d+)$`)

/** The routes under /cashout. */
export function cashoutApp(cashouts: Cashouts): Hono {
  const app = new Hono()

  app.use(async (c, next) =>
    cashouts.enabled ? next() : c.json(notFound(`Cannot ${c.req.method} ${c.req.path}`), 404),
  )

  app.post('/get-available', async (c) => {
    const { conditionIds } = await acceptBody(GetAvailable, c)
    const availables = conditionIds.map((conditionId) => cashouts.availability(conditionId))
    return c.json({ margin: '0.95', marginMin: '0.95', availables })
  })

  app.post('/get-calculation', async (c) => {
    const { owner, betId } = await acceptBody(GetCalculation, c)
    const tokenId = SUBGRAPH_ID.exec(betId)?.[1]
    const calculation = tokenId && cashouts.quote(owner, BigInt(tokenId))
    if (!calculation) return c.json(notFound('Cashout is not available'), 404)
    const { calculationId, expiredAt, approveExpiredAt, isLive } = calculation
    return c.json({
      calculationId,
      owner,
      environment: ENVIRONMENT,
      betId: tokenId,
      cashoutAmount: formatUsdt(calculation.amount),
      cashoutOdds: formatOdds(calculation.odds),
      expiredAt,
      approveExpiredAt,
      isLive,
    })
  })

  app.post('/create', async (c) => {
    const { calculationId, signature } = await acceptBody(Create, c)
    const order = await cashouts.create(calculationId, signature)
    if ('refused' in order)
      return c.json({ statusCode: 400, error: 'Bad Request', message: order.refused }, 400)
    return c.json({ id: order.id, state: order.state }, 201)
  })

  app.get('/:id', (c) => {
    const order = cashouts.find(c.req.param('id'))
    if (!order) return c.json(notFound('Cashout not found'), 404)
    return c.json({ txHash: null, ...order })
  })

  return app
}

function notFound(message: string): object {
  return { statusCode: 404, error: 'Not Found', message }
}
