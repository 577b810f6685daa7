import type { Readable } from 'node:stream'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import type { Dispatcher } from 'undici'
import { ServiceError } from '../domain/service-error.js'

export interface Limits {
  /** For the whole exchange, the reply's body included. */
  timeoutMs: number
  maxReplyBytes: number
  maxRedirections: number
}

export interface HttpRequest {
  method?: string | undefined
  headers?: Record<string, string> | undefined
  body?: string | Readable | undefined
  signal?: AbortSignal | undefined
}

export interface HttpReply {
  status: number
  /** `name` is in lower case. */
  header(name: string): string | undefined
  bytes: Buffer
}

/** The service that a request goes to. */
export interface Route {
  name: string
  limits: Limits
  dispatcherFor(url: string): Dispatcher
}

const tooLarge = ({ name, limits }: Route): ServiceError =>
  new ServiceError(name, `sent a reply of over ${limits.maxReplyBytes} bytes`, { reason: 'too-large' })

/** One request and its whole reply. Whatever keeps that from arriving is thrown as a ServiceError. */
export async function exchange(route: Route, url: string, request: HttpRequest): Promise<HttpReply> {
  try {
    const reply = await dispatch(route, url, request)
    if (reply.bytes.length === 0 || reply.header('content-encoding') !== 'gzip') return reply
    return {
      ...reply,
      bytes: await promisify(gunzip)(reply.bytes, { maxOutputLength: route.limits.maxReplyBytes }),
    }
  } catch (cause) {
    if (cause instanceof ServiceError) throw cause
    if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(route)
    throw new ServiceError(route.name, 'gave no reply', { cause })
  }
}

/** Every tap makes two requests. undici's `request` would add a stream and an AbortSignal to each, which cost more than the rest. */
function dispatch(
  route: Route,
  url: string,
  { method = 'GET', headers, body, signal }: HttpRequest,
): Promise<HttpReply> {
  const { timeoutMs, maxReplyBytes, maxRedirections } = route.limits
  const { origin, pathname, search } = new URL(url)
  const dispatcher = route.dispatcherFor(url)
  const options: Dispatcher.RequestOptions = {
    origin,
    path: pathname + search,
    method: method as Dispatcher.HttpMethod,
    headers: { 'user-agent': 'sideline', 'accept-encoding': 'gzip', ...headers },
    body: body ?? null,
    maxRedirections,
    // The timer below covers both. undici's own would wake the process twice a second throughout a long poll.
    headersTimeout: 0,
    bodyTimeout: 0,
  }
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let [status, size] = [0, 0]
    let rawHeaders: Buffer[] = []
    let failure: Error | undefined
    let abort: ((error: Error) => void) | undefined

    function cleanUp(): void {
      clearTimeout(timer)
      signal?.removeEventListener('abort', cancel)
    }
    function fail(error: Error): void {
      if (failure) return
      failure = error
      cleanUp()
      reject(error)
      abort?.(error)
    }
    const cancel = (): void => fail(new Error('The request was cancelled'))
    const timer = setTimeout(
      () =>
        fail(new ServiceError(route.name, `gave no reply in ${timeoutMs / 1000} s`, { reason: 'timeout' })),
      timeoutMs,
    )
    if (signal?.aborted) return cancel()
    signal?.addEventListener('abort', cancel)

    dispatcher.dispatch(options, {
      onConnect(abortRequest) {
        // It may have run out of time while it waited for a connection, and must not be sent now.
        if (failure) abortRequest(failure)
        else abort = abortRequest
      },
      onHeaders(statusCode, received) {
        status = statusCode
        rawHeaders = received
        return true
      },
      onData(chunk) {
        size += chunk.length
        if (size > maxReplyBytes) fail(tooLarge(route))
        else chunks.push(chunk)
        return true
      },
      onComplete() {
        cleanUp()
        resolve({ status, header: (name) => findHeader(rawHeaders, name), bytes: Buffer.concat(chunks) })
      },
      onError(error) {
        abort = undefined
        fail(error)
      },
    })
  })
}

/** `raw` has names and values in turn. */
function findHeader(raw: readonly Buffer[], name: string): string | undefined {
  const index = raw.findIndex(
    (part, at) => at % 2 === 0 && part.length === name.length && part.toString().toLowerCase() === name,
  )
  return index === -1 ? undefined : raw[index + 1]?.toString()
}
