import { action } from '../action.js'

export const searchAction = action('fi', {})
