import { Composer } from 'grammy'
import { holdsMoneyElsewhere } from '../../../funding/recover/find-money.js'
import { inWallet } from '../../telegram/wallet-scope.js'
import { defineFeature } from '../feature.js'
import { noHeldWalletScreen } from '../own-wallet/screens.js'
import { onExplorerLink, recoverHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({
    wallet: new Composer(
      inWallet('held', recoverHandlers(deps)),
      onExplorerLink((ctx) => ctx.show(noHeldWalletScreen(ctx.t))),
    ),
  }),
  commands: { private: ['recover'], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: async (deps, { own, address }) =>
    !own && (await holdsMoneyElsewhere(deps, address)) ? 'other-network' : undefined,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
