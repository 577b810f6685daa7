import type { Game } from './shapes.js'

type Group = [Game, ...Game[]]

/** The reply of `navigation`: counts at every level. */
export function navigationTree(games: Game[]): object[] {
  return bySport(games).map((inSport) => ({
    ...buildSport(inSport),
    sportHub: inSport[0].sport.sporthub,
    ...counts(inSport),
    countries: byCountry(inSport).map((inCountry) => ({
      ...inCountry[0].country,
      turnover: turnover(inCountry),
      ...counts(inCountry),
      leagues: byLeague(inCountry).map((inLeague) => ({
        ...inLeague[0].league,
        turnover: turnover(inLeague),
        ...counts(inLeague),
      })),
    })),
  }))
}

/** The reply of `sports`: the first games of every league. */
export function gamesTree(games: Game[], perLeague: number): object[] {
  return bySport(games).map((inSport) => ({
    ...buildSport(inSport),
    turnover: turnover(inSport),
    countries: byCountry(inSport).map((inCountry) => ({
      slug: inCountry[0].country.slug,
      name: inCountry[0].country.name,
      turnover: turnover(inCountry),
      leagues: byLeague(inCountry).map((inLeague) => {
        const { id: _id, ...league } = inLeague[0].league
        return { ...league, turnover: turnover(inLeague), games: inLeague.slice(0, perLeague) }
      }),
    })),
  }))
}

const bySport = (games: Game[]): Group[] => groups(games, (game) => game.sport.sportId)
const byCountry = (games: Game[]): Group[] => groups(games, (game) => game.country.slug)
const byLeague = (games: Game[]): Group[] => groups(games, (game) => game.league.slug)

function groups(games: Game[], toKey: (game: Game) => string): Group[] {
  const found = new Map<string, Group>()
  for (const game of games) {
    const group = found.get(toKey(game))
    if (group) group.push(game)
    else found.set(toKey(game), [game])
  }
  return [...found.values()]
}

function buildSport([{ sport }]: Group): object {
  return { id: Number(sport.sportId), slug: sport.slug, name: sport.name, sportId: sport.sportId }
}

function counts(games: Game[]): object {
  const live = games.filter((game) => game.state === 'Live').length
  return {
    activeGamesCount: games.length,
    activeLiveGamesCount: live,
    activePrematchGamesCount: games.length - live,
  }
}

function turnover(games: Game[]): string {
  return String(Number(games.reduce((sum, game) => sum + Number(game.turnover), 0).toFixed(6)))
}
