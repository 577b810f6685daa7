import { defineFeature } from '../feature.js'
import { settingsHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ account: settingsHandlers(deps) }),
  commands: { private: ['settings'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
