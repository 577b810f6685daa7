import { Hono } from 'hono'
import { type Address, encodeFunctionData } from 'viem'
import { z } from 'zod'
import type { Catalogue } from './azuro/catalogue.js'
import type { Relayer } from './azuro/relayer.js'
import { acceptBody } from './azuro/request.js'
import { ENVIRONMENT } from './azuro/shapes.js'
import { COMBO_TYPES, DOMAIN, SINGLE_TYPES, WireSelection } from './azuro/signed-order.js'
import { abi } from './chain/abi.js'
import { CHAIN_ID, CORE, LP } from './chain/addresses.js'
import type { Clock } from './chain/clock.js'

const AFFILIATE: Address = '0x5000000000000000000000000000000000000004'

const Positive = z.number().int().positive()
const OnPolygon = z.object({ chain: z.literal('polygon') })
const BetRequest = OnPolygon.extend({
  amount: Positive,
  minOdds: Positive,
  selections: z.array(WireSelection).min(1),
})
const ClaimRequest = OnPolygon.extend({ betIds: z.array(Positive).min(1) })

type Surroundings = {
  catalogue: Catalogue
  relayer: Relayer
  clock: Clock
  azuroApiUrl: string
  orderTtlSeconds: number
}

/** Pinwin's agent API, which builds payloads and never sees a signature. */
export function pinwinApp({ catalogue, relayer, clock, azuroApiUrl, orderTtlSeconds }: Surroundings): Hono {
  const app = new Hono()
  let nonce = 0

  app.post('/agent/bet', async (c) => {
    const { amount, minOdds, selections } = await acceptBody(BetRequest, c)
    nonce = Math.max(nonce + 1, clock.now())
    const known = selections.every((selection) => catalogue.offer(selection))
    const terms = { minOdds: String(minOdds), amount: String(known ? amount : 0), nonce: String(nonce) }
    const clientData = {
      attention: 'By signing this transaction, I agree to place a bet for an event on Azuro Protocol',
      affiliate: AFFILIATE,
      core: CORE,
      expiresAt: clock.seconds() + orderTtlSeconds,
      chainId: CHAIN_ID,
      relayerFeeAmount: String(relayer.fee),
      isFeeSponsored: false,
      isBetSponsored: false,
      isSponsoredBetReturnable: false,
    }
    const bet = { ...selections[0], ...terms }
    const combo = { clientData, ...terms, bets: selections }
    const isCombo = selections.length > 1
    return c.json(
      encode({
        signableClientBetData: isCombo ? combo : { clientData, bets: [bet] },
        apiClientBetData: isCombo ? combo : { clientData, bet },
        domain: DOMAIN,
        types: isCombo ? COMBO_TYPES : SINGLE_TYPES,
        apiUrl: `${azuroApiUrl}/bet/orders/${isCombo ? 'combo' : 'ordinar'}`,
        environment: ENVIRONMENT,
      }),
    )
  })

  app.post('/agent/claim', async (c) => {
    const { betIds } = await acceptBody(ClaimRequest, c)
    const data = encodeFunctionData({
      abi,
      functionName: 'withdrawPayouts',
      args: [CORE, betIds.map(BigInt)],
    })
    return c.json(encode({ to: LP, data, value: '0', chainId: CHAIN_ID }))
  })

  return app
}

function encode(payload: object): { encoded: string } {
  return { encoded: Buffer.from(JSON.stringify(payload)).toString('base64') }
}
