import { type MessageActions, renderMessage } from './message.js'
import type { MessageView } from './view.js'

const NEAR_BOTTOM_PX = 40

/** One chat's messages. Only those that changed are drawn again, so the rest keep their state. */
export class Thread {
  private readonly shown = new Map<number, { json: string; node: HTMLElement }>()
  private following = true
  private viewerId = 0

  constructor(
    readonly pane: HTMLElement,
    private readonly actions: MessageActions,
  ) {
    const measure = (): void => {
      this.following = pane.scrollHeight - pane.scrollTop - pane.clientHeight < NEAR_BOTTOM_PX
    }
    pane.addEventListener('scroll', measure)
    // Opening a quote moves the end of the chat without any scrolling.
    pane.addEventListener('click', measure)
    // A photo has no height until it has loaded.
    pane.addEventListener('load', () => this.follow(), true)
  }

  update(messages: MessageView[], viewerId: number): void {
    if (viewerId !== this.viewerId) {
      this.viewerId = viewerId
      this.following = true
      this.shown.clear()
      this.pane.replaceChildren()
    }
    const ids = new Set(messages.map((message) => message.id))
    for (const [id, { node }] of this.shown) {
      if (ids.has(id)) continue
      node.remove()
      this.shown.delete(id)
    }
    for (const message of messages) this.draw(message)
    this.follow()
  }

  scrollToEnd(): void {
    this.following = true
    this.follow()
  }

  private draw(message: MessageView): void {
    const json = JSON.stringify(message)
    const before = this.shown.get(message.id)
    if (before?.json === json) return
    const node = renderMessage(message, this.viewerId, this.actions)
    this.shown.set(message.id, { json, node })
    if (!before) {
      this.pane.append(node)
      return
    }
    const oldQuotes = before.node.querySelectorAll('.expandable')
    node.querySelectorAll('.expandable').forEach((quote, index) => {
      quote.classList.toggle('open', oldQuotes[index]?.classList.contains('open') ?? false)
    })
    before.node.replaceWith(node)
  }

  private follow(): void {
    if (this.following) this.pane.scrollTop = this.pane.scrollHeight
  }
}
