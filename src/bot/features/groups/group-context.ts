import type { MiddlewareFn } from 'grammy'
import type { Group } from '../../../db/schema/groups.js'
import { parseLanguage } from '../../../domain/preferences.js'
import { findLatestSeason } from '../../../play/seasons.js'
import { ensureGroup } from '../../../players/groups.js'
import type { BotDeps, VisitorContext } from '../../telegram/context.js'
import { fetchMember } from './membership.js'

export type GroupContext = VisitorContext & { group: Group; from: NonNullable<VisitorContext['from']> }

export const isInGroup = (ctx: VisitorContext): ctx is GroupContext =>
  'group' in ctx && ctx.from !== undefined

/** From here on the bot speaks the group's language. */
export function loadGroup({ db, translators }: BotDeps): MiddlewareFn<VisitorContext> {
  return async (ctx, next) => {
    const group = await ensureGroup(db, ctx.chatId ?? 0, parseLanguage(ctx.from?.language_code))
    Object.assign(ctx, { group, t: translators(group.language) })
    return next()
  }
}

/** While a season runs, the games and links that a group is shown are for points. Returns the deps of the group's mode. */
export async function speakInGroupMode(deps: BotDeps, ctx: VisitorContext): Promise<BotDeps> {
  if (!isInGroup(ctx)) return deps
  const season = await findLatestSeason(deps.db, ctx.group.id)
  const own = season && !season.endedAt ? deps.inMode('play') : deps
  ctx.t = own.translators(ctx.group.language)
  return own
}

/** Rights are checked each time. A tap carries the real sender even for an anonymous admin. */
export async function isGroupAdmin({ api, group, from }: GroupContext): Promise<boolean> {
  const status = (await fetchMember(api, group.id, from.id))?.status
  return status === 'creator' || status === 'administrator'
}
