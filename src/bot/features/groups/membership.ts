import { type Api, GrammyError } from 'grammy'
import type { ChatMember } from 'grammy/types'
import type { Db } from '../../../db/database.js'
import { stopSharing } from '../../../players/sharing.js'

export function isPresent(member: ChatMember): boolean {
  return member.status === 'restricted'
    ? member.is_member
    : member.status !== 'left' && member.status !== 'kicked'
}

/** Undefined when Telegram will not say, as in a group that hides its members from a bot that is no admin. */
export function fetchMember(api: Api, groupId: number, userId: number): Promise<ChatMember | undefined> {
  return api.getChatMember(groupId, userId).catch((error) => {
    if (error instanceof GrammyError && error.error_code === 400) return undefined
    throw error
  })
}

/** Ends the sharing of those who have left, and returns them. A large group does not tell the bot who leaves. */
export async function dropDeparted(
  db: Db,
  api: Api,
  groupId: number,
  userIds: readonly number[],
): Promise<Set<number>> {
  const departed = new Set<number>()
  await Promise.all(
    [...new Set(userIds)].map(async (userId) => {
      const member = await fetchMember(api, groupId, userId)
      if (!member || isPresent(member)) return
      await stopSharing(db, groupId, userId)
      departed.add(userId)
    }),
  )
  return departed
}
