import { type Entity, type FormattedText, isLinkable } from './entity.js'
import { parseHtml } from './html.js'
import { requireUtf8 } from './params.js'
import { badRequest } from './refusal.js'

const MAX_RAW_BYTES = 32_768
const MAX_TEXT = 4096
const MAX_CAPTION = 1024
const MAX_ENTITIES = 100

const DETECTED: readonly [Entity['type'], RegExp][] = [
  ['url', /\bhttps?:\/\/[^\s<>]*[^\s<>.,;:!?)]/g],
  ['bot_command', /(?<![\p{L}\p{N}_/<>])\/\w{1,64}(?:@\w{3,32})?(?![\p{L}\p{N}_/<>])/gu],
]
const OPAQUE: readonly Entity['type'][] = ['code', 'pre', 'text_link', 'url', 'bot_command', 'date_time']

export function readText(raw = '', parseMode?: string, entities?: Entity[]): FormattedText {
  const formatted = format(raw, parseMode, entities)
  if (!formatted.text) throw badRequest('message text is empty')
  if ([...formatted.text].length > MAX_TEXT) throw badRequest('message is too long')
  return formatted
}

export function readCaption(raw = '', parseMode?: string, entities?: Entity[]): FormattedText {
  const formatted = format(raw, parseMode, entities)
  if ([...formatted.text].length > MAX_CAPTION) throw badRequest('message caption is too long')
  return formatted
}

/** What a person types has no markup. */
export function typedText(text: string): FormattedText {
  return detectEntities({ text: text.trim(), entities: [] })
}

/** Adds the commands and links that Telegram finds by itself, and sorts outer entities first. */
function detectEntities({ text, entities }: FormattedText): FormattedText {
  const all = [...entities]
  for (const [type, pattern] of DETECTED) {
    for (const { index: offset, 0: found } of text.matchAll(pattern)) {
      const hides = (other: Entity): boolean =>
        OPAQUE.includes(other.type) && other.offset < offset + found.length && offset < end(other)
      if (!all.some(hides)) all.push({ type, offset, length: found.length })
    }
  }
  return { text, entities: all.sort((a, b) => a.offset - b.offset || b.length - a.length) }
}

function format(raw: string, parseMode: string | undefined, given: Entity[] = []): FormattedText {
  if (Buffer.byteLength(raw) > MAX_RAW_BYTES) throw badRequest('text is too long')
  if (parseMode && parseMode.toLowerCase() !== 'html') throw badRequest('unsupported parse_mode')
  // A parse mode wins: Telegram then ignores explicit entities.
  const { text, entities } = parseMode ? parseHtml(raw) : { text: raw, entities: given }
  requireUtf8(text)
  if (!parseMode) for (const entity of entities) checkEntity(entity, text)
  // Telegram keeps the text of a link that it cannot open, and drops the link.
  const kept = entities.filter((entity) => entity.type !== 'text_link' || isLinkable(entity.url ?? ''))
  const trimmed = trim({ text, entities: kept })
  if (trimmed.entities.length > MAX_ENTITIES) throw badRequest('ENTITIES_TOO_LONG')
  return detectEntities(trimmed)
}

function checkEntity(entity: Entity, text: string): void {
  const splitsPair = (index: number): boolean => /[\udc00-\udfff]/.test(text.charAt(index))
  const missing = (field: string): Error =>
    badRequest(`can't parse MessageEntity: Can't find field "${field}"`)
  if (entity.type === 'text_link' && entity.url === undefined) throw missing('url')
  if (entity.type === 'date_time' && entity.unix_time === undefined) throw missing('unix_time')
  if (entity.type === 'text_link' && !isLinkable(entity.url ?? '')) {
    throw badRequest(`entity URL '${entity.url}' is invalid: Wrong HTTP URL`)
  }
  const which = `entity beginning at UTF-16 offset ${entity.offset}`
  if (end(entity) > text.length) {
    throw badRequest(`${which} ends after the end of the text at UTF-16 offset ${end(entity)}`)
  }
  if (splitsPair(entity.offset)) throw badRequest('entity begins in a middle of a UTF-16 symbol')
  if (splitsPair(end(entity))) throw badRequest(`${which} ends in a middle of a UTF-16 symbol`)
}

function trim(formatted: FormattedText): FormattedText {
  const text = formatted.text.trim()
  const cut = formatted.text.length - formatted.text.trimStart().length
  const entities = formatted.entities.map((entity): Entity => {
    const offset = Math.max(0, entity.offset - cut)
    return { ...entity, offset, length: Math.min(text.length, end(entity) - cut) - offset }
  })
  return { text, entities: entities.filter((entity) => entity.length > 0) }
}

function end(entity: Entity): number {
  return entity.offset + entity.length
}
