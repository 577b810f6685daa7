import type { z } from 'zod'
import { outsideFetch } from '../clients/proxy.js'

const TIMEOUT_MS = 6_000
const MAX_REPLY_BYTES = 8 * 2 ** 20

/** A service gave no usable answer. Whether it acted on the request is not known. */
export class ServiceError extends Error {
  override name = 'ServiceError'
  /** The HTTP status, if the service answered with an error. */
  readonly status: number | undefined
  constructor(message: string, options?: ErrorOptions & { status?: number | undefined }) {
    super(message, options)
    this.status = options?.status
  }
}

export interface JsonReply {
  status: number
  /** Undefined when the body is not JSON, as with a proxy's error page. */
  body: unknown
}

/** `fetch` with a deadline and a size cap that both cover the body. It follows no redirect. */
export async function boundedFetch(url: string | URL | Request, init?: RequestInit): Promise<Response> {
  try {
    const response = await outsideFetch(url, {
      ...init,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    const chunks: Uint8Array[] = []
    let bytes = 0
    for await (const chunk of response.body ?? []) {
      bytes += chunk.length
      if (bytes > MAX_REPLY_BYTES) throw new Error(`The reply is over ${MAX_REPLY_BYTES} bytes`)
      chunks.push(chunk)
    }
    return new Response(bytes > 0 ? Buffer.concat(chunks) : null, response)
  } catch (cause) {
    throw new ServiceError('No reply', { cause })
  }
}

/** A GET, or a POST of `body`. A string is taken to be JSON already and is sent byte for byte. */
export async function requestJson(
  url: string,
  body?: object | string,
  {
    method = body === undefined ? 'GET' : 'POST',
    headers,
  }: { method?: string; headers?: Record<string, string> } = {},
): Promise<JsonReply> {
  const response = await boundedFetch(url, {
    method,
    headers: {
      accept: 'application/json',
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: typeof body === 'object' ? JSON.stringify(body) : (body ?? null),
  })
  return { status: response.status, body: await response.json().catch(() => undefined) }
}

export function parseReply<T>(what: string, reply: JsonReply, schema: z.ZodType<T>): T {
  if (reply.status >= 300)
    throw new ServiceError(`${what} answered HTTP ${reply.status}`, { status: reply.status })
  const parsed = schema.safeParse(reply.body)
  if (!parsed.success)
    throw new ServiceError(`${what} answered in an unknown shape: ${describeIssue(parsed.error)}`)
  return parsed.data
}

/** The first fault by its path, without the value. */
export function describeIssue(error: z.ZodError): string {
  const [issue] = error.issues
  return `${issue?.path.join('.') || 'body'} (${issue?.code})`
}

/** For `.catch`: turns an outage into undefined and lets our own faults through. */
export function unlessDown(error: unknown): undefined {
  if (error instanceof ServiceError) return undefined
  throw error
}
