import { inWallet } from '../../telegram/wallet-scope.js'
import { defineFeature } from '../feature.js'
import { addressBookHandlers, renderAddressWaiting, renderUnlockWaiting } from './address-book-handlers.js'
import { withdrawHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: inWallet('held', withdrawHandlers(deps), addressBookHandlers(deps)) }),
  commands: { private: ['withdraw'], group: [] },
  deepLinks: [],
  notices: {
    'address-waiting': {
      toWalletHolder: (deps, t, player, { address }) => renderAddressWaiting(deps, t, player, address),
    },
    'unlock-waiting': { toWalletHolder: renderUnlockWaiting },
  },
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
