import { action } from '../../ui/action.js'

export const unshareAllAction = action('u', {})
