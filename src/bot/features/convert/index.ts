import { inWallet } from '../../telegram/wallet-scope.js'
import { defineFeature } from '../feature.js'
import { convertHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: inWallet('held', convertHandlers(deps)) }),
  commands: { private: ['convert'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
