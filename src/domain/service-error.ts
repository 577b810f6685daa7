interface Details extends ErrorOptions {
  status?: number | undefined
  reason?: 'timeout' | 'too-large' | undefined
}

/** An outside service gave no usable answer. Whether it acted on the request is not known. */
export class ServiceError extends Error {
  override name = 'ServiceError'
  /** The HTTP status, if the service answered with an error. */
  readonly status: number | undefined
  /** Set if the HTTP client gave up on the request. */
  readonly reason: Details['reason']

  /** `problem` follows the service's name in the message. It must hold no URL, since a URL can hold a key. */
  constructor(
    readonly service: string,
    problem: string,
    details: Details = {},
  ) {
    super(`${service} ${problem}`, details)
    this.status = details.status
    this.reason = details.reason
  }
}

/** For `.catch`: turns an outage into undefined and lets our own faults through. */
export function unlessDown(error: unknown): undefined {
  if (error instanceof ServiceError) return undefined
  throw error
}
