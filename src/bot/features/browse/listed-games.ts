import type { Scores } from '../../../clients/games/feed.js'
import { type Condition, type Game, isOpen } from '../../../domain/catalogue.js'
import { describeOutcome } from '../../../domain/phrases/offered-picks.js'
import { unlessDown } from '../../../domain/service-error.js'
import { clip } from '../../../domain/text.js'
import type { BotDeps } from '../../telegram/context.js'
import { bold, type Html, html, join, lines } from '../../ui/html.js'
import { ifQuick } from '../../ui/if-quick.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { pickData } from '../slip/actions.js'
import { gameAction, suspendedAction } from './actions.js'
import { formatGameTime, formatTitle } from './labels.js'

const SIGNS = { home: '1', draw: 'X', away: '2' }

/** One page of games, with what could be read of their odds and scores. */
export interface ListedGames {
  games: readonly Game[]
  winners: ReadonlyMap<string, Condition> | undefined
  scores: Scores
}

export async function loadListedGames(
  { gameLists, scores }: BotDeps,
  games: readonly Game[],
): Promise<ListedGames> {
  const [winners, live] = await Promise.all([
    games.length > 0 ? ifQuick(gameLists.winnerMarkets(games).catch(unlessDown)) : undefined,
    scores.read(games),
  ])
  return { games, winners: winners?.staleSince ? undefined : winners?.value, scores: live }
}

export function listedGamesText(t: Translator, { games, scores }: ListedGames, withLeague: boolean): Html {
  return lines(
    ...games.map((game, index) => {
      const score = scores.get(game.id)
      const facts = [
        bold(clip(formatTitle(game, score), 80)),
        formatGameTime(t, game, score),
        withLeague && clip(game.league.name, 40),
      ]
      return html`${index + 1}  ${join(' · ', facts)}`
    }),
  )
}

/** For each game a row that opens it, and under that who may win it. Odds that repeat another game's get their own game's number. */
export function listedGamesRows(t: Translator, { games, winners }: ListedGames): Button[][] {
  const seen = new Set<string>()
  return games.flatMap((game, index) => {
    const condition = winners?.get(game.id)
    const odds = condition ? oddsRow(t, game, condition) : []
    const repeats = odds.some(({ text }) => seen.has(text))
    for (const { text } of odds) seen.add(text)
    return [
      [button(`${index + 1}  ${game.title} ›`, gameAction.data({ gameId: game.id }))],
      repeats ? odds.map((key) => ({ ...key, text: `${key.text} (${index + 1})` })) : odds,
    ]
  })
}

/** An outcome gets its sign from its name and never from its place, so a feed's order cannot swap the sides. */
function oddsRow(t: Translator, game: Game, condition: Condition): Button[] {
  const row = Object.entries(SIGNS).flatMap(([choice, sign]) => {
    const outcome = condition.outcomes.find(
      (each) => describeOutcome(game, condition, each)?.choice === choice,
    )
    if (!outcome) return []
    return isOpen(game, condition, outcome)
      ? button(
          `${sign} · ${t.odds(outcome.odds)}`,
          pickData({ conditionId: condition.id, outcomeId: outcome.id }, outcome.odds),
        )
      : button(`${sign} · 🔒`, suspendedAction.data({}))
  })
  return row.length === condition.outcomes.length ? row : []
}
