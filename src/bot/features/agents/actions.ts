import { action, cardId } from '../../ui/action.js'

export const agentsAction = action('A', {})
export const newTokenAction = action('An', {})
export const revokeTokenAction = action('Ax', { tokenId: cardId })
/** It is also the topic of the dialog that asks for the name. */
export const renameTokenAction = action('Ar', { tokenId: cardId })
