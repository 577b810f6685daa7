import { hasSwig } from '../../../funding/swig/deps.js'
import { hasTransferInFlight, SWIG_CARD } from '../../../funding/swig/swig-card.js'
import { swigTransferWorker } from '../../../funding/swig/transfer-worker.js'
import { pruneCards } from '../../../wallet/card-lifecycle.js'
import { BUSY } from '../../../wallet/erasure.js'
import { defineFeature } from '../feature.js'
import { renderSwigProgress, swigHandlers } from './handlers.js'

/** It is listed before `bridge` and `inspect`, which take the /deposit and /inspect that are not about a Swig. */
export default defineFeature({
  handlers: (deps) => (hasSwig(deps) ? { wallet: swigHandlers(deps) } : {}),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'swig-progress': { toWalletHolder: renderSwigProgress } },
  jobs: (deps) => (hasSwig(deps) ? [swigTransferWorker(deps)] : []),
  prune: (db, { old }) => pruneCards(db, SWIG_CARD, old),
  blocksErasure: async ({ db }, { id }) => ((await hasTransferInFlight(db, id)) ? BUSY : undefined),
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
