import { button, byId, element } from './dom.js'
import type { InlineView } from './view.js'

const TYPING_PAUSE_MS = 250
const MAX_QUERY = 256

type InlineActions = {
  ask(query: string): Promise<InlineView | undefined>
  share(query: string, resultId: string): void
  start(parameter: string): void
}

/** The results above the input, while it holds the bot's name and a space. */
export class InlineList {
  private readonly panel = byId('inline', HTMLElement)
  private timer: number | undefined
  /** Counts edits of the input, so that a late answer to an earlier one is dropped. */
  private edits = 0

  constructor(
    private readonly username: string,
    private readonly actions: InlineActions,
  ) {}

  follow(typed: string): void {
    const edit = ++this.edits
    const query = this.queryIn(typed)
    clearTimeout(this.timer)
    if (query === undefined) {
      this.panel.hidden = true
      return
    }
    this.timer = setTimeout(async () => {
      const answer = await this.actions.ask(query)
      if (edit === this.edits) this.show(query, answer ?? { results: [] })
    }, TYPING_PAUSE_MS)
  }

  private queryIn(typed: string): string | undefined {
    const prefix = `@${this.username} `
    if (!typed.toLowerCase().startsWith(prefix)) return undefined
    const query = typed.slice(prefix.length).trim()
    return query.length <= MAX_QUERY ? query : undefined
  }

  private show(query: string, { results, button: top }: InlineView): void {
    const rows: HTMLElement[] = results.map(({ id, title, description = '' }) => {
      const initial = element('span', 'initial', [...title][0] ?? '')
      initial.ariaHidden = 'true'
      const words = element('span', 'words', element('strong', '', title), element('small', '', description))
      const row = button('result', () => this.actions.share(query, id), initial, words)
      row.ariaLabel = title
      return row
    })
    if (top) rows.unshift(button('switch', () => this.actions.start(top.start_parameter), top.text))
    this.panel.replaceChildren(...(rows.length > 0 ? rows : [element('p', '', 'No results')]))
    this.panel.hidden = false
    this.panel.scrollTop = 0
  }
}
