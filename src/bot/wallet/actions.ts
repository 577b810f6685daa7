import { action } from '../action.js'
import { type Button, button } from '../screen.js'
import type { Voice } from '../voice.js'

export const walletAction = action('w', {})

export const walletButton = (t: Voice): Button => button(t.plain('button-wallet'), walletAction.data({}))
