/** A row that decides where money goes was not written by this bot, or has been changed or copied since. */
export class TamperedError extends Error {
  override name = 'TamperedError'
  /** `subject` names the row, such as `card:call:<id>`. */
  constructor(
    readonly subject: string,
    readonly playerId: number | undefined,
  ) {
    super(`The record ${subject} is not authentic`)
  }
}

/** For `.catch`. The signer has already told the admins. */
export function asUnauthentic(error: unknown): 'unauthentic' {
  if (error instanceof TamperedError) return 'unauthentic'
  throw error
}
