import { action, token, typedAmount } from '../../ui/action.js'

/** Without a token it asks which. Without an amount it asks for one, and is that question's topic. */
export const convertAction = action('v', { token: token.optional(), typed: typedAmount.optional() })
