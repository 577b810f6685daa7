import { roundUpJob } from '../../../play/seasons.js'
import { defineFeature } from '../feature.js'
import { deliverToGroup } from '../groups/delivery.js'
import { seasonHandlers, seasonHint } from './handlers.js'
import { composeSeasonPost } from './show-table.js'

/** It is listed before `groups`, which takes any button in a group. */
export default defineFeature({
  handlers: (deps) => ({ group: seasonHandlers(deps), account: seasonHint() }),
  commands: { private: [], group: ['season'] },
  deepLinks: [],
  notices: { season: deliverToGroup(composeSeasonPost) },
  jobs: (deps) => [roundUpJob(deps)],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
