import { Composer } from 'grammy'
import { defineFeature } from '../feature.js'
import { autoDeleteWorker, pruneDeletedMessages } from './auto-delete.js'
import { securityHandlers } from './handlers.js'
import { recoveredText } from './recovered-text.js'
import { totpEndingScreen } from './screens.js'
import { secretAnswers } from './secret-answers.js'

export default defineFeature({
  handlers: (deps) => ({
    walletBeforeDialog: new Composer(recoveredText(deps), secretAnswers(deps)),
    wallet: securityHandlers(deps),
  }),
  walletsOnly: true,
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    'secret-remains': { toWalletHolder: (_deps, t) => ({ screen: { text: t('secret-remains') } }) },
    'totp-removed': { toWalletHolder: (_deps, t) => ({ screen: { text: t('totp-removed') } }) },
    'account-repaired': { toWalletHolder: (_deps, t) => ({ screen: { text: t('account-repaired') } }) },
    'totp-ending': {
      async toWalletHolder({ signer }, t, player) {
        const { totpEndsAt } = await signer.readSecurity(player.id)
        return totpEndsAt ? { screen: totpEndingScreen(t, totpEndsAt) } : undefined
      },
    },
  },
  jobs: (deps, api) => [
    autoDeleteWorker(deps, api),
    {
      name: 'totp-removal',
      everyMs: deps.timings.totpRemoval,
      run: () => deps.signer.advanceTotpWaits().then(() => undefined),
    },
  ],
  prune: (db, { old }) => pruneDeletedMessages(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
