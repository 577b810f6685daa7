import { type Api, GrammyError } from 'grammy'
import { autoDeleteWorker, pruneDeletedMessages } from '../../../players/secret-messages.js'
import { defineFeature } from '../feature.js'

/** False if Telegram will not delete it. A message that it cannot find is gone already. */
function deleteMessage(api: Api, chatId: number, messageId: number): Promise<boolean> {
  return api.deleteMessage(chatId, messageId).catch((error) => {
    if (!(error instanceof GrammyError) || (error.error_code !== 400 && error.error_code !== 403)) throw error
    return error.description.includes('not found')
  })
}

export default defineFeature({
  handlers: () => ({}),
  commands: { private: [], group: [] },
  deepLinks: [],
  notices: { 'secret-remains': { toPlayer: (_deps, t) => ({ screen: { text: t('secret-remains') } }) } },
  jobs: ({ db }, api) => [autoDeleteWorker(db, (chatId, messageId) => deleteMessage(api, chatId, messageId))],
  prune: (db, { old }) => pruneDeletedMessages(db, old),
  blocksErasure: null,
  words: { en: new URL('en.ftl', import.meta.url), es: new URL('es.ftl', import.meta.url) },
})
