import { type Entity, type FormattedText, TIME_FORMAT } from './entity.js'
import { badRequest, type Refusal } from './refusal.js'

type Attributes = Map<string, string>
type OpenTag = { name: string; entity: Entity }

const TAGS: ReadonlyMap<string, { type: Entity['type']; attributes?: string[] }> = new Map([
  ['b', { type: 'bold' }],
  ['strong', { type: 'bold' }],
  ['i', { type: 'italic' }],
  ['em', { type: 'italic' }],
  ['u', { type: 'underline' }],
  ['ins', { type: 'underline' }],
  ['s', { type: 'strikethrough' }],
  ['strike', { type: 'strikethrough' }],
  ['del', { type: 'strikethrough' }],
  ['tg-spoiler', { type: 'spoiler' }],
  ['span', { type: 'spoiler', attributes: ['class'] }],
  ['a', { type: 'text_link', attributes: ['href'] }],
  ['code', { type: 'code', attributes: ['class'] }],
  ['pre', { type: 'pre' }],
  ['blockquote', { type: 'blockquote', attributes: ['expandable'] }],
  ['tg-emoji', { type: 'custom_emoji', attributes: ['emoji-id'] }],
  ['tg-time', { type: 'date_time', attributes: ['unix', 'format'] }],
])

const NAMED: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"' }
const TOKEN = /[^<]+|<(\/?)([^\s>]*)((?:"[^"]*"|'[^']*'|[^>"'])*)(>?)/g
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** The HTML parse mode. As in Telegram, a bare `>` or `&` is text and a bare `<` is an error. */
export function parseHtml(html: string): FormattedText {
  const open: OpenTag[] = []
  const entities: Entity[] = []
  let text = ''
  const refuse = (index: number, before: string, after = ''): Refusal =>
    cannotParse(`${before} at byte offset ${Buffer.byteLength(html.slice(0, index))}${after}`)

  for (const match of html.matchAll(TOKEN)) {
    const [token, slash, tagName, rest = '', bracket] = match
    if (tagName === undefined) {
      text += decodeReferences(token)
      continue
    }
    const name = tagName.toLowerCase()
    if (slash) {
      const tag = open.pop()
      if (!bracket || rest.trim()) throw refuse(match.index, 'Unclosed end tag')
      if (!tag) throw refuse(match.index, 'Unexpected end tag')
      if (name && name !== tag.name) {
        throw refuse(match.index, 'Unmatched end tag', `, expected "</${tag.name}>", found "</${name}>"`)
      }
      tag.entity.length = text.length - tag.entity.offset
      continue
    }
    const known = TAGS.get(name)
    if (!known) throw refuse(match.index, `Unsupported start tag "${name}"`)
    if (!bracket) throw refuse(match.index, 'Unclosed start tag')
    const attributes = readAttributes(rest)
    const unknown = [...attributes.keys()].find((key) => !known.attributes?.includes(key))
    if (unknown) throw refuse(match.index, `Unsupported attribute "${unknown}" in the tag "${name}"`)
    if (name === 'span' && attributes.get('class') !== 'tg-spoiler') {
      throw refuse(match.index, 'Tag "span" must have class "tg-spoiler"')
    }
    const entity: Entity = { type: known.type, offset: text.length, length: 0, ...details(name, attributes) }
    const parent = open.at(-1)?.entity
    const language = /^language-(.+)/.exec(attributes.get('class') ?? '')?.[1]
    if (name !== 'code' || parent?.type !== 'pre') entities.push(entity)
    else if (language) parent.language = language
    open.push({ name, entity })
  }

  const unclosed = open.pop()
  if (unclosed) throw cannotParse(`Can't find end tag corresponding to start tag "${unclosed.name}"`)
  return { text, entities }
}

function details(name: string, attributes: Attributes): Partial<Entity> {
  if (name === 'a') return { url: attributes.get('href') ?? '' }
  if (name === 'tg-emoji') return { custom_emoji_id: attributes.get('emoji-id') ?? '' }
  if (attributes.has('expandable')) return { type: 'expandable_blockquote' }
  if (name !== 'tg-time') return {}
  const unix = attributes.get('unix') ?? ''
  const format = attributes.get('format') ?? ''
  // Ten digits, so that milliseconds passed for seconds are caught.
  if (!/^\d{1,10}$/.test(unix)) throw cannotParse('Invalid date specified')
  if (!TIME_FORMAT.test(format)) throw cannotParse('Invalid date format used')
  return { unix_time: Number(unix), date_time_format: format }
}

function readAttributes(source: string): Attributes {
  return new Map(
    [...source.matchAll(ATTRIBUTE)].map(([, key = '', double, single, bare]) => [
      key.toLowerCase(),
      decodeReferences(double ?? single ?? bare ?? ''),
    ]),
  )
}

function decodeReferences(source: string): string {
  return source.replace(/&(lt|gt|amp|quot|#\d+|#x[\da-fA-F]+);/g, (whole: string, name: string): string => {
    const code = Number(`0${name.slice(1)}`)
    return NAMED[name] ?? (code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole)
  })
}

function cannotParse(reason: string): Refusal {
  return badRequest(`can't parse entities: ${reason}`)
}
