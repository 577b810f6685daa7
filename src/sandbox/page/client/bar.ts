import { button, byId, element } from './dom.js'
import { request } from './notices.js'
import type { Game, GameResult } from './view.js'

const RESULTS: readonly [GameResult, string][] = [
  ['win', 'Win'],
  ['lose', 'Lose'],
  ['void', 'Void'],
]

/** The sandbox bar: what only the outside world could do to a real bot. */
export function connectBar(playerId: () => number | undefined): void {
  const fund = byId('fund', HTMLButtonElement)
  fund.addEventListener('click', async () => {
    fund.disabled = true
    await request('fund', { playerId: playerId() })
    fund.disabled = false
  })
  byId('finish', HTMLButtonElement).addEventListener('click', () => void showGames())
}

async function showGames(): Promise<void> {
  const reply = await request<{ games: Game[] }>('games')
  if (!reply) return
  const dialog = byId('games', HTMLDialogElement)
  const rows = reply.games.map(({ gameId, title }) => {
    const finish = (result: GameResult): void => {
      dialog.close()
      void request('finish', { gameId, result })
    }
    const choices = RESULTS.map(([result, label]) => button(result, () => finish(result), label))
    return element('div', 'game', element('p', '', title), ...choices)
  })
  const none = element('p', '', 'There is no game to finish. Place a bet first.')
  byId('game-list', HTMLElement).replaceChildren(...(rows.length > 0 ? rows : [none]))
  dialog.showModal()
}
