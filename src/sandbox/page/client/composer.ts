import { button, byId, element } from './dom.js'
import type { InlineList } from './inline.js'
import type { ChatView } from './view.js'

type ComposerActions = {
  say(text: string): void
  sendCommand(command: string): void
  commands(): ChatView['commands']
}

/** The input, and the command menu and inline results that open above it. */
export class Composer {
  private readonly input = byId('input', HTMLInputElement)
  private readonly menu = byId('menu', HTMLElement)

  constructor(
    private readonly inline: InlineList,
    private readonly actions: ComposerActions,
  ) {
    byId('composer', HTMLFormElement).addEventListener('submit', (event) => {
      event.preventDefault()
      if (this.input.value.trim()) actions.say(this.input.value)
      this.type('')
    })
    this.input.addEventListener('input', () => {
      this.closeMenu()
      inline.follow(this.input.value)
    })
    byId('menu-button', HTMLElement).addEventListener('click', () => this.toggleMenu())
    byId('threads', HTMLElement).addEventListener('click', () => this.closeMenu())
  }

  /** Replaces whatever the input holds. */
  type(text: string): void {
    this.input.value = text
    if (text) this.input.focus()
    this.closeMenu()
    this.inline.follow(text)
  }

  closeMenu(): void {
    this.menu.hidden = true
  }

  private toggleMenu(): void {
    const items = this.actions.commands().map(({ command, description }) => {
      const send = (): void => this.actions.sendCommand(`/${command}`)
      return button('', send, element('span', '', description), element('small', '', `/${command}`))
    })
    this.menu.replaceChildren(...items)
    this.menu.hidden = !this.menu.hidden
  }
}
