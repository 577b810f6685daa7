import { Composer } from 'grammy'
import { defineFeature } from '../feature.js'
import { editedMessages } from './edits.js'
import { plainWords } from './plain-words.js'

/** It is listed after `security`, which must see first whatever may be a code or a passphrase. */
export default defineFeature({
  handlers: (deps) => ({ beforeDialog: new Composer(editedMessages(deps), plainWords) }),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: {},
  jobs: () => [],
  prune: null,
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
