export const market = (title, ...outcomes) => ({
  title,
  outcomes: outcomes.map(([title, odds]) => ({ title, odds })),
})

/** Plain games for tests that use one up by settling it. */
export function plainGames(count) {
  return Array.from({ length: count }, (_, index) => ({
    teams: [`Home ${index}`, `Away ${index}`],
    startsIn: 86_400 * 30,
    markets: [
      market('Match Result', [`Home ${index}`, '1.85'], ['Draw', '3.6'], [`Away ${index}`, '1.58']),
      { ...market('Correct Score', ['1-0', '7'], ['0-1', '9']), isExpressForbidden: true },
    ],
  }))
}

/** A handle on one of `plainGames`. */
export function plainGame(world, index) {
  const { gameId } = world.catalogue.games().find(({ title }) => title.startsWith(`Home ${index} `))
  const pick = (name) => {
    const condition = world.catalogue
      .conditions(gameId)
      .find(({ outcomes }) => outcomes.some(({ title }) => title === name))
    return {
      conditionId: condition.conditionId,
      outcomeId: condition.outcomes.find(({ title }) => title === name).outcomeId,
    }
  }
  const picks = {
    home: pick(`Home ${index}`),
    draw: pick('Draw'),
    away: pick(`Away ${index}`),
    score: pick('1-0'),
  }
  const { conditionId } = picks.home
  return {
    ...picks,
    gameId,
    title: `Home ${index} – Away ${index}`,
    settle: (winner) =>
      world.settle(
        winner === 'void' ? { conditionId, canceled: true } : { conditionId, won: [picks[winner].outcomeId] },
      ),
  }
}
