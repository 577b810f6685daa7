import { inWallet } from '../../telegram/wallet-scope.js'
import { code } from '../../ui/html.js'
import { defineFeature } from '../feature.js'
import { freshWalletHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ wallet: inWallet('held', freshWalletHandlers(deps)) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    'retired-wallet-funded': {
      toWalletHolder: (_deps, t, _player, { address }) => ({
        screen: { text: t('retired-wallet-funded', { address: code(address) }) },
      }),
    },
  },
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
