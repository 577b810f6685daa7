import { CASHOUT_CARD } from '../../../betting/cashout/cashout-card.js'
import { hasUnfinishedCashouts } from '../../../betting/cashout/cashout-rows.js'
import { cashoutWorker } from '../../../betting/cashout/cashout-worker.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { BUSY } from '../../../wallet/erasure.js'
import { defineFeature } from '../feature.js'
import { cashoutHandlers, renderCashoutProgress } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: cashoutHandlers(deps) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'cashout-progress': { toWalletHolder: renderCashoutProgress } },
  jobs: (deps) => [cashoutWorker(deps)],
  prune: (db, { old }) => pruneCards(db, CASHOUT_CARD, old),
  blocksErasure: async ({ db }, { id }) => ((await hasUnfinishedCashouts(db, id)) ? BUSY : undefined),
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
