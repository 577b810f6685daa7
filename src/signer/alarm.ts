import { TamperedError } from '../domain/tampered-error.js'
import { setAlert } from '../jobs/alerts.js'
import type { KeyDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    tampered: { subject: string; playerId?: number | undefined }
  }
}

export const alarmId = (subject: string): string => `tampered:${subject}`

/**
 * Tells the admins of a TamperedError, once for each row. It uses a connection of its own, because the caller's
 * transaction is about to be rolled back. The log has it too, since a writer to the database could delete the notice.
 */
export async function raiseAlarm({ db, log, adminIds }: KeyDeps, error: unknown): Promise<void> {
  if (!(error instanceof TamperedError)) return
  const { subject, playerId } = error
  log.error({ subject }, 'a row is forged, changed or replayed')
  await setAlert(db, { id: alarmId(subject), raised: true }, adminIds, {
    kind: 'tampered',
    subject,
    playerId,
  })
}
