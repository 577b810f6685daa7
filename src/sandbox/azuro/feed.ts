import { Hono } from 'hono'
import { z } from 'zod'
import { type Catalogue, isOpen } from './catalogue.js'
import { accept, acceptBody, Scoped } from './request.js'
import type { Condition, Game } from './shapes.js'
import { gamesTree, navigationTree } from './sports-tree.js'

const Ids = z.array(z.string()).min(1)
const AtLeastTen = z.coerce.number().int().min(10, 'must not be less than 10')
const Hub = z.enum(['sports', 'esports']).optional()
const paging = { page: z.coerce.number().int().min(1), perPage: AtLeastTen }

const Filters = Scoped.extend({
  gameState: z.enum(['Prematch', 'Live']),
  orderBy: z.enum(['startsAt', 'turnover']),
  orderDirection: z.enum(['asc', 'desc']),
  sportSlug: z.string().optional(),
  leagueSlug: z.string().optional(),
})
const NavigationQuery = Scoped.extend({ sportHub: Hub })
const GamesQuery = Filters.extend({
  ...paging,
  sportHub: Hub,
  conditionState: z.enum(['Active', 'Stopped']).optional(),
})
const SportsQuery = Filters.extend({
  numberOfGames: AtLeastTen,
  countrySlug: z.string().optional(),
  topLeagueFilter: z.enum(['All', 'TopOnly', 'NonTop']).default('All'),
})
const SearchQuery = Scoped.extend({ ...paging, request: z.string().min(3) })
const GamesBody = z.object({ gameIds: Ids })
const ConditionsBody = Scoped.extend({ gameIds: Ids, extended: z.boolean().default(false) })
const BatchBody = Scoped.extend({ conditionIds: Ids })

/** The routes under /market-manager. */
export function feedApp(catalogue: Catalogue): Hono {
  const app = new Hono()

  app.get('/navigation', (c) => {
    const { sportHub } = accept(NavigationQuery, c.req.query())
    const games = catalogue
      .games()
      .filter((game) => isOpen(game) && fits(sportHub, game.sport.sporthub.slug))
      .filter((game) => c.req.queries('sportIds')?.includes(game.sport.sportId) ?? true)
    return c.json({ sports: navigationTree(games) })
  })

  app.get('/games-by-filters', (c) => {
    const query = accept(GamesQuery, c.req.query())
    const { page, perPage, sportHub, conditionState } = query
    const games = filter(catalogue.games(), query, c.req.queries('sportId'))
      .filter((game) => fits(sportHub, game.sport.sporthub.slug))
      .filter(
        (game) =>
          !conditionState || catalogue.conditions(game.gameId).some((each) => each.state === conditionState),
      )
    const totalPages = Math.ceil(games.length / perPage)
    return c.json({ ...paginate(games, page, perPage), page, perPage, total: games.length, totalPages })
  })

  app.get('/sports', (c) => {
    const query = accept(SportsQuery, c.req.query())
    const games = filter(catalogue.games(), query, c.req.queries('sportId'))
      .filter((game) => fits(query.countrySlug, game.country.slug))
      .filter((game) => query.topLeagueFilter !== (game.league.isTopLeague ? 'NonTop' : 'TopOnly'))
    return c.json({ sports: gamesTree(games, query.numberOfGames) })
  })

  app.get('/search', (c) => {
    const { request, page, perPage } = accept(SearchQuery, c.req.query())
    const matches = (game: Game): boolean =>
      [game.title, game.league.name, game.country.name].some((text) =>
        text.toLowerCase().includes(request.toLowerCase()),
      )
    return c.json(paginate(catalogue.games().filter(isOpen).filter(matches), page, perPage))
  })

  app.post('/games-by-ids', async (c) => {
    const { gameIds } = await acceptBody(GamesBody, c)
    return c.json({ games: unsorted([...new Set(gameIds)].flatMap((id) => catalogue.game(id) ?? [])) })
  })

  app.post('/conditions-by-game-ids', async (c) => {
    const { gameIds, extended } = await acceptBody(ConditionsBody, c)
    const conditions = [...new Set(gameIds)]
      .flatMap((id) => catalogue.conditions(id))
      .filter((condition) => extended || !/^[56]/.test(condition.conditionId))
      .map((condition) => ({ ...condition, outcomes: unsorted(condition.outcomes) }))
    return c.json({ conditions: unsorted(conditions) })
  })

  app.post('/condition-batch', async (c) => {
    const { conditionIds } = await acceptBody(BatchBody, c)
    const conditions = [...new Set(conditionIds)].flatMap((id) => catalogue.condition(id) ?? [])
    return c.json({ conditions: unsorted(conditions).map(shortForm) })
  })

  app.get('/predefined-combo', (c) => {
    accept(Scoped, c.req.query())
    const legs = comboLegs(catalogue)
    const combos = [legs.slice(0, 2), legs.slice(2, 5)].filter((conditions) => conditions.length > 1)
    return c.json({ comboData: combos.map((conditions) => ({ conditions })) })
  })

  return app
}

function fits(wanted: string | undefined, actual: string): boolean {
  return wanted === undefined || wanted === actual
}

function filter(games: Game[], query: z.infer<typeof Filters>, sportIds: string[] | undefined): Game[] {
  const direction = query.orderDirection === 'asc' ? 1 : -1
  return games
    .filter((game) => game.state === query.gameState && (sportIds?.includes(game.sport.sportId) ?? true))
    .filter((game) => fits(query.sportSlug, game.sport.slug) && fits(query.leagueSlug, game.league.slug))
    .sort((a, b) => (Number(a[query.orderBy]) - Number(b[query.orderBy])) * direction)
}

/** An empty page has no `games` key. */
function paginate(all: Game[], page: number, perPage: number): { games?: Game[] } {
  const games = all.slice((page - 1) * perPage, page * perPage)
  return games.length > 0 ? { games } : {}
}

/** Azuro's lists come in no useful order. This one is repeatable, and neither forward nor reversed. */
function unsorted<Item>(items: Item[]): Item[] {
  return [...items.filter((_, i) => i % 2 === 1), ...items.filter((_, i) => i % 2 === 0).reverse()]
}

function shortForm({
  state,
  conditionId,
  sort,
  title,
  category,
  marketGroupKeys,
  outcomes,
}: Condition): object {
  const short = outcomes.map(({ isManuallyStopped: _longFormOnly, ...outcome }, index) => ({
    id: `${conditionId}_${index}`,
    ...outcome,
  }))
  return { state, conditionId, sort, title, category, marketGroupKeys, outcomes: unsorted(short) }
}

/** One open pick from each of the most popular games. `outcomes` is a single object here, not a list. */
function comboLegs(catalogue: Catalogue): object[] {
  const popular = catalogue
    .games()
    .filter((game) => game.state === 'Prematch')
    .sort((a, b) => Number(b.turnover) - Number(a.turnover))
  return popular.flatMap((game) => {
    for (const condition of catalogue.conditions(game.gameId)) {
      const outcome = condition.outcomes.find((each) =>
        catalogue.isBettable({ game, condition, outcome: each }),
      )
      if (!outcome || condition.isExpressForbidden) continue
      const { id, conditionId, state, title, isPrematchEnabled, isLiveEnabled, hidden } = condition
      return {
        id,
        conditionId,
        state,
        title,
        isPrematchEnabled,
        isLiveEnabled,
        hidden,
        outcomes: outcome,
        game,
      }
    }
    return []
  })
}
