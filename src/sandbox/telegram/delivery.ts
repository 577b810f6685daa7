import { type Account, BOT } from './account.js'
import type { Chat, Draft } from './chat.js'
import { describeMember, isAdmin, isPresent, type Status } from './member.js'
import type { ChatMessage } from './message.js'
import type { MemberChange, Update } from './updates.js'
import type { World } from './world.js'

/** `silently` makes the change without any update, so the bot can learn of it only by asking. */
export type Quiet = { silently?: boolean }

/** Posts what anyone but the bot sends. The update is returned even if it is kept from the bot. */
export function publish(world: World, chat: Chat, draft: Draft, { silently }: Quiet = {}): Update {
  if (chat.migratedTo) throw new Error(`Group ${chat.info.id} has become ${chat.migratedTo}`)
  const threadId = chat.topicFor(draft.threadId, draft.replyTo)
  if (threadId !== undefined) {
    const topic = chat.topics.get(threadId)
    const byAdmin = isAdmin(chat.statusOf(draft.from)) || draft.senderChat?.id === chat.info.id
    if (!topic) throw new Error(`Chat ${chat.info.id} has no topic ${threadId}`)
    if (topic === 'closed' && !byAdmin) throw new Error(`Only an admin can write to closed topic ${threadId}`)
  }
  const message = chat.post({ ...draft, threadId })
  const update = world.updates.number({ message: chat.describe(message.id) })
  if (!silently && reachesBot(chat, message)) world.updates.push(update)
  world.changed()
  return update
}

/** A bot always hears of its own status, and of other members' only as an admin. */
export function changeStatus(
  world: World,
  chat: Chat,
  { user, status, by }: { user: Account; status: Status; by: Account },
  { silently }: Quiet = {},
): Update {
  const change: MemberChange = {
    chat: chat.info,
    from: by,
    date: world.unixTime(),
    old_chat_member: describeMember(user, chat.statusOf(user)),
    new_chat_member: describeMember(user, status),
  }
  chat.setStatus(user, status)
  const own = user.id === BOT.id
  const update = world.updates.number(own ? { my_chat_member: change } : { chat_member: change })
  if (!silently && (own || isAdmin(chat.statusOf(BOT)))) world.updates.push(update)
  world.changed()
  return update
}

/** Privacy mode, which is on in a group unless the bot is an admin there. */
function reachesBot(chat: Chat, { event, viaBot, replyTo, text, entities: [first] }: ChatMessage): boolean {
  if (chat.info.type === 'private') return true
  const status = chat.statusOf(BOT)
  if (event && 'left_chat_member' in event && event.left_chat_member.id === BOT.id) return true
  if (!isPresent(status)) return false
  if (isAdmin(status) || event || viaBot || chat.messages.get(replyTo ?? 0)?.fromBot) return true
  if (first?.type !== 'bot_command' || first.offset !== 0) return false
  const addressee = text.slice(0, first.length).split('@')[1]
  // A bare command goes to the last bot that posted, and there is no other bot here.
  return addressee === undefined ? chat.botHasPosted : addressee.toLowerCase() === BOT.username
}
