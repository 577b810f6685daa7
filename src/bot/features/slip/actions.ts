import { z } from 'zod'
import { ODDS_STEP } from '../../../domain/odds.js'
import type { Selection } from '../../../domain/slip.js'
import { action, digits, fitsButton, key, page, units } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

const selection = { conditionId: digits, outcomeId: digits }

/** `seen` is the odds on the button, so that a move since it was drawn can be pointed out. */
export const pickAction = action('o', { ...selection, seen: units.optional() })
export const replaceAction = action('or', selection)
export const pickAsSingleAction = action('os', selection)
export const removeAction = action('ox', selection)
export const removeClosedAction = action('sc', {})
export const removalsAction = action('sr', { page })
export const clearAction = action('sx', {})
export const slipAction = action('sl', {})
export const modeAction = action('sm', { mode: z.enum(['combo', 'singles']) })
export const combosAction = action('cs', { page })
export const loadComboAction = action('cl', { combo: key })

export function pickData(picked: Selection, odds: bigint): string {
  const withOdds = pickAction.data({ seen: odds / ODDS_STEP, ...picked })
  return odds % ODDS_STEP === 0n && fitsButton(withOdds) ? withOdds : pickAction.data(picked)
}

export const slipButton = (t: Translator): Button => button(t.plain('button-slip'), slipAction.data({}))
