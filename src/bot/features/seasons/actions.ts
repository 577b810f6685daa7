import { z } from 'zod'
import { action } from '../../ui/action.js'

export const startSeasonAction = action('Ss', {})
/** It names the season, so that an old button never ends a later one. */
export const endSeasonAction = action('Se', {
  seasonId: z
    .string()
    .regex(/^\d{1,15}$/)
    .transform(Number),
  sure: z.literal('yes').optional(),
})
export const keepSeasonAction = action('Sk', {})
