import { POLYGON } from '../../domain/networks.js'

/** Telegram HTML. A plain string only gets into it escaped, so text from users and feeds stays text. */
export interface Html {
  readonly markup: string
}

export type Part = Html | string | number

/** What a list of parts may hold where one is left out. */
type Gap = false | undefined | null

export function toMarkup(part: Part): string {
  if (typeof part === 'object') return part.markup
  const text = String(part)
  if (!/[&<>"]/.test(text)) return text
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
}

export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return { markup: String.raw({ raw: strings }, ...parts.map(toMarkup)) }
}

export function join(separator: string, parts: readonly (Part | Gap)[]): Html {
  const markups = parts.map((part) =>
    part === false || part === undefined || part === null ? '' : toMarkup(part),
  )
  return { markup: markups.filter(Boolean).join(separator) }
}

export const lines = (...parts: (Part | Gap)[]): Html => join('\n', parts)

export const paragraphs = (...parts: (Part | Gap)[]): Html => join('\n\n', parts)

export const bold = (part: Part): Html => html`<b>${part}</b>`

export const code = (text: string): Html => html`<code>${text}</code>`

export const expandable = (part: Part): Html => html`<blockquote expandable>${part}</blockquote>`

export const txLink = (
  hash: string,
  label: Part = POLYGON.explorer.title,
  host = POLYGON.explorer.host,
): Html => html`<a href="https://${host}/tx/${hash}">${label}</a>`

/** A moment in the reader's own time zone. Apps too old for the entity show it in UTC. */
export function moment(at: Date | number, format: 'wdt' | 'dt' | 't' = 'wdt'): Html {
  const date = new Date(at)
  const utc = date
    .toISOString()
    .slice(format === 't' ? 11 : 0, 16)
    .replace('T', ' ')
  return html`<tg-time unix="${Math.floor(date.getTime() / 1000)}" format="${format}">${utc} UTC</tg-time>`
}

/** The text as Telegram shows and counts it. */
export function plainText({ markup }: Html): string {
  if (!/[&<]/.test(markup)) return markup
  return markup
    .replace(/<[^>]*>/g, '')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
}
