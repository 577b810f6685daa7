import { type Api, GrammyError } from 'grammy'
import type { Group } from '../../../db/schema/groups.js'
import type { Unsent } from '../../../jobs/outbox.js'
import { configureGroup, findGroup, forgetGroup, moveGroup } from '../../../players/groups.js'
import { visibleBets } from '../../../players/sharing.js'
import type { BotDeps } from '../../telegram/context.js'
import { playMoneyBanner } from '../../telegram/replying.js'
import { throttleTelegram } from '../../telegram/telegram-throttle.js'
import type { Delivery } from '../../ui/rendered-notice.js'
import { fits, present, type Screen } from '../../ui/screen.js'
import { dropDeparted } from './membership.js'
import { type Post, postScreen } from './post-screen.js'
import { greetingScreen } from './screens.js'

/** Keeps a digest within Telegram's limits on entities and buttons. */
const MAX_POSTS = 40

/** Sends a group the next message that its unsent notices make. Whatever has piled up goes out as one digest. */
export async function deliverToGroup(
  deps: BotDeps,
  api: Api,
  chat: { id: number; botName: string },
  unsent: readonly [Unsent, ...Unsent[]],
): Promise<Delivery> {
  const { db } = deps
  const group = await findGroup(db, chat.id)
  if (!group) return { served: unsent, restMs: 0 }
  const t = deps.translators(group.language)
  try {
    const { served, screen } =
      unsent[0].notice.kind === 'greeting'
        ? { served: [unsent[0]], screen: greetingScreen(t, chat.botName) }
        : await digest(deps, api, group, unsent, (posts) => postScreen(t, posts, chat.botName))
    if (!screen) return { served, restMs: 0 }
    await throttleTelegram(deps)
    await present(
      api,
      { chatId: group.id, threadId: group.threadId, banner: playMoneyBanner(deps, t) },
      screen,
    )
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
}

/** As many of the oldest notices as fit one message. Those that may no longer be shown are marked as sent. */
async function digest(
  { db, now }: BotDeps,
  api: Api,
  group: Group,
  unsent: readonly Unsent[],
  draw: (posts: Post[]) => Screen,
): Promise<{ served: Unsent[]; screen: Screen | undefined }> {
  const batch = unsent
    .flatMap(({ id, notice }) => (notice.kind === 'shared-bet' ? { id, notice } : []))
    .slice(0, MAX_POSTS)
  const visible = await visibleBets(
    db,
    group.id,
    batch.map(({ notice }) => notice.betId),
    now(),
  )
  const departed = await dropDeparted(
    db,
    api,
    group.id,
    visible.map(({ share }) => share.userId),
  )
  const served: Unsent[] = []
  const posts: Post[] = []
  for (const item of batch) {
    const news = item.notice
    const found = visible.find(
      ({ bet }) => bet.betId === news.betId && bet.playerId === news.playerId && !departed.has(bet.playerId),
    )
    if (found && posts.length > 0 && !fits(draw([...posts, { ...found, news }]).text)) break
    if (found) posts.push({ ...found, news })
    served.push(item)
  }
  return { served, screen: posts.length > 0 ? draw(posts) : undefined }
}
