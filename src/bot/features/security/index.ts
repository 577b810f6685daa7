import { Composer } from 'grammy'
import { defineFeature } from '../feature.js'
import { securityHandlers } from './handlers.js'
import { recoveredText } from './recovered-text.js'
import { totpEndingScreen } from './screens.js'
import { secretAnswers } from './secret-answers.js'

export default defineFeature({
  handlers: (deps) => ({
    walletBeforeDialog: new Composer(recoveredText(deps), secretAnswers(deps)),
    wallet: securityHandlers(deps),
  }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    'totp-removed': { toWalletHolder: (_deps, t) => ({ screen: { text: t('totp-removed') } }) },
    'account-repaired': { toWalletHolder: (_deps, t) => ({ screen: { text: t('account-repaired') } }) },
    'totp-ending': {
      async toWalletHolder({ signer }, t, player) {
        const { totpEndsAt } = await signer.readSecurity(player.id)
        return totpEndsAt ? { screen: totpEndingScreen(t, totpEndsAt) } : undefined
      },
    },
  },
  jobs: (deps) => [
    {
      name: 'totp-removal',
      everyMs: deps.timings.totpRemoval,
      run: () => deps.signer.advanceTotpWaits().then(() => undefined),
    },
  ],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
