import { PLAY_CARD } from '../../../play/play-card.js'
import { playResultsWatcher } from '../../../play/results-watcher.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { defineFeature } from '../feature.js'
import { playCardHandlers } from './handlers.js'
import { renderPlayReceipt, renderPlayResult } from './notices.js'

export default defineFeature({
  handlers: (deps) => ({ betting: playCardHandlers(deps) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    'play-progress': { moneyMode: () => 'play', toPlayer: renderPlayReceipt },
    'play-result': { moneyMode: () => 'play', toPlayer: renderPlayResult },
  },
  jobs: (deps) => [playResultsWatcher(deps.inMode('play'))],
  prune: (db, { old }) => pruneCards(db, PLAY_CARD, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
