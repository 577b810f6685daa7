/** A signed request is sent, and sent again, for this long at most. */
const SEND_WITHIN_MS = 60_000

/** The columns of an order or a cash-out that follow its signed request to Azuro. */
export interface SignedRow {
  /** Stored before it is first sent, so that every send has the same bytes. */
  body: string | null
  signedAt: Date | null
  /** Counted before each send. */
  posts: number
  /** Azuro has taken or refused the request, so it is never sent again. */
  answered: boolean
}

export interface Submitted<Row, Report> {
  row: Row
  report: Report | { kind: 'silent' }
}

interface Submission<Row, Report> {
  /** Applies a change, unless another instance has moved the row on or sent it. */
  change(row: Row, change: Partial<Row>): Promise<Row | undefined>
  post(body: string): Promise<Report>
  /** More columns to set just before each send. */
  onSend?: Partial<Row>
  /** The columns to set once Azuro has taken or refused the request. */
  onAnswer(report: Report): Partial<Row>
}

/** `deadline` is when Azuro stops taking the request. Both times are Unix milliseconds. */
export function maySend(row: SignedRow, deadline: number, now: number): boolean {
  return !row.answered && now < Math.min((row.signedAt?.getTime() ?? 0) + SEND_WITHIN_MS, deadline)
}

/** Counts a send, sends the stored bytes once, and stores the answer. Undefined if another instance got there first. */
export async function submit<
  Row extends SignedRow,
  Report extends { kind: 'held' | 'refused' | 'absent' | 'silent' },
>(
  unsent: Row,
  { change, post, onSend, onAnswer }: Submission<Row, Report>,
): Promise<Submitted<Row, Report> | undefined> {
  const sent = await change(unsent, { ...onSend, posts: unsent.posts + 1 } as Partial<Row>)
  if (!sent?.body) return undefined
  const report = await post(sent.body)
  if (report.kind !== 'held' && report.kind !== 'refused') return { row: sent, report }
  // Azuro may refuse a repeat as a duplicate while it places the first copy. Stop sending, but do not record a refusal.
  const provesNothing = report.kind === 'refused' && sent.posts > 1
  const row = await change(sent, {
    ...(provesNothing ? {} : onAnswer(report)),
    answered: true,
  } as Partial<Row>)
  return row && { row, report: provesNothing ? { kind: 'silent' } : report }
}
