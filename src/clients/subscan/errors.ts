import { ServiceError } from '../../domain/service-error.js'

export const SERVICE = 'Subscan'

/** The key is wrong or revoked, or its plan does not cover the request. Only the operator can put that right. */
export class SubscanKeyError extends ServiceError {
  override name = 'SubscanKeyError'
  constructor() {
    super(SERVICE, 'refused the API key or its plan')
  }
}

export class SubscanBusyError extends ServiceError {
  override name = 'SubscanBusyError'
  constructor(readonly waitSeconds: number) {
    super(SERVICE, `takes no more requests for ${waitSeconds} s`, { status: 429 })
  }
}
