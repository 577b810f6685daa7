import { defineFeature } from '../feature.js'
import { stakingHandlers } from './handlers.js'

export default defineFeature({
  handlers: ({ stakewise, ...deps }) =>
    stakewise ? { wallet: stakingHandlers({ ...deps, stakewise }) } : {},
  commands: { private: ['staking'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
