import { z } from 'zod'
import { action } from '../action.js'
import { type Button, button } from '../screen.js'
import type { Voice } from '../voice.js'

/** `link` carries a deep link through the age check. */
export const joinAction = action('j', {
  link: z
    .string()
    .regex(/^[\w-]+$/)
    .optional(),
})
export const declineAction = action('jn', {})
export const unshareAllAction = action('u', {})
export const homeAction = action('h', {})

export const homeButton = (t: Voice): Button => button(t.plain('button-home'), homeAction.data({}))

export const backButton = (t: Voice, data: string): Button => button(t.plain('button-back'), data)
