import { isCatchingUp, restoreCatchUp } from '../../../betting/restore/catch-up.js'
import { BUSY } from '../../../wallet/erasure.js'
import { apart } from '../../ui/action.js'
import { code, type Html, moment } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { defineFeature } from '../feature.js'
import { continueMoveButton } from '../fresh-wallet/actions.js'
import { limitsAction } from '../limits/actions.js'
import { securityAction } from '../security/actions.js'

const backupTime = (t: Translator, at: number | null): Html =>
  at === null ? t('backup-undated') : moment(at)

export default defineFeature({
  handlers: () => ({}),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {
    restored: {
      moneyMode: ({ address }) => (address ? 'real' : 'play'),
      toPlayer: (_deps, t, _player, { backupAt }) => ({
        screen: {
          text: t('restored', { time: backupTime(t, backupAt) }),
          keyboard: [
            t.moneyMode === 'real' && [
              button(t.plain('button-limits'), apart(limitsAction.data({}))),
              button(t.plain('button-security'), apart(securityAction.data({}))),
            ],
          ],
        },
      }),
    },
    'wallet-found': {
      async toWalletHolder({ db, signer }, t, player) {
        const address = await signer.readNextWallet(db, player.id)
        return (
          address && {
            screen: {
              text: t('wallet-found', { address: code(address) }),
              keyboard: [[continueMoveButton(t)]],
            },
          }
        )
      },
    },
    'restore-started': {
      toAdmin: (t, { backupAt }) => t('admin-restored', { time: backupTime(t, backupAt) }),
    },
  },
  jobs: (deps) => (deps.walletsInUse ? [restoreCatchUp(deps)] : []),
  prune: null,
  blocksErasure: async ({ db }, { id }) => ((await isCatchingUp(db, id)) ? BUSY : undefined),
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
