import type { Unsent } from '../../../jobs/outbox.js'
import { visiblePlayBets } from '../../../play/play-sharing.js'
import { visibleBets } from '../../../players/sharing.js'
import { fits } from '../../ui/screen.js'
import type { ComposeGroupMessage } from './delivery.js'
import { dropDeparted } from './membership.js'
import { type Post, postScreen } from './post-screen.js'

/** Keeps a digest within Telegram's limits on entities and buttons. */
const MAX_POSTS = 40

/**
 * As many of the oldest shared bets of one mode as fit one message, so that real and play bets never share one. Those that
 * may no longer be shown are marked as sent.
 */
export const composeDigest: ComposeGroupMessage = async (deps, { api, group, botName }, unsent) => {
  const { db, now } = deps
  const { kind } = unsent[0].notice
  const isPlay = kind === 'shared-play-bet'
  const t = deps.inMode(isPlay ? 'play' : 'real').translators(group.language)
  const batch = unsent
    .flatMap(({ id, notice }) =>
      notice.kind === 'shared-bet' || notice.kind === 'shared-play-bet' ? { id, notice } : [],
    )
    .filter(({ notice }) => notice.kind === kind)
    .slice(0, MAX_POSTS)
  const visible = await (isPlay ? visiblePlayBets : visibleBets)(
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
    if (found && posts.length > 0 && !fits(postScreen(t, [...posts, { ...found, news }], botName).text)) break
    if (found) posts.push({ ...found, news })
    served.push(item)
  }
  return { served, t, screen: posts.length > 0 ? postScreen(t, posts, botName) : undefined }
}
