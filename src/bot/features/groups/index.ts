import { defaultDeps } from '../../telegram/context.js'
import { defineFeature } from '../feature.js'
import { deliverToGroup } from './delivery.js'
import { composeDigest } from './digest.js'
import { groupHandlers } from './handlers.js'
import { inlineMode } from './inline.js'
import { greetingScreen } from './screens.js'

export default defineFeature({
  handlers: (deps) => ({ group: groupHandlers(deps), inline: inlineMode(deps) }),
  commands: { private: [], group: ['games', 'leaderboard', 'settings', 'help'] },
  deepLinks: [],
  notices: {
    greeting: deliverToGroup(async (deps, { group, botName }, [greeting]) => {
      const t = defaultDeps(deps).translators(group.language)
      return { served: [greeting], t, screen: greetingScreen(t, botName) }
    }),
    'shared-bet': deliverToGroup(composeDigest),
    'shared-play-bet': deliverToGroup(composeDigest),
  },
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
