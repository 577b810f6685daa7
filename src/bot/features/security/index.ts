import { Composer } from 'grammy'
import { defineFeature } from '../feature.js'
import { autoDeleteWorker, pruneDeletedMessages } from './auto-delete.js'
import { securityHandlers } from './handlers.js'
import { recoveredText } from './recovered-text.js'
import { secretAnswers } from './secret-answers.js'

export default defineFeature({
  handlers: (deps) => ({
    beforeDialog: new Composer(recoveredText(deps), secretAnswers(deps)),
    account: securityHandlers(deps),
  }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'secret-remains': { toPlayer: (_deps, t) => ({ screen: { text: t('secret-remains') } }) } },
  jobs: (deps, api) => [autoDeleteWorker(deps, api)],
  prune: (db, { old }) => pruneDeletedMessages(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
