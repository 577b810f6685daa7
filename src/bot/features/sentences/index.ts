import { pruneSentenceLinks } from '../../../players/sentence-links.js'
import { defineFeature } from '../feature.js'
import { betInGroup, openSentenceLink } from './group-link.js'
import { sentenceHandlers, typedBetHandlers } from './handlers.js'

/** It is listed before `search`, which takes any text that is left. */
export default defineFeature({
  handlers: (deps) => ({
    betting: typedBetHandlers(deps),
    leftover: sentenceHandlers(deps),
    group: betInGroup(deps),
  }),
  commands: { private: ['bet'], group: ['bet'] },
  deepLinks: [{ pattern: /^b_([0-9a-f]{20})$/, duringBreak: false, open: openSentenceLink }],
  notices: {},
  jobs: () => [],
  prune: (db, { old }) => pruneSentenceLinks(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
