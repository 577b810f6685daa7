import { element } from './dom.js'
import { copy } from './notices.js'
import { formatTime } from './time.js'
import type { EntityView } from './view.js'

export type TextActions = { sendCommand(command: string): void; openLink(url: string): void }

const PLAIN_TAGS: Readonly<Record<string, keyof HTMLElementTagNameMap>> = {
  bold: 'strong',
  italic: 'em',
  underline: 'u',
  strikethrough: 's',
  pre: 'pre',
  blockquote: 'blockquote',
}
const BLOCKS: readonly string[] = ['pre', 'blockquote', 'expandable_blockquote']

/** The entities come sorted, outer ones first. One that overruns the entity around it is cut short. */
export function renderText(text: string, entities: EntityView[], actions: TextActions): (Node | string)[] {
  const queue = [...entities]
  const render = (from: number, to: number): (Node | string)[] => {
    const nodes: (Node | string)[] = []
    let at = from
    for (let entity = queue[0]; entity && entity.offset < to; entity = queue[0]) {
      queue.shift()
      const end = Math.min(entity.offset + entity.length, to)
      nodes.push(text.slice(at, entity.offset))
      nodes.push(wrap(entity, text.slice(entity.offset, end), render(entity.offset, end), actions))
      // A block ends its own line.
      at = BLOCKS.includes(entity.type) && text[end] === '\n' ? end + 1 : end
    }
    return [...nodes, text.slice(at, to)]
  }
  return render(0, text.length)
}

function wrap(entity: EntityView, text: string, children: (Node | string)[], actions: TextActions): Node {
  switch (entity.type) {
    case 'code':
      return onTap(element('code', '', ...children), () => void copy(text))
    case 'bot_command':
      return link('#', children, () => actions.sendCommand(text))
    case 'url':
    case 'text_link': {
      const url = entity.url ?? text
      return link(/^(https?|tg):/i.test(url) ? url : '#', children, () => actions.openLink(url))
    }
    case 'spoiler': {
      const spoiler = element('span', 'spoiler', ...children)
      spoiler.addEventListener('click', () => spoiler.classList.remove('spoiler'))
      return spoiler
    }
    case 'expandable_blockquote':
      return expandable(children)
    case 'date_time': {
      const { unix_time: unix, date_time_format: format } = entity
      return element('time', '', unix !== undefined && format ? formatTime(unix, format) : text)
    }
    default:
      return element(PLAIN_TAGS[entity.type] ?? 'span', '', ...children)
  }
}

function expandable(children: (Node | string)[]): HTMLElement {
  const quote = element('blockquote', 'expandable', element('div', '', ...children))
  quote.tabIndex = 0
  quote.addEventListener('click', () => quote.classList.toggle('open'))
  quote.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && event.target === quote) quote.click()
  })
  return quote
}

function link(href: string, children: (Node | string)[], follow: () => void): HTMLElement {
  const anchor = element('a', '', ...children)
  anchor.href = href
  return onTap(anchor, follow)
}

function onTap(node: HTMLElement, act: () => void): HTMLElement {
  node.addEventListener('click', (event) => {
    // In a closed quote the first tap opens it, whatever it lands on.
    event.preventDefault()
    if (node.closest('.expandable:not(.open)')) return
    event.stopPropagation()
    act()
  })
  return node
}
