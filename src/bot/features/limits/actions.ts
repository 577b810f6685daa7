import { z } from 'zod'
import { BREAKS, type BreakLength, LIMIT_KINDS } from '../../../domain/limit-kinds.js'
import { action, units } from '../../ui/action.js'

const kind = z.enum(LIMIT_KINDS)

export const limitsAction = action('li', {})
/** It is also the topic of the dialog that asks for the amount. */
export const limitAction = action('le', { kind })
export const removeLimitAction = action('lx', { kind })
/** Without an amount, it removes the limit. */
export const confirmRaiseAction = action('lk', { kind, amount: units.optional() })
export const cancelRaiseAction = action('lc', { kind })
/** Without a length, it shows the lengths to choose from. */
export const breakAction = action('lb', {
  length: z.enum(Object.keys(BREAKS) as BreakLength[]).optional(),
  sure: z.literal('yes').optional(),
})
