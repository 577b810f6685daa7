import { hasUnfinishedBets } from '../../../betting/bet-lists.js'
import { chainEventWatcher, chainSweep } from '../../../betting/results/chain-watcher.js'
import { indexReconciler, indexWatcher } from '../../../betting/results/index-watcher.js'
import { resultRecheck } from '../../../betting/results/result-recheck.js'
import { defineFeature } from '../feature.js'
import { betListHandlers, renderResult, showBets } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ account: betListHandlers(deps) }),
  commands: { private: ['bets'], group: [] },
  deepLinks: [{ pattern: /^bets$/, duringBreak: true, open: (deps, ctx) => showBets(deps, ctx, 0) }],
  notices: { result: { toWalletHolder: renderResult } },
  jobs: (deps) =>
    !deps.walletsInUse
      ? []
      : [
          indexWatcher(deps),
          indexReconciler(deps),
          chainSweep(deps),
          chainEventWatcher(deps),
          resultRecheck(deps),
        ],
  prune: null,
  blocksErasure: async (deps, owner) => ((await hasUnfinishedBets(deps, owner)) ? 'bets' : undefined),
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
