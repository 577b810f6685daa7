import { button, byId, element } from './dom.js'
import { request } from './notices.js'
import { Thread } from './thread.js'
import type { ChatView, PageView } from './view.js'

type Kind = ChatView['kind']

const KINDS: readonly Kind[] = ['private', 'group']

/** The app around the two chats: header, tabs, command menu and input. */
export class Phone {
  private current: Kind = 'private'
  private readonly threads: Record<Kind, Thread> = {
    private: this.thread('private'),
    group: this.thread('group'),
  }
  private readonly seenUpTo: Record<Kind, number> = { private: 0, group: 0 }
  private readonly menu = byId('menu', HTMLElement)

  constructor(private view: PageView) {
    const input = byId('input', HTMLInputElement)
    byId('composer', HTMLFormElement).addEventListener('submit', (event) => {
      event.preventDefault()
      if (input.value.trim()) this.say(input.value)
      input.value = ''
    })
    byId('start', HTMLElement).addEventListener('click', () => this.say('/start'))
    byId('menu-button', HTMLElement).addEventListener('click', () => this.toggleMenu())
    byId('threads', HTMLElement).addEventListener('click', () => this.closeMenu())
    for (const kind of KINDS)
      byId(`${kind}-tab`, HTMLElement).addEventListener('click', () => this.open(kind))
  }

  show(view: PageView): void {
    this.view = view
    const { title, kind: current, messages } = view.chats[this.current]
    this.seenUpTo[current] = messages.at(-1)?.id ?? 0
    byId('title', HTMLElement).textContent = title
    byId('subtitle', HTMLElement).textContent = current === 'group' ? '2 members' : 'bot'
    byId('avatar', HTMLElement).textContent = title.charAt(0)
    document.body.dataset.chat = current
    const unstarted = current === 'private' && messages.length === 0
    byId('start', HTMLElement).hidden = !unstarted
    byId('composer', HTMLElement).hidden = unstarted

    for (const kind of KINDS) {
      const chat = view.chats[kind]
      const tab = byId(`${kind}-tab`, HTMLElement)
      tab.ariaSelected = String(kind === current)
      tab.dataset.unread = String(chat.messages.filter(({ id }) => id > this.seenUpTo[kind]).length)
      this.threads[kind].pane.classList.toggle('away', kind !== current)
      this.threads[kind].update(chat.messages)
    }
  }

  private thread(kind: Kind): Thread {
    return new Thread(byId(kind, HTMLElement), {
      sendCommand: (command) => this.sendCommand(command),
      openLink: (url) => this.openLink(url),
      tap: (messageId, data) => request('tap', { chatId: this.view.chats[kind].id, messageId, data }),
    })
  }

  private open(kind: Kind): void {
    this.current = kind
    this.closeMenu()
    this.show(this.view)
  }

  private say(text: string): void {
    this.closeMenu()
    this.threads[this.current].scrollToEnd()
    void request('say', { chatId: this.view.chats[this.current].id, text })
  }

  /** In a group the app adds the bot's name to a tapped command, which gets it past privacy mode. */
  private sendCommand(command: string): void {
    const bare = this.current === 'group' && !command.includes('@')
    this.say(bare ? `${command}@${this.view.username}` : command)
  }

  private openLink(address: string): void {
    if (!/^(https?|tg):/i.test(address)) return
    const { hostname, pathname, searchParams } = new URL(address)
    if (hostname !== 't.me' || pathname.toLowerCase() !== `/${this.view.username}`) {
      window.open(address, '_blank', 'noopener,noreferrer')
      return
    }
    const toGroup = searchParams.has('startgroup')
    const payload = searchParams.get(toGroup ? 'startgroup' : 'start')
    this.open(toGroup ? 'group' : 'private')
    if (payload === null) return
    const command = toGroup ? `/start@${this.view.username}` : '/start'
    // Telegram drops a payload that breaks its rules.
    this.say(/^[\w-]{1,64}$/.test(payload) ? `${command} ${payload}` : command)
  }

  private toggleMenu(): void {
    const items = this.view.chats[this.current].commands.map(({ command, description }) => {
      const send = (): void => this.sendCommand(`/${command}`)
      return button('', send, element('span', '', description), element('small', '', `/${command}`))
    })
    this.menu.replaceChildren(...items)
    this.menu.hidden = !this.menu.hidden
  }

  private closeMenu(): void {
    this.menu.hidden = true
  }
}
