import { pruneConnectLinks } from '../../../wallet/own/connect.js'
import { defineFeature } from '../feature.js'
import { connectHandlers, renderSignedIn } from './handlers.js'

export default defineFeature({
  handlers: (deps) => ({ anyone: connectHandlers(deps) }),
  commands: { private: ['connect'], group: [] },
  deepLinks: [],
  notices: { 'connect-progress': { toVisitor: renderSignedIn } },
  jobs: () => [],
  prune: (db, { old }) => pruneConnectLinks(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
