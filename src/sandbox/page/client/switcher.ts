import { byId, element } from './dom.js'
import type { PlayerView } from './view.js'

/** "You are": whose phone the page shows. The first player starts. */
export function connectSwitcher(players: PlayerView[], choose: (index: number) => void): void {
  const options = players.map(({ name }, index) => {
    const radio = Object.assign(element('input', ''), { type: 'radio', name: 'player', checked: index === 0 })
    radio.addEventListener('change', () => choose(index))
    const label = element('label', '', radio, name)
    label.dataset.person = name
    return label
  })
  byId('players', HTMLElement).append(...options)
}
