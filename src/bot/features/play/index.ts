import { topUpJob } from '../../../play/ledger.js'
import { defineFeature } from '../feature.js'
import { PLAY_LINK } from './actions.js'
import { enterPlay, playHandlers, refuseAddresses } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ account: playHandlers(deps), leftover: refuseAddresses }),
  commands: { private: ['play', 'points'], group: [] },
  deepLinks: [
    { pattern: PLAY_LINK, duringBreak: true, open: (deps, ctx, link) => enterPlay(deps, ctx, link) },
  ],
  notices: {},
  jobs: (deps) => [topUpJob(deps)],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
