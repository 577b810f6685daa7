import { z } from 'zod'
import { action, onOff } from '../../ui/action.js'

export const securityAction = action('z', {})
export const totpAction = action('zc', { wanted: onOff })
/** Without a form, it shows the warning and asks whether to export text or a file. */
export const exportAction = action('ze', { form: z.enum(['file', 'key']).optional() })
export const eraseAction = action('zx', { sure: z.literal('yes').optional() })
