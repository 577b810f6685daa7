import { Composer } from 'grammy'
import { defineFeature } from '../feature.js'
import { comboHandlers } from './combos.js'
import { addPick, showSlip, showTailedSlip, slipHandlers } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ betting: new Composer(slipHandlers(deps), comboHandlers(deps)) }),
  commands: { private: ['slip'], group: [] },
  deepLinks: [
    {
      pattern: /^o_(\d+)_(\d+)$/,
      duringBreak: false,
      open: (deps, ctx, conditionId, outcomeId) => addPick(deps, ctx, { conditionId, outcomeId }),
    },
    { pattern: /^t_([0-9a-f]{32})$/, duringBreak: false, open: showTailedSlip },
    { pattern: /^slip$/, duringBreak: false, open: (deps, ctx) => showSlip(deps, ctx) },
  ],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
