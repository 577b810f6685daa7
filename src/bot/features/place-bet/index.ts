import { BET_CARD } from '../../../betting/place/bet-card.js'
import { hasUnfinishedOrders } from '../../../betting/place/order-rows.js'
import { orderWorker } from '../../../betting/place/order-worker.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { BUSY } from '../../../wallet/erasure.js'
import { defineFeature } from '../feature.js'
import { betCardHandlers } from './handlers.js'
import { renderBetProgress } from './notices.js'

export default defineFeature({
  handlers: (deps) => ({ betting: betCardHandlers(deps) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'bet-progress': { toWalletHolder: renderBetProgress } },
  jobs: (deps) => (deps.walletsInUse ? [orderWorker(deps)] : []),
  prune: (db, { old }) => pruneCards(db, BET_CARD, old),
  blocksErasure: async ({ db }, { id }) => ((await hasUnfinishedOrders(db, id)) ? BUSY : undefined),
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
