import { BOT } from './account.js'
import type { Chat } from './chat.js'
import { isPresent } from './member.js'
import type { ChatFile } from './message.js'
import type { Params } from './params.js'
import { badRequest, Refusal } from './refusal.js'
import type { World } from './world.js'

/** The chat that a call names, if it is not a group that the bot has lost. */
export function readableChat(world: World, { fields }: Params): Chat {
  if (!fields.chat_id) throw badRequest('chat_id is empty')
  const chat = world.chats.get(Number(fields.chat_id))
  if (!chat) throw badRequest('chat not found')
  if (chat.migratedTo) {
    throw new Refusal(400, 'Bad Request: group chat was upgraded to a supergroup chat', {
      migrate_to_chat_id: chat.migratedTo,
    })
  }
  if (chat.info.type !== 'private' && !isPresent(chat.statusOf(BOT))) {
    throw new Refusal(403, `Forbidden: bot was kicked from the ${chat.info.type} chat`)
  }
  return chat
}

export function writableChat(world: World, params: Params): Chat {
  const chat = readableChat(world, params)
  if (chat.info.type !== 'private') return chat
  if (chat.statusOf(BOT) === 'kicked') throw new Refusal(403, 'Forbidden: bot was blocked by the user')
  if (!chat.started) throw new Refusal(403, "Forbidden: bot can't initiate conversation with a user")
  return chat
}

/** What a new message needs, beyond a chat in which the bot may edit its old ones. */
export function requireRightToPost(chat: Chat, threadId: number | undefined, file?: ChatFile): void {
  const topic = threadId === undefined ? 'open' : chat.topics.get(threadId)
  if (!topic) throw badRequest('message thread not found')
  if (chat.statusOf(BOT) === 'restricted') {
    throw badRequest(`not enough rights to send ${file?.kind ?? 'text message'}s to the chat`)
  }
  if (topic === 'closed') throw badRequest('TOPIC_CLOSED')
}
