import { kickoffReminderJob } from '../../../picks/kickoff-reminders.js'
import { pruneReminders } from '../../../players/followed-teams.js'
import { defineFeature } from '../feature.js'
import { teamHandlers } from './handlers.js'
import { renderKickoff } from './notices.js'

export default defineFeature({
  handlers: (deps) => ({ betting: teamHandlers(deps) }),
  commands: { private: ['teams'], group: [] },
  deepLinks: [],
  notices: { kickoff: { toPlayer: renderKickoff } },
  jobs: (deps) => [
    ...(deps.realMoney ? [kickoffReminderJob(deps)] : []),
    kickoffReminderJob(deps.inMode('play')),
  ],
  prune: (db, { old }) => pruneReminders(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
