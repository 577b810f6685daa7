import { defineFeature } from '../feature.js'
import { cancelHandler, helpHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ anyone: helpHandlers(deps), account: cancelHandler() }),
  commands: { private: ['cancel', 'help', 'privacy'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
