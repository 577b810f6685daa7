import { button, byId, element } from './dom.js'
import type { InlineList } from './inline.js'
import type { ChatView } from './view.js'

type ComposerActions = {
  say(text: string): void
  edit(messageId: number, text: string): void
  sendCommand(command: string): void
  commands(): ChatView['commands']
}

/** The input, and the command menu and inline results that open above it. */
export class Composer {
  private readonly input = byId('input', HTMLInputElement)
  private readonly menu = byId('menu', HTMLElement)
  /** The message that the input will replace. */
  private editedId: number | undefined

  constructor(
    private readonly inline: InlineList,
    private readonly actions: ComposerActions,
  ) {
    byId('composer', HTMLFormElement).addEventListener('submit', (event) => {
      event.preventDefault()
      const text = this.input.value
      if (text.trim()) {
        if (this.editedId === undefined) actions.say(text)
        else actions.edit(this.editedId, text)
      }
      this.type('')
    })
    this.input.addEventListener('input', () => {
      this.closeMenu()
      inline.follow(this.input.value)
    })
    byId('editing', HTMLElement).addEventListener('click', () => this.type(''))
    byId('menu-button', HTMLElement).addEventListener('click', () => this.toggleMenu())
    byId('threads', HTMLElement).addEventListener('click', () => this.closeMenu())
  }

  /** Replaces whatever the input holds. With `editedId`, sending it edits that message. */
  type(text: string, editedId?: number): void {
    this.editedId = editedId
    byId('editing', HTMLElement).hidden = editedId === undefined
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
