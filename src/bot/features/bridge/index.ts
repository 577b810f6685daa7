import { findOpenDepositBlocker, pruneBridgeDeposits } from '../../../funding/bridge/deposit-rows.js'
import { bridgeDepositWorker } from '../../../funding/bridge/deposit-worker.js'
import { hasBridge } from '../../../funding/bridge/deps.js'
import { defineFeature } from '../feature.js'
import { bridgeHandlers, renderBridgeProgress } from './handlers.js'

/** It is listed before `wallet`, which answers /deposit in a bot that has no bridge. */
export default defineFeature({
  handlers: (deps) => (hasBridge(deps) ? { wallet: bridgeHandlers(deps) } : {}),
  commands: { private: ['deposit'], group: [] },
  deepLinks: [],
  notices: {
    'bridge-progress': { toWalletHolder: renderBridgeProgress },
    'bridge-quotes': {
      toAdmin: (t, { field }) => (field ? t('bridge-admin-failing', { field }) : t('bridge-admin-passing')),
    },
  },
  jobs: (deps) => (hasBridge(deps) ? [bridgeDepositWorker(deps)] : []),
  prune: pruneBridgeDeposits,
  blocksErasure: findOpenDepositBlocker,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
