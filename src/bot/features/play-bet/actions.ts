import { action, cardId } from '../../ui/action.js'

export const confirmPlayAction = action('Pk', { cardId })
export const cancelPlayAction = action('Px', { cardId })
