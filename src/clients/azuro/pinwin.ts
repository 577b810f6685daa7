import { z } from 'zod'
import type { Choice } from '../../domain/order.js'
import { ServiceError } from '../../domain/service-error.js'
import { parseJson } from '../../domain/text.js'
import type { HttpClient } from '../http-client.js'
import { wireSelections } from './typed-order.js'

export const PINWIN_API_URL = 'https://api.pinwin.xyz'

/** `payload` is untrusted, and undefined when it could not be decoded. */
export type PinwinReply =
  { kind: 'payload'; payload: unknown } | { kind: 'pinwin-down' | 'pinwin-refused'; fault: ServiceError }

export interface Pinwin {
  bet(choice: Choice): Promise<PinwinReply>
  claim(betIds: readonly string[]): Promise<PinwinReply>
}

export function createPinwin(http: HttpClient, baseUrl: string): Pinwin {
  const service = http.service('Pinwin')
  async function ask(route: string, body: object): Promise<PinwinReply> {
    const reply = await service
      .json(`${baseUrl}/agent/${route}`, { ...body, chain: 'polygon' })
      .catch((error: ServiceError) => error)
    if (reply instanceof Error) return { kind: 'pinwin-down', fault: reply }
    const fault = new ServiceError(service.name, `answered HTTP ${reply.status}, with no payload`, {
      status: reply.status,
    })
    if (reply.body === undefined || reply.status >= 500) return { kind: 'pinwin-down', fault }
    const encoded = z.object({ encoded: z.string() }).safeParse(reply.body).data?.encoded
    if (reply.status >= 300 || encoded === undefined) return { kind: 'pinwin-refused', fault }
    return { kind: 'payload', payload: parseJson(Buffer.from(encoded, 'base64').toString()) }
  }

  return {
    async bet({ amount, minOdds, selections }) {
      const numbers = { amount: Number(amount), minOdds: Number(minOdds) }
      // Pinwin takes these as JSON numbers, which are not exact for odds above about 9007.
      if (!Object.values(numbers).every(Number.isSafeInteger))
        return { kind: 'pinwin-refused', fault: new ServiceError(service.name, 'cannot take odds this high') }
      return ask('bet', { ...numbers, selections: wireSelections(selections) })
    },
    claim: (betIds) => ask('claim', { betIds: betIds.map(Number) }),
  }
}
