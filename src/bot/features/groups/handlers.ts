import { Composer } from 'grammy'
import type { Group } from '../../../db/schema/groups.js'
import { usdt } from '../../../domain/amount.js'
import { parseLanguage } from '../../../domain/preferences.js'
import type { Period } from '../../../domain/record.js'
import { cleanText, clip } from '../../../domain/text.js'
import { setChatQueueClosed } from '../../../jobs/outbox.js'
import { configureGroup, ensureGroup, forgetGroup, moveGroup } from '../../../players/groups.js'
import { showAmounts, standings, startSharing, stopSharing } from '../../../players/sharing.js'
import { type BotDeps, onTap, type VisitorContext } from '../../telegram/context.js'
import { forumTopicId } from '../../telegram/replying.js'
import { linkButton } from '../../ui/screen.js'
import { menuCommands } from '../feature.js'
import { linkInMode } from '../play/actions.js'
import {
  amountsAction,
  groupLanguageAction,
  leaderboardAction,
  minStakeAction,
  placedAction,
  shareAction,
  topicAction,
} from './actions.js'
import { type GroupContext, isGroupAdmin, isInGroup, loadGroup, speakInGroupMode } from './group-context.js'
import { dropDeparted, isPresent } from './membership.js'
import { greetingScreen, groupSettingsScreen, leaderboardScreen, topGamesScreen } from './screens.js'

const LEADERS = 20
const MAX_NAME = 32

/** Nothing here reads or makes an account, so no wallet can show in a group or belong to an anonymous sender. */
export function groupHandlers(deps: BotDeps): Composer<VisitorContext> {
  const privateCommands = menuCommands(deps.features, 'private')
  const commands = [...menuCommands(deps.features, 'group'), ...privateCommands]
  // A link to one of these must not switch anybody to points, even in a group that plays for them.
  const ownModeCommands = menuCommands(
    deps.features.filter((feature) => feature.needs !== undefined),
    'private',
  )
  const isForUs = (ctx: VisitorContext): boolean => ctx.has('callback_query:data') || ctx.hasCommand(commands)
  const composer = new Composer<VisitorContext>(membershipChanges(deps))
  composer
    .filter(isForUs, loadGroup(deps))
    .filter(isInGroup, members(deps), admins(deps))
    .command(privateCommands, async (ctx) => {
      await speakInGroupMode(deps, ctx)
      const command = /^\/(\w+)/.exec(ctx.msg.text)?.[1] ?? 'home'
      return ctx.show({
        text: ctx.t('group-private-command'),
        keyboard: [
          [
            linkButton(
              ctx.t.plain('button-open-private'),
              ctx.me.username,
              command === 'play' || ownModeCommands.includes(command) ? command : linkInMode(ctx.t, command),
            ),
          ],
        ],
      })
    })
  return composer
}

function membershipChanges({ db }: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer.on('my_chat_member', (ctx) =>
    isPresent(ctx.myChatMember.new_chat_member)
      ? ensureGroup(db, ctx.chatId, parseLanguage(ctx.from.language_code), true)
      : forgetGroup(db, ctx.chatId),
  )
  composer.on('chat_member', ({ chatId, chatMember: { new_chat_member: member } }) =>
    isPresent(member) ? undefined : stopSharing(db, chatId, member.user.id),
  )
  composer.on('message:left_chat_member', (ctx) => stopSharing(db, ctx.chatId, ctx.msg.left_chat_member.id))
  composer.on('message:migrate_to_chat_id', (ctx) => moveGroup(db, ctx.chatId, ctx.msg.migrate_to_chat_id))
  composer.on('message:migrate_from_chat_id', (ctx) =>
    moveGroup(db, ctx.msg.migrate_from_chat_id, ctx.chatId),
  )
  composer.on('message:forum_topic_reopened', (ctx) => setChatQueueClosed(db, ctx.chatId, false))
  return composer
}

function members(deps: BotDeps): Composer<GroupContext> {
  const { db, now } = deps
  async function showLeaderboard(ctx: GroupContext, period: Period): Promise<void> {
    ctx.t = deps.inMode('real').translators(ctx.group.language)
    const rows = await standings(db, ctx.group.id, period, now(), LEADERS)
    const departed = await dropDeparted(
      db,
      ctx.api,
      ctx.group.id,
      rows.map((row) => row.userId),
    )
    await ctx.show(
      leaderboardScreen(
        ctx.t,
        period,
        rows.filter((row) => !departed.has(row.userId)),
      ),
    )
  }

  const composer = new Composer<GroupContext>()
  composer.command(['start', 'help'], async (ctx) => {
    await speakInGroupMode(deps, ctx)
    await ctx.show(greetingScreen(ctx.t, ctx.me.username))
  })
  composer.command('leaderboard', (ctx) => showLeaderboard(ctx, 'week'))
  composer.command('games', async (ctx) => {
    const { gameLists } = await speakInGroupMode(deps, ctx)
    await ctx.show(
      topGamesScreen(
        ctx.t,
        await gameLists.topGames({ phase: 'prematch', order: 'popular' }),
        ctx.me.username,
      ),
    )
  })
  composer.use(
    onTap(leaderboardAction, (ctx, { period }) => showLeaderboard(ctx, period)),
    onTap(shareAction, async (ctx, { wanted }) => {
      const { group, from } = ctx
      if (from.is_bot) return ctx.toast(ctx.t.plain('tap-unknown'), 'alert')
      const name = clip(cleanText(from.first_name), MAX_NAME) || '?'
      if (wanted === 'on')
        await startSharing(db, { groupId: group.id, userId: from.id, name, since: new Date(now()) })
      else await stopSharing(db, group.id, from.id)
      return ctx.toast(ctx.t.plain(`sharing-${wanted}`), 'alert')
    }),
    onTap(amountsAction, async (ctx, { wanted }) => {
      const sharing = await showAmounts(db, ctx.group.id, ctx.from.id, wanted === 'on')
      ctx.toast(ctx.t.plain(sharing ? `amounts-${wanted}` : 'amounts-not-sharing'), 'alert')
    }),
  )
  return composer
}

function admins({ db, translators }: BotDeps): Composer<GroupContext> {
  const show = (ctx: GroupContext, group: Group) =>
    ctx.show(
      groupSettingsScreen(
        translators(group.language),
        group,
        ctx.chat?.is_forum ? { here: forumTopicId(ctx) } : undefined,
      ),
    )

  async function change(ctx: GroupContext, settings: Partial<Group>): Promise<unknown> {
    if (!(await isGroupAdmin(ctx))) return ctx.toast(ctx.t.plain('group-admins-only'), 'alert')
    return show(ctx, (await configureGroup(db, ctx.group.id, settings)) ?? ctx.group)
  }

  const composer = new Composer<GroupContext>()
  composer.command('settings', (ctx) => show(ctx, ctx.group))
  composer.use(
    onTap(topicAction, (ctx) => change(ctx, { threadId: forumTopicId(ctx) ?? null })),
    onTap(placedAction, (ctx, { wanted }) => change(ctx, { postsPlaced: wanted === 'on' })),
    onTap(minStakeAction, (ctx, { whole }) => change(ctx, { minStake: usdt(String(whole)) })),
    onTap(groupLanguageAction, change),
  )
  return composer
}
