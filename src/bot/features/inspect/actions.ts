import { z } from 'zod'
import { action } from '../../ui/action.js'

export const controlAction = action('ic', {})

export const pinnedName = z.enum(['usdt', 'lp', 'core', 'relayer'])

export const contractAction = action('ip', { name: pinnedName })
