import { z } from 'zod'
import { action } from '../../ui/action.js'
import type { Html } from '../../ui/html.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'

/** Carries a deep link through the age check. */
const link = z
  .string()
  .regex(/^[\w-]+$/)
  .optional()

export const joinAction = action('j', { link })
export const joinPlayAction = action('jp', { link })
export const playWelcomeAction = action('jw', {})
export const declineAction = action('jn', {})
export const homeAction = action('h', {})

export const homeButton = (t: Translator): Button => button(t.plain('button-home'), homeAction.data({}))

export const backButton = (t: Translator, data: string): Button => button(t.plain('button-back'), data)

/** Leaves a question unanswered. A card's Cancel is in `decisionRow`. */
export const cancelButton = (t: Translator, data: string): Button => button(t.plain('button-cancel'), data)

/** A text whose only button is Home. */
export const noteScreen = (t: Translator, text: Html): Screen => ({ text, keyboard: [[homeButton(t)]] })
