import { action } from '../../ui/action.js'

export const searchAction = action('fi', {})
