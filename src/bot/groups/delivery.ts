import { type Api, GrammyError } from 'grammy'
import type { Unsent } from '../../db/outbox.js'
import type { Group } from '../../db/schema/groups.js'
import { configureGroup, findGroup, forgetGroup, moveGroup } from '../../players/groups.js'
import { visibleBets } from '../../players/sharing.js'
import type { BotDeps } from '../context.js'
import type { Delivery } from '../letter.js'
import { awaitTurn } from '../pace.js'
import { bannerOf } from '../replying.js'
import { fits, present, type Screen } from '../screen.js'
import { dropDeparted } from './membership.js'
import { type Post, postScreen } from './post-screen.js'
import { greetingScreen } from './screens.js'

/** Telegram allows 20 messages a minute in a group. Whatever piles up meanwhile goes out as one digest. */
const GROUP_GAP_MS = 3_200

/** Keeps a digest within Telegram's limits on entities and buttons. */
const MAX_POSTS = 40

/** Sends a group the next message that its unsent notices make. */
export async function deliverToGroup(
  deps: BotDeps,
  api: Api,
  chat: { id: number; botName: string },
  unsent: readonly [Unsent, ...Unsent[]],
): Promise<Delivery> {
  const { db } = deps
  const group = await findGroup(db, chat.id)
  if (!group) return { served: unsent, restMs: 0 }
  const t = deps.voices(group.language)
  try {
    const { served, screen } =
      unsent[0].notice.kind === 'greeting'
        ? { served: [unsent[0]], screen: greetingScreen(t, chat.botName) }
        : await digest(deps, api, group, unsent, (posts) => postScreen(t, posts, chat.botName))
    if (!screen) return { served, restMs: 0 }
    await awaitTurn(db)
    await present(api, { chatId: group.id, threadId: group.threadId, banner: bannerOf(deps, t) }, screen)
    return { served, restMs: GROUP_GAP_MS }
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

/** As many of the oldest notices as fit one message. Those that may no longer be shown are served in silence. */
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
