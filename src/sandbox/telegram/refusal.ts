type Status = 400 | 401 | 403 | 404 | 409 | 429

/** An error reply of the Bot API. The message is Telegram's `description`, word for word. */
export class Refusal extends Error {
  override readonly name = 'Refusal'

  constructor(
    readonly status: Status,
    description: string,
    readonly parameters?: { retry_after: number } | { migrate_to_chat_id: number },
  ) {
    super(description)
  }
}

export function badRequest(reason: string): Refusal {
  return new Refusal(400, `Bad Request: ${reason}`)
}

export function queryTooOld(): Refusal {
  return badRequest('query is too old and response timeout expired or query ID is invalid')
}
