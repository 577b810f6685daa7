import { Composer } from 'grammy'
import { fold } from '../../../domain/search.js'
import { endSeason, findLatestSeason, startSeason } from '../../../play/seasons.js'
import { type BotDeps, onTap, type PlayerContext, type VisitorContext } from '../../telegram/context.js'
import { type GroupContext, isGroupAdmin, isInGroup, loadGroup } from '../groups/group-context.js'
import { endSeasonAction, keepSeasonAction, startSeasonAction } from './actions.js'
import { confirmEndScreen, noSeasonScreen } from './screens.js'
import { buildTableScreen } from './show-table.js'

const ACTIONS = [startSeasonAction, endSeasonAction, keepSeasonAction]

export function seasonHandlers(anyDeps: BotDeps): Composer<VisitorContext> {
  const deps = anyDeps.inMode('play')
  // With real money off, this is the only table that moves.
  const commands = deps.realMoney ? ['season'] : ['season', 'leaderboard']
  const isForUs = (ctx: VisitorContext): boolean =>
    ctx.hasCommand(commands) || ACTIONS.some(({ parse }) => parse(ctx.callbackQuery?.data ?? ''))
  const composer = new Composer<VisitorContext>()
  const inGroup = composer.filter(isForUs, loadGroup(deps)).filter(isInGroup)
  inGroup.command(commands, (ctx) => {
    const word = fold(ctx.match)
    if (/^(start|begin|new|empezar|iniciar)$/.test(word)) return asAdmin(ctx, () => start(deps, ctx))
    if (/^(end|stop|finish|terminar|fin)$/.test(word)) return asAdmin(ctx, () => end(deps, ctx, {}))
    return showSeason(deps, ctx)
  })
  inGroup.use(
    onTap(startSeasonAction, (ctx) => asAdmin(ctx, () => start(deps, ctx))),
    onTap(endSeasonAction, (ctx, asked) => asAdmin(ctx, () => end(deps, ctx, asked))),
    onTap(keepSeasonAction, (ctx) => asAdmin(ctx, () => ctx.show({ text: ctx.t('season-kept') }))),
  )
  return composer
}

/** An alert for a tap, and a message for a command. */
async function reply(ctx: GroupContext, key: string): Promise<void> {
  if (ctx.callbackQuery) ctx.toast(ctx.t.plain(key), 'alert')
  else await ctx.show({ text: ctx.t(key) })
}

async function asAdmin(ctx: GroupContext, act: () => Promise<unknown>): Promise<unknown> {
  // Only an anonymous admin can write as the group itself.
  const isAdmin = ctx.message?.sender_chat?.id === ctx.group.id || (await isGroupAdmin(ctx))
  return isAdmin ? act() : reply(ctx, 'season-admins-only')
}

async function showSeason(deps: BotDeps, ctx: GroupContext): Promise<unknown> {
  const { t, api, group, me } = ctx
  const season = await findLatestSeason(deps.db, group.id)
  return ctx.show(
    season
      ? await buildTableScreen(deps, { api, group, botName: me.username }, t, season, deps.now())
      : noSeasonScreen(t),
  )
}

/** The outbox announces the start and the end, so that neither is lost with a reply. */
async function start(deps: BotDeps, ctx: GroupContext): Promise<void> {
  if (!(await startSeason(deps, ctx.group.id))) await reply(ctx, 'season-already-running')
}

async function end(
  deps: BotDeps,
  ctx: GroupContext,
  { seasonId, sure }: { seasonId?: number; sure?: 'yes' | undefined },
): Promise<unknown> {
  const season = await findLatestSeason(deps.db, ctx.group.id)
  if (!season || season.endedAt || season.id !== (seasonId ?? season.id))
    return reply(ctx, 'season-not-running')
  if (!sure) return ctx.show(confirmEndScreen(ctx.t, season))
  await endSeason(deps, ctx.group.id, season.id)
  return ctx.show({ text: ctx.t('season-ending', { number: season.number }) })
}

export function seasonHint(): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('season', (ctx) => ctx.show({ text: ctx.t('season-in-private') }))
  return composer
}
