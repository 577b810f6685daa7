import { z } from 'zod'
import { action, cardId, token, units } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

export const walletAction = action('w', {})

/** The buttons for one wallet's approvals, and the topic of the question about its allowance. */
const approvalActions = (prefix: string) => ({
  show: action(`${prefix}al`, {}),
  /** Without an amount, it revokes the allowance. */
  setAllowance: action(`${prefix}as`, { amount: units.optional() }),
  revokeCashout: action(`${prefix}ac`, {}),
  revokeSwap: action(`${prefix}au`, { token: token.exclude(['pol']) }),
  otherAllowance: action(`${prefix}ao`, {}),
  topic: `${prefix}allowance`,
})

const [HELD, OWN] = [approvalActions(''), approvalActions('own-')]

export const approvalActionsFor = (isOwnWallet: boolean): typeof HELD => (isOwnWallet ? OWN : HELD)

/** For the card of any call, such as a withdrawal, an approval or a swap. */
export const confirmCallAction = action('k', { cardId, second: z.literal('2').optional() })
export const cancelCallAction = action('kx', { cardId })

export const walletButton = (t: Translator): Button => button(t.plain('button-wallet'), walletAction.data({}))
