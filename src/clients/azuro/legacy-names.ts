import { createRequire } from 'node:module'

/** The package takes several megabytes, and a feed may have no legacy condition at all. */
const loadDictionaries = (): typeof import('@azuro-org/dictionaries') =>
  createRequire(import.meta.url)('@azuro-org/dictionaries')

export interface Names {
  market: string
  outcome: string
  marketKey: string
}

/**
 * Names from Azuro's dictionaries, for legacy conditions only. Modern ones start with 5 or 6 and number their
 * outcomes 1, 2, 3, and for those the dictionaries give a wrong name without any error.
 */
export function legacyNames(
  conditionId: string,
  outcomeId: string,
  teams: readonly string[],
): Names | undefined {
  if (!isLegacy(conditionId)) return undefined
  const dictionaries = loadDictionaries()
  try {
    const [home = 'Team 1', away = 'Team 2'] = teams
    const sides: Record<string, string> = { 1: home, X: 'Draw', 2: away }
    const withTeams = (name: string): string =>
      name.replace(/Team [12]/g, (team) => (team.endsWith('1') ? home : away))
    const market = dictionaries.getMarketName({ outcomeId })
    const selection = dictionaries.getSelectionName({ outcomeId, withPoint: true })
    const side = /result|winner/i.test(market) ? sides[selection] : undefined
    return {
      market: withTeams(market),
      outcome: side ?? withTeams(selection),
      marketKey: dictionaries.getMarketKey(outcomeId),
    }
  } catch {
    // The package throws on an id that it lacks.
    return undefined
  }
}

export function isLegacy(conditionId: string): boolean {
  return /^[1-4]/.test(conditionId)
}
