import { defineFeature } from '../feature.js'
import { inspectHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: inspectHandlers(deps) }),
  commands: { private: ['inspect', 'tx'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
