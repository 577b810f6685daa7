import { z } from 'zod'
import { action, cardId, units } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

export const walletAction = action('w', {})
export const allowanceAction = action('al', {})
/** Without an amount, it revokes the allowance. */
export const setAllowanceAction = action('as', { amount: units.optional() })
export const revokeCashoutAction = action('ac', {})
export const otherAllowanceAction = action('ao', {})

/** For the card of any call: a withdrawal or an allowance. */
export const confirmCallAction = action('k', { cardId, second: z.literal('2').optional() })
export const cancelCallAction = action('kx', { cardId })

export const walletButton = (t: Translator): Button => button(t.plain('button-wallet'), walletAction.data({}))
