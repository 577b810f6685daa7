import { button, element } from './dom.js'
import { renderText, type TextActions } from './entities.js'
import { copy } from './notices.js'
import { formatTime } from './time.js'
import type { ButtonView, FileView, MessageView } from './view.js'

export type MessageActions = TextActions & {
  tap(messageId: number, data: string): Promise<void>
  switchInline(query: string): void
  /** Left out in a chat where the page does not edit. */
  startEdit?(messageId: number, text: string): void
}

export function renderMessage(message: MessageView, viewerId: number, actions: MessageActions): HTMLElement {
  const { senderId, sender, via, file, text, entities, date, buttons } = message
  const clock = element('span', 'clock', formatTime(date, 't'))
  const byline = element('div', 'byline', element('span', 'sender', sender))
  if (via) byline.append(' ', element('span', 'via', `via @${via}`))
  const bubble = element('div', 'bubble', byline)
  if (file) bubble.append(renderFile(file))
  bubble.append(element('div', 'text', ...renderText(text, entities, actions), clock))

  const node = element('article', `message ${senderId === viewerId ? 'outgoing' : 'incoming'}`, bubble)
  if (senderId === viewerId && !via)
    bubble.addEventListener('click', ({ target }) => {
      const isOnLink = target instanceof Element && target.closest('a')
      if (!isOnLink) actions.startEdit?.(message.id, text)
    })
  node.ariaLabel = sender
  node.dataset.person = sender
  for (const row of buttons) {
    node.append(element('div', 'keys', ...row.map((key) => renderKey(key, message.id, actions))))
  }
  return node
}

function renderFile({ kind, name, size, url }: FileView): HTMLElement {
  if (kind === 'photo') return Object.assign(element('img', 'photo'), { src: url, alt: name })
  const length = size < 1024 ? `${size} B` : `${(size / 1024).toFixed(1)} KB`
  const label = element('span', '', element('strong', '', name), element('small', '', length))
  return Object.assign(element('a', 'document', label), { href: url, download: name })
}

function renderKey(key: ButtonView, messageId: number, actions: MessageActions): HTMLElement {
  const press = async (): Promise<void> => {
    if (key.url) actions.openLink(key.url)
    if (key.switch_inline_query !== undefined) actions.switchInline(key.switch_inline_query)
    if (key.copy_text) await copy(key.copy_text.text)
    if (key.callback_data === undefined) return
    node.classList.add('waiting')
    await actions.tap(messageId, key.callback_data)
    node.classList.remove('waiting')
  }
  const node = button('key', () => void press(), key.text)
  if (key.style) node.classList.add(key.style)
  node.classList.toggle('link', (key.url ?? key.switch_inline_query) !== undefined)
  node.classList.toggle('copy', key.copy_text !== undefined)
  node.disabled = key.disabled !== undefined
  return node
}
