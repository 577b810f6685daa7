import { defineFeature } from '../feature.js'
import { searchHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ leftover: searchHandlers(deps) }),
  commands: { private: ['search'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
