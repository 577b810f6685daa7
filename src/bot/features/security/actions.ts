import { z } from 'zod'
import { action, onOff, page } from '../../ui/action.js'

export const securityAction = action('z', {})
export const totpAction = action('zc', { wanted: onOff })
/** Without a form, it shows the warning and asks whether to export text or a file. */
export const exportAction = action('ze', { form: z.enum(['file', 'key']).optional() })
export const eraseAction = action('zx', { sure: z.literal('yes').optional() })
/** Without a step, it explains the wait and asks first. */
export const lostAuthenticatorAction = action('zt', { step: z.enum(['start', 'cancel']).optional() })
export const securityLogAction = action('zl', { page })
