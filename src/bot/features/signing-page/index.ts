import { defineFeature } from '../feature.js'
import { callOffHandler } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: callOffHandler(deps) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
