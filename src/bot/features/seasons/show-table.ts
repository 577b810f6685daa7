import type { Season } from '../../../db/schema/play.js'
import {
  findLeaders,
  type RankedRow,
  rankRows,
  readFinalTable,
  readSeasonRows,
} from '../../../play/season-table.js'
import { findSeason, ROUND_UP_EVERY_MS } from '../../../play/seasons.js'
import type { BotDeps } from '../../telegram/context.js'
import { type Html, lines, moment } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import type { ComposeGroupMessage, Recipient } from '../groups/delivery.js'
import { dropDeparted } from '../groups/membership.js'
import { describeLeaders, seasonStartedScreen, tableScreen } from './screens.js'
import { drawTable } from './table-picture.js'

const TABLE_ROWS = 20

/** The top of the table of the bets that were settled in this span, or of the final one, without members who have left the group. */
async function readTable(
  { db, now }: BotDeps,
  { api, group }: Recipient,
  season: Season,
  span: { after: Date; until: Date },
): Promise<RankedRow[]> {
  const all = season.endedAt
    ? await readFinalTable(db, season, now())
    : rankRows(await readSeasonRows(db, season, span, now()))
  const top = all.slice(0, TABLE_ROWS)
  const departed = await dropDeparted(
    db,
    api,
    group.id,
    top.map(({ userId }) => userId),
  )
  const present = top.filter(({ userId }) => !departed.has(userId))
  return season.endedAt ? present : rankRows(present)
}

/** The table as it stood at `at`, or at the season's end. One that has ended names its winner. */
export async function buildTableScreen(
  deps: BotDeps,
  to: Recipient,
  t: Translator,
  season: Season,
  at: number,
  note?: Html,
): Promise<Screen> {
  const { number, startedAt, endedAt } = season
  const table = await readTable(deps, to, season, { after: new Date(0), until: new Date(at) })
  const winners = findLeaders(table)
  const heading = endedAt
    ? lines(
        t('season-over', { number }),
        winners.length > 0 ? t('season-winner', describeLeaders(winners)) : t('season-no-winner'),
      )
    : (note ?? t('season-title', { number, since: moment(startedAt, 'dt') }))
  const screen = tableScreen(t, season, heading, table, to.botName)
  return table.length > 0
    ? { ...screen, photo: await drawTable(t, t.plain('season-picture-title', { number }), table) }
    : screen
}

async function describeWeek(
  deps: BotDeps,
  to: Recipient,
  t: Translator,
  season: Season,
  at: number,
): Promise<Html> {
  const best = findLeaders(
    await readTable(deps, to, season, { after: new Date(at - ROUND_UP_EVERY_MS), until: new Date(at) }),
  )
  return lines(
    t('season-round-up', { number: season.number }),
    best.length > 0 ? t('season-best-of-week', describeLeaders(best)) : t('season-quiet-week'),
  )
}

export const composeSeasonPost: ComposeGroupMessage = async (deps, to, [first]) => {
  const t = deps.inMode('play').translators(to.group.language)
  const { notice } = first
  const season = notice.kind === 'season' ? await findSeason(deps.db, notice.seasonId) : undefined
  const post = (screen: Screen | undefined) => ({ served: [first], t, screen })
  if (notice.kind !== 'season' || !season || (season.endedAt && notice.event === 'round-up'))
    return post(undefined)
  if (notice.event === 'started') return post(seasonStartedScreen(t, season, to.botName))
  const week = notice.event === 'round-up' ? await describeWeek(deps, to, t, season, notice.at) : undefined
  return post(await buildTableScreen(deps, to, t, season, notice.at, week))
}
