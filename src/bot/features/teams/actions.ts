import { action, digits, key, onOff } from '../../ui/action.js'

/** The teams of a game, to follow them. Without a game, the teams that are followed. */
export const followAction = action('tm', { gameId: digits.optional() })
export const toggleTeamAction = action('tf', { team: key, wanted: onOff, gameId: digits.optional() })
export const remindAction = action('tr', { wanted: onOff, gameId: digits.optional() })
