/**
 * Draws Telegram's HTML. It is parsed in a document that runs nothing, and then rebuilt from its text and a few kinds of
 * element, with no attributes. So nothing from a feed could become markup here, even if the bot failed to escape it.
 */
export function renderCardText(markup: string): Node[] {
  return rebuildChildren(new DOMParser().parseFromString(markup, 'text/html').body)
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag)
  node.append(...children)
  return node
}

function rebuildChildren(parent: Node): Node[] {
  return [...parent.childNodes].map(rebuild)
}

function rebuild(node: Node): Node {
  if (!(node instanceof Element)) return document.createTextNode(node.textContent ?? '')
  const { localName } = node
  const children = rebuildChildren(node)
  if (localName === 'b' || localName === 'i' || localName === 'code') return element(localName, ...children)
  // The payload's first line is its heading.
  if (localName === 'blockquote')
    return element('details', element('summary', ...children.slice(0, 1)), ...children.slice(1))
  if (localName !== 'tg-time') return element('span', ...children)
  const at = new Date(Number(node.getAttribute('unix')) * 1000)
  const dateStyle = node.getAttribute('format') === 't' ? undefined : 'medium'
  return element('span', at.toLocaleString(document.documentElement.lang, { timeStyle: 'short', dateStyle }))
}
