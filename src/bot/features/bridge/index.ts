import { defineFeature } from '../feature.js'

export default defineFeature({
  handlers: () => ({}),
  needs: 'bridge',
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
