import { z } from 'zod'
import { action, address, apart } from '../../ui/action.js'
import { type Button, button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

/** Without `start`, it explains the move, or shows how far one has got. */
export const moveAction = action('zm', { start: z.literal('yes').optional() })
export const switchAction = action('zw', { address, anyway: z.literal('1').optional() })

export const continueMoveButton = (t: Translator): Button =>
  button(t.plain('button-continue-move'), apart(moveAction.data({})), 'primary')
