import { defineFeature } from '../feature.js'
import { homeHandlers, joinHandlers, showWelcome } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({
    anyone: joinHandlers(deps),
    stranger: (ctx) => showWelcome(deps, ctx),
    account: homeHandlers(deps),
  }),
  commands: { private: ['start'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
