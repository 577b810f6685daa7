/** Players with an open bet each on one game. They bet ten at a time: more can outlast the RPC timeout on a busy machine. */
export async function startCrowd(testEnv, size) {
  const game = testEnv.game()
  const players = []
  while (players.length < size) {
    const length = Math.min(10, size - players.length)
    const batch = await Promise.all(Array.from({ length }, () => testEnv.player()))
    await Promise.all(batch.map((player) => player.bet(game.home)))
    players.push(...batch)
  }
  return { game, players }
}

/** Matches the request that tells this player of a win. */
export const noticeTo = (player) => new RegExp(`sendMessage.*"chat_id":${player.id}.*won`)
