import { z } from 'zod'
import { action } from '../../ui/action.js'

export const period = z.enum(['week', 'month', 'all'])

export const statsAction = action('t', { period })
export const historyAction = action('th', {})
