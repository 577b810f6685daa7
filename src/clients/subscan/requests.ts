import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { ServiceError } from '../../domain/service-error.js'
import { parseJson } from '../../domain/text.js'
import { type HttpClient, parseReply } from '../http-client.js'
import { SERVICE, SubscanBusyError, SubscanKeyError } from './errors.js'

/** The smallest plan allows five requests a second, over all networks together. */
const SPACING_MS = 220

/** Somebody is waiting for the answer, so a request fails rather than wait longer than this in all. */
const MAX_WAIT_MS = 5_000
const TRIES = 3
const RETRY_AFTER_MS = { least: 1_000, most: 24 * 3_600_000 }

/** The `code` of a reply about something that Subscan has never seen. */
const RECORD_NOT_FOUND = 10_004

/** These come as the HTTP status, or as the `code` in a reply with another status. */
const KEY_REFUSALS = [401, 402, 403]

export interface SubscanSettings {
  /** A base in which any `{network}` stands for the network's id. */
  url: string
  key: string
}

/** Gives the reply's `data`, or undefined if Subscan says that it has no such record. */
export type SubscanRequest = <T>(
  network: string,
  route: string,
  body: object,
  schema: z.ZodType<T>,
) => Promise<T | undefined>

const verdictSchema = z
  .object({ code: z.number().optional().catch(undefined), message: z.string().catch('') })
  .catch({ message: '' })

/** The header holds seconds or a date. */
function parseRetryAfter(header: string | null, now: number): number {
  const text = header?.trim() ?? ''
  const ms = /^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - now
  return Math.min(Math.max(ms || 0, RETRY_AFTER_MS.least), RETRY_AFTER_MS.most)
}

/** All requests of one process go through this, which spaces them and holds them back after a `retry-after`. */
export function createSubscanRequest(
  http: HttpClient,
  { url, key }: SubscanSettings,
  now: () => number,
): SubscanRequest {
  const service = http.service(SERVICE)
  let nextTurnAt = 0
  let heldUntil = 0

  async function waitForTurn(deadline: number): Promise<void> {
    // Another request may be told to wait while this one sleeps, so the hold is read again afterwards.
    do {
      const turnAt = Math.max(now(), nextTurnAt, heldUntil)
      if (turnAt > Math.max(deadline, now())) throw new SubscanBusyError(Math.ceil((turnAt - now()) / 1000))
      nextTurnAt = turnAt + SPACING_MS
      await sleep(Math.max(turnAt - now(), 0) + 1)
    } while (heldUntil > now())
  }

  return async (network, route, body, schema) => {
    const deadline = now() + MAX_WAIT_MS
    for (let tries = 0; tries < TRIES; tries++) {
      await waitForTurn(deadline)
      const response = await service.fetch(url.replaceAll('{network}', network) + route, {
        method: 'POST',
        headers: { accept: 'application/json', 'content-type': 'application/json', 'x-api-key': key },
        body: JSON.stringify(body),
      })
      const { status, headers } = response
      const reply = parseJson(await response.text())
      const { code, message } = verdictSchema.parse(reply)
      if (status === 429 || (code !== 0 && /rate limit/i.test(message))) {
        heldUntil = Math.max(heldUntil, now() + parseRetryAfter(headers.get('retry-after'), now()))
        continue
      }
      // A firewall's page can have the status 403 too, and says nothing of the key.
      const isFirewall = status === 403 && reply === undefined
      const isKeyRefused =
        KEY_REFUSALS.includes(status) ||
        (code !== 0 && (KEY_REFUSALS.includes(code ?? 0) || /api[ _-]?key/i.test(message)))
      if (isKeyRefused && !isFirewall) throw new SubscanKeyError()
      if (code === RECORD_NOT_FOUND && status < 500) return undefined
      // Subscan's own words are left out of the error, since they could quote the key.
      if (code && status < 300) throw new ServiceError(SERVICE, `answered code ${code} to ${route}`)
      const envelope = z.object({ code: z.literal(0), data: schema.nullish() })
      return parseReply(route, { service: SERVICE, status, body: reply }, envelope).data ?? undefined
    }
    throw new SubscanBusyError(Math.max(Math.ceil((heldUntil - now()) / 1000), 1))
  }
}
