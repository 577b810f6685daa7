import { type Api, GrammyError } from 'grammy'
import type { Group } from '../../../db/schema/groups.js'
import type { Unsent } from '../../../jobs/outbox.js'
import { configureGroup, findGroup, forgetGroup, moveGroup } from '../../../players/groups.js'
import type { BotDeps } from '../../telegram/context.js'
import { throttleTelegram } from '../../telegram/telegram-throttle.js'
import type { Delivery } from '../../ui/rendered-notice.js'
import { present, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import type { GroupRenderer } from '../feature.js'

export interface Recipient {
  api: Api
  group: Group
  botName: string
}

/** Makes a group's next message from its unsent notices, of which it must serve the first. With no screen, nothing is sent. */
export type ComposeGroupMessage = (
  deps: BotDeps,
  to: Recipient,
  unsent: readonly [Unsent, ...Unsent[]],
) => Promise<{ served: readonly Unsent[]; screen: Screen | undefined; t: Translator }>

/** Sends what `compose` makes, and follows a group that has moved, lost its topic or removed the bot. */
export function deliverToGroup(compose: ComposeGroupMessage): GroupRenderer {
  return {
    async toGroup(deps, api, { id, botName }, unsent): Promise<Delivery> {
      const { db } = deps
      const group = await findGroup(db, id)
      if (!group) return { served: unsent, restMs: 0 }
      try {
        const { served, screen, t } = await compose(deps, { api, group, botName }, unsent)
        if (!screen) return { served, restMs: 0 }
        await throttleTelegram(deps)
        await present(api, { chatId: group.id, threadId: group.threadId, banner: t.banner() }, screen)
        return { served, restMs: deps.timings.groupGap }
      } catch (error) {
        if (!(error instanceof GrammyError)) throw error
        if (error.parameters.migrate_to_chat_id)
          await moveGroup(db, group.id, error.parameters.migrate_to_chat_id)
        else if (error.description.includes('thread not found') && group.threadId)
          await configureGroup(db, group.id, { threadId: null })
        else if (error.error_code === 403 || error.description.includes('chat not found'))
          await forgetGroup(db, group.id)
        else throw error
        return { served: [], restMs: 0 }
      }
    },
  }
}
