import { z } from 'zod'
import { action, onOff } from '../action.js'

export const securityAction = action('z', {})
export const codesAction = action('zc', { wanted: onOff })
/** Without a form, the warning and the choice of one. */
export const exportAction = action('ze', { form: z.enum(['file', 'key']).optional() })
export const eraseAction = action('zx', { sure: z.literal('yes').optional() })
