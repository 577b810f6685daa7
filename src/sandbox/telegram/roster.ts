import { z } from 'zod'
import { readableChat } from './access.js'
import { BOT } from './account.js'
import { describeMember, isAdmin, type Member } from './member.js'
import { integer, type Params, parseFields } from './params.js'
import { badRequest } from './refusal.js'
import type { World } from './world.js'

const memberFields = z.object({ user_id: integer })

export function getChat(world: World, params: Params): object {
  return {
    ...readableChat(world, params).info,
    accent_color_id: 0,
    max_reaction_count: 11,
    accepted_gift_types: {
      unlimited_gifts: false,
      limited_gifts: false,
      unique_gifts: false,
      premium_subscription: false,
      gifts_from_channels: false,
    },
  }
}

export function getChatMember(world: World, params: Params): Member {
  const { user_id: id } = parseFields(memberFields, params)
  const chat = readableChat(world, params)
  // Every user has a private chat, which knows their account.
  const user = (chat.members.get(id) ?? world.chats.get(id)?.members.get(id))?.user
  if (!user) throw badRequest('user not found')
  const status = chat.statusOf(user)
  if (chat.hidesMembers && id !== BOT.id && !isAdmin(status) && !isAdmin(chat.statusOf(BOT))) {
    throw badRequest('CHAT_ADMIN_REQUIRED')
  }
  return describeMember(user, status)
}

export function getChatAdministrators(world: World, params: Params): Member[] {
  const { info, members } = readableChat(world, params)
  if (info.type === 'private') throw badRequest('there are no administrators in the private chat')
  return [...members.values()]
    .filter(({ status }) => isAdmin(status))
    .map(({ user, status }) => describeMember(user, status))
}
