import { z } from 'zod'
import { MARKET_GROUPS } from '../../../domain/markets.js'
import { action, digits, key, onOff, page } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

export const sportsAction = action('ss', { page })
/** With a country, that country's leagues. */
export const sportAction = action('s', { sport: key, page, country: key.optional() })

const listShape = {
  /** `all`, or the key of a sport or a league. */
  scope: z.union([z.literal('all'), key]),
  when: z.enum(['any', 'today', 'tomorrow', 'live']),
  order: z.enum(['popular', 'time']),
  page,
}

export type ListQuery = z.output<z.ZodObject<typeof listShape>>

export const listAction = action('l', listShape)
export const favouriteAction = action('f', { ...listShape, wanted: onOff })
export const favouritesAction = action('fs', { page })

export const gameAction = action('g', { gameId: digits })
export const marketsAction = action('ms', { gameId: digits, page })
export const marketGroupAction = action('mg', { gameId: digits, group: z.enum(MARKET_GROUPS), page })
export const marketAction = action('m', { gameId: digits, market: key, page })
export const suspendedAction = action('no', {})

export const BROWSING_ACTIONS = [
  sportsAction,
  sportAction,
  listAction,
  favouritesAction,
  gameAction,
  marketsAction,
  marketGroupAction,
  marketAction,
  suspendedAction,
]

export function leagueLink(leagueKey: string, when: ListQuery['when'] = 'any'): string {
  return listAction.data({ scope: leagueKey, when, order: 'time', page: 0 })
}

export const sportsButton = (t: Translator): Button =>
  button(t.plain('button-sports'), sportsAction.data({ page: 0 }))
