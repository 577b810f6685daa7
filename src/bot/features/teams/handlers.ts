import { Composer } from 'grammy'
import { unlessDown } from '../../../domain/service-error.js'
import { REMIND_BEFORE_MINUTES } from '../../../picks/kickoff-reminders.js'
import { loadNextWeek } from '../../../picks/search-games.js'
import {
  followTeam,
  listFollowedTeams,
  MAX_FOLLOWED_TEAMS,
  type Team,
  teamsOf,
  unfollowTeam,
} from '../../../players/followed-teams.js'
import { savePreferences } from '../../../players/players.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { paragraphs } from '../../ui/html.js'
import { type Button, button, option } from '../../ui/screen.js'
import { gameAction } from '../browse/actions.js'
import { withGameMarkets } from '../browse/game.js'
import { listedGamesRows, listedGamesText, loadListedGames } from '../browse/listed-games.js'
import { backButton, homeAction } from '../start/actions.js'
import { followAction, remindAction, toggleTeamAction } from './actions.js'

const NEXT_GAMES = 5

export function teamHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { db } = deps
  const show = (ctx: PlayerContext, gameId: string | undefined): Promise<void> =>
    gameId ? showTeamsOfGame(deps, ctx, gameId) : showFollowed(deps, ctx)
  const composer = new Composer<PlayerContext>(
    onTap(followAction, (ctx, { gameId }) => show(ctx, gameId)),
    onTap(toggleTeamAction, async (ctx, { team, wanted, gameId }) => {
      if (wanted === 'off') await unfollowTeam(db, ctx.player.id, team)
      else if (gameId) {
        const game = (await deps.marketCache.get(gameId)).value?.game
        const found = game && teamsOf(game).find(({ teamKey }) => teamKey === team)
        if (found && !(await followTeam(db, ctx.player.id, found)))
          ctx.toast(ctx.t.plain('teams-too-many', { max: MAX_FOLLOWED_TEAMS }), 'alert')
      }
      await show(ctx, gameId)
    }),
    onTap(remindAction, async (ctx, { wanted, gameId }) => {
      ctx.player = await savePreferences(db, ctx.player, { kickoffReminders: wanted === 'on' })
      await show(ctx, gameId)
    }),
  )
  composer.command('teams', (ctx) => showFollowed(deps, ctx))
  return composer
}

function teamButton(
  { t }: PlayerContext,
  { name, teamKey }: Team,
  followed: boolean,
  gameId?: string,
): Button {
  const data = toggleTeamAction.data({ team: teamKey, wanted: followed ? 'off' : 'on', gameId })
  return option(t.plain(followed ? 'button-unfollow-team' : 'button-follow-team', { name }), data, followed)
}

function remindButton({ t, player }: PlayerContext, gameId?: string): Button {
  const on = player.preferences.kickoffReminders
  return option(
    t.plain(on ? 'button-reminders-on' : 'button-reminders-off'),
    remindAction.data({ wanted: on ? 'off' : 'on', gameId }),
    on,
  )
}

function showTeamsOfGame(deps: BotDeps, ctx: PlayerContext, gameId: string): Promise<void> {
  const { t } = ctx
  return withGameMarkets(deps, ctx, gameId, async ({ value: { game } }) => {
    const followed = (await listFollowedTeams(deps.db, ctx.player.id)).map(({ teamKey }) => teamKey)
    await ctx.show({
      text: t('teams-follow', { minutes: REMIND_BEFORE_MINUTES }),
      keyboard: [
        ...teamsOf(game).map((team) => [teamButton(ctx, team, followed.includes(team.teamKey), gameId)]),
        [remindButton(ctx, gameId)],
        [backButton(t, gameAction.data({ gameId })), button(t.plain('button-teams'), followAction.data({}))],
      ],
    })
  })
}

async function showFollowed(deps: BotDeps, ctx: PlayerContext): Promise<void> {
  const { t } = ctx
  const teams = await listFollowedTeams(deps.db, ctx.player.id)
  const week = teams.length > 0 ? await loadNextWeek(deps).catch(unlessDown) : undefined
  const keys = new Set(teams.map(({ teamKey }) => teamKey))
  const games = (week?.value ?? []).filter((game) => teamsOf(game).some(({ teamKey }) => keys.has(teamKey)))
  const listed = await loadListedGames(
    deps,
    games.sort((a, b) => a.startsAt - b.startsAt).slice(0, NEXT_GAMES),
  )
  await ctx.show({
    text:
      teams.length === 0
        ? t('teams-none')
        : paragraphs(
            t('teams-title'),
            games.length > 0 ? listedGamesText(t, listed, true) : t(week ? 'teams-no-games' : 'azuro-down'),
          ),
    keyboard: [
      ...listedGamesRows(t, listed),
      ...teams.map((team) => [teamButton(ctx, team, true)]),
      [remindButton(ctx)],
      [backButton(t, homeAction.data({}))],
    ],
  })
}
