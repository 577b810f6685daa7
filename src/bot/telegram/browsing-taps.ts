import type { Update } from 'grammy/types'
import type { Feature } from '../features/feature.js'
import { parseActionName } from '../ui/action.js'

/** Returns the test for a tap that only shows games. */
export function matchBrowsingTaps(features: readonly Feature[]): (update: Update) => boolean {
  const names = new Set(
    features.flatMap(({ browsingActions = [] }) => browsingActions.map(({ name }) => name)),
  )
  return ({ callback_query }) => names.has(parseActionName(callback_query?.data ?? ''))
}
