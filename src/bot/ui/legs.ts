import type { Result } from '../../domain/bet.js'
import type { Leg } from '../../domain/slip.js'
import { clip } from '../../domain/text.js'
import { bold, type Html, html, join, lines, type Part } from './html.js'

export const RESULT_ICONS: Record<Result, string> = { open: '⏳', won: '✅', lost: '❌', void: '↩️' }

/** Characters for all the names in a list, which leaves room in a message for 40 legs' odds and the rest. */
const NAME_ROOM = 2_000

export interface LegStyle<T> {
  /** Goes before the leg. By default its number, in a list of several. */
  mark?: (leg: T, index: number) => string
  /** Goes after it: the odds, and whatever else there is to say. */
  note: (leg: T) => Part
  /** Characters for all the names together. */
  room?: number
  /** Without bold, since a message takes only about 100 entities. */
  plain?: boolean
}

/** Legs as two lines each. Names are shortened only as far as the list's length makes it necessary. */
export function legList<T extends Leg>(legs: readonly T[], style: LegStyle<T>): Html {
  const room = Math.floor((style.room ?? NAME_ROOM) / legs.length)
  const entries = legs.map((leg, index) => {
    const [game, market, outcome] = share([leg.game, leg.market, leg.outcome], room)
    const mark = style.mark?.(leg, index) ?? (legs.length > 1 && `${index + 1}.`)
    const pick = html`${market ?? ''}: ${style.plain || legs.length > 10 ? (outcome ?? '') : bold(outcome ?? '')}`
    return lines(join(' ', [mark, game]), join(' · ', [pick, style.note(leg)]))
  })
  return lines(...entries)
}

/** Cuts the longest names first, until together they fit the room. */
function share(names: readonly string[], room: number): string[] {
  let limit = Math.max(...names.map((name) => name.length))
  while (limit > 4 && names.reduce((total, name) => total + Math.min(name.length, limit), 0) > room)
    limit -= 1
  return names.map((name) => clip(name, limit))
}
