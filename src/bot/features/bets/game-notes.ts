import type { BetLeg, ListedBet } from '../../../domain/bet.js'
import { unlessDown } from '../../../domain/service-error.js'
import type { BotDeps } from '../../telegram/context.js'
import { join, moment, type Part } from '../../ui/html.js'
import { ifQuick } from '../../ui/if-quick.js'
import type { Translator } from '../../ui/translator.js'
import { formatGameTime } from '../browse/labels.js'

/** Azuro has no state for a postponed game: it moves the kick-off. Smaller moves than this are routine. */
const POSTPONED_SECONDS = 30 * 60

/** What there is to say of the game that an open pick is waiting for. */
export type GameNotes = (leg: BetLeg) => Part | undefined

/** The kick-off or the score of each open pick. Without the feed, it is the kick-off as it was when the bet was made. */
export async function loadGameNotes(
  { gameLists, scores }: BotDeps,
  t: Translator,
  bets: readonly ListedBet[],
): Promise<GameNotes> {
  const waiting = bets
    .filter(({ state }) => state === 'open')
    .flatMap(({ legs }) => legs.filter(({ result }) => result === 'open'))
  const ids = [...new Set(waiting.map(({ gameId }) => gameId))]
  const read = ids.length > 0 ? await ifQuick(gameLists.gamesById(ids).catch(unlessDown)) : undefined
  const games = read && !read.staleSince ? read.value : []
  const live = await scores.read(games)
  return (leg) => {
    if (!waiting.includes(leg)) return undefined
    const game = games.find(({ id }) => id === leg.gameId)
    if (!game) return leg.startsAt === undefined ? undefined : moment(leg.startsAt * 1000)
    const isToCome = game.state === 'prematch' || game.state === 'paused'
    if (isToCome && game.startsAt - (leg.startsAt ?? game.startsAt) > POSTPONED_SECONDS)
      return t('leg-postponed', { time: moment(game.startsAt * 1000) })
    if (game.state === 'paused') return join(' · ', [moment(game.startsAt * 1000), t('game-paused')])
    const score = live.get(game.id)
    return join(' ', [score && `${score.home}–${score.away}`, formatGameTime(t, game, score)])
  }
}
