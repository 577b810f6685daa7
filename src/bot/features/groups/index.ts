import { defineFeature } from '../feature.js'
import { deliverToGroup } from './delivery.js'
import { groupHandlers } from './handlers.js'
import { inlineMode } from './inline.js'

export default defineFeature({
  handlers: (deps) => ({ group: groupHandlers(deps), inline: inlineMode(deps) }),
  commands: { private: [], group: ['games', 'leaderboard', 'settings', 'help'] },
  deepLinks: [],
  notices: { greeting: { toGroup: deliverToGroup }, 'shared-bet': { toGroup: deliverToGroup } },
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
