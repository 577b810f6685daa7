import { z } from 'zod'
import { isSolanaAddress } from '../../../domain/bridge-address.js'
import { action, cardId } from '../../ui/action.js'

/** Shows the bot's key, and asks for a Swig's address. */
export const swigSetupAction = action('swig-setup', {})

export const returnSolAction = action('swig-sol', { address: z.string().refine(isSolanaAddress) })

export const confirmSwigAction = action('swig-ok', { cardId })
export const cancelSwigAction = action('swig-x', { cardId })
