import { pruneEndedExclusions } from '../../../players/exclusion.js'
import { defineFeature } from '../feature.js'
import { breakHandlers, limitHandlers, showLimits } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ account: breakHandlers(deps), wallet: limitHandlers(deps) }),
  commands: { private: ['limits'], group: [] },
  deepLinks: [{ pattern: /^limits$/, duringBreak: true, open: (deps, ctx) => showLimits(deps, ctx) }],
  notices: {},
  jobs: () => [],
  prune: (db, { now }) => pruneEndedExclusions(db, now),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
