import { Composer } from './composer.js'
import { byId } from './dom.js'
import { InlineList } from './inline.js'
import { request } from './notices.js'
import { connectSwitcher } from './switcher.js'
import { Thread } from './thread.js'
import type { ChatView, InlineView, PageView, PlayerView } from './view.js'

/** The league is a second group, which plays for points. */
type Kind = ChatView['kind'] | 'league'

const KINDS: readonly Kind[] = ['private', 'group', 'league']

/** One player's app at a time: their private chat and the groups, and where a tap or a link leads. */
export class Phone {
  private current: Kind = 'private'
  private playerIndex = 0
  private readonly threads: Record<Kind, Thread> = {
    private: this.thread('private'),
    group: this.thread('group'),
    league: this.thread('league'),
  }
  /** The last message read, by player and kind of chat. */
  private readonly seenUpTo = new Map<string, number>()
  private readonly composer: Composer

  constructor(private view: PageView) {
    const inline = new InlineList(view.username, {
      ask: (query) => this.send<InlineView>('inline', { query }),
      share: (query, resultId) => this.share(query, resultId),
      start: (parameter) => this.start('private', parameter),
    })
    this.composer = new Composer(inline, {
      say: (text) => this.say(text),
      edit: (messageId, text) => void this.send('edit', { messageId, text }),
      sendCommand: (command) => this.sendCommand(command),
      commands: () => this.chat().commands,
    })
    connectSwitcher(view.players, (index) => {
      this.playerIndex = index
      this.open(this.current)
    })
    byId('start', HTMLElement).addEventListener('click', () => this.say('/start'))
    byId('league-tab', HTMLElement).hidden = !view.league
    for (const kind of KINDS)
      byId(`${kind}-tab`, HTMLElement).addEventListener('click', () => this.open(kind))
  }

  get player(): PlayerView {
    const player = this.view.players[this.playerIndex]
    if (!player) throw new Error(`The sandbox has no player ${this.playerIndex}`)
    return player
  }

  show(view: PageView): void {
    this.view = view
    const { current, player } = this
    const { title, messages } = this.chat()
    this.seenUpTo.set(`${player.id} ${current}`, messages.at(-1)?.id ?? 0)
    byId('title', HTMLElement).textContent = title
    byId('subtitle', HTMLElement).textContent =
      current === 'private' ? 'bot' : `${view.players.length + 1} members`
    byId('avatar', HTMLElement).textContent = title.charAt(0)
    document.body.dataset.chat = this.chat().kind
    const unstarted = current === 'private' && messages.length === 0
    byId('start', HTMLElement).hidden = !unstarted
    byId('composer', HTMLElement).hidden = unstarted

    for (const kind of KINDS) {
      const chat = this.chat(kind)
      const seen = this.seenUpTo.get(`${player.id} ${kind}`) ?? 0
      const tab = byId(`${kind}-tab`, HTMLElement)
      tab.ariaSelected = String(kind === current)
      tab.dataset.unread = String(chat.messages.filter(({ id }) => id > seen).length)
      this.threads[kind].pane.classList.toggle('away', kind !== current)
      this.threads[kind].update(chat.messages, player.id)
    }
  }

  private chat(kind: Kind = this.current): ChatView {
    const { group, league = { ...group, messages: [] } } = this.view
    return { private: this.player.chat, group, league }[kind]
  }

  private thread(kind: Kind): Thread {
    return new Thread(byId(kind, HTMLElement), {
      sendCommand: (command) => this.sendCommand(command),
      openLink: (url) => this.openLink(url),
      tap: (messageId, data) => this.tap(messageId, data),
      ...(kind === 'private' && { startEdit: (messageId, text) => this.composer.type(text, messageId) }),
      switchInline: (query) => {
        this.open('group')
        this.composer.type(`@${this.view.username} ${query}`)
      },
    })
  }

  private open(kind: Kind): void {
    this.current = kind
    this.composer.type('')
    this.show(this.view)
  }

  /** Acts as the current player in the open chat. */
  private send<Reply>(route: string, body: object): Promise<Reply | undefined> {
    return request<Reply>(route, { playerId: this.player.id, chatId: this.chat().id, ...body })
  }

  private say(text: string): void {
    this.composer.closeMenu()
    this.threads[this.current].scrollToEnd()
    void this.send('say', { text })
  }

  private share(query: string, resultId: string): void {
    this.composer.type('')
    this.threads[this.current].scrollToEnd()
    void this.send('share', { query, resultId })
  }

  private async tap(messageId: number, data: string): Promise<void> {
    const tapper = this.player.id
    const { url } = (await this.send<{ url?: string }>('tap', { messageId, data })) ?? {}
    // A slow answer must not start the bot for whoever has been switched to since.
    if (url && tapper === this.player.id) this.openLink(URL.canParse(url) ? url : `https://${url}`)
  }

  /** In a group the app adds the bot's name to a tapped command, which gets it past privacy mode. */
  private sendCommand(command: string): void {
    const bare = this.current !== 'private' && !command.includes('@')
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
    if (payload === null) this.open('private')
    else this.start(toGroup ? 'group' : 'private', payload)
  }

  private start(kind: Kind, payload: string): void {
    this.open(kind)
    const command = kind === 'group' ? `/start@${this.view.username}` : '/start'
    // Telegram drops a payload that breaks its rules.
    this.say(/^[\w-]{1,64}$/.test(payload) ? `${command} ${payload}` : command)
  }
}
