import { defineFeature } from '../feature.js'
import { autoDeleteWorker, pruneDeletedMessages } from './secret-messages.js'

export default defineFeature({
  handlers: () => ({}),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'secret-remains': { toPlayer: (_deps, t) => ({ screen: { text: t('secret-remains') } }) } },
  jobs: (deps, api) => [autoDeleteWorker(deps, api)],
  prune: (db, { old }) => pruneDeletedMessages(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
