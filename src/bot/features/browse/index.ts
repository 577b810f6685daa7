import { defineFeature } from '../feature.js'
import { BROWSING_ACTIONS } from './actions.js'
import { showGame } from './game.js'
import { browseHandlers } from './handlers.js'
import { liveOddsWorker, stopLiveOddsOnTap } from './live-odds.js'

export default defineFeature({
  handlers: (deps) => ({ beforeDialog: stopLiveOddsOnTap(deps), betting: browseHandlers(deps) }),
  browsingActions: BROWSING_ACTIONS,
  commands: { private: ['sports', 'live'], group: [] },
  deepLinks: [
    { pattern: /^g_(\d+)$/, duringBreak: false, open: (deps, ctx, gameId) => showGame(deps, ctx, gameId) },
  ],
  notices: {},
  jobs: (deps, api) => [liveOddsWorker(deps, api)],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
