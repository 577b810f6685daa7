import type { InlineKeyboardButton } from 'grammy/types'
import { chunk } from '../../domain/chunk.js'
import { clip } from '../../domain/text.js'

/** A keyboard's measures on a phone 360 pixels wide. */
const ROW_PX = 314
const GAP_PX = 3
const PADDING_PX = 14

/** Widths at 14 pixels in DejaVu Sans, which is a little wider than the fonts of Telegram's apps. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijlíIJ'.,:;|·/ ]/, 4.6],
  [/[frt()!‹›-]/, 5.7],
  [/[mwMW%@&…+=<>#]/, 13.7],
  [/[a-zà-ÿ\d–$?]/, 8.7],
  [/[A-ZÀ-Þ]/, 10.3],
  [/\p{Extended_Pictographic}/u, 19],
  [/[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]/u, 10.3],
]
const OTHER_PX = 14

const measure = (character: string): number =>
  WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_PX

const LATIN_1 = Array.from({ length: 256 }, (_, code) => measure(String.fromCharCode(code)))

/** Whether a label shows whole in a row of this many buttons. */
export function fitsRow(label: string, buttons = 1): boolean {
  let width = 0
  for (const character of label) width += LATIN_1[character.charCodeAt(0)] ?? measure(character)
  return width <= (ROW_PX + GAP_PX) / buttons - GAP_PX - PADDING_PX
}

const SHORTEST_WORD = 4

/** Makes a label fit a row by itself. It abbreviates the longest words first, and leaves numbers alone. */
export function shorten(label: string): string {
  if (fitsRow(label)) return label
  const parts = clipMiddle(label, 120).split(/(\p{L}+)/u)
  const text = (): string => parts.join('')
  while (!fitsRow(text())) {
    const lengths = parts.map((part, at) => (at % 2 === 1 ? part.length : 0))
    const longest = lengths.indexOf(Math.max(...lengths))
    const word = parts[longest] ?? ''
    if (longest % 2 === 0 || word.length <= SHORTEST_WORD) break
    parts[longest] = `${[...word.replace(/\.$/, '')].slice(0, word.endsWith('.') ? -1 : -2).join('')}.`
  }
  let length = text().length
  while (!fitsRow(clipMiddle(text(), length))) length -= 1
  return clipMiddle(text(), length)
}

/** Labels often differ only at the end, as in "… & Over (4.5) 3.20". */
export function clipMiddle(name: string, length: number): string {
  if (name.length <= length) return name
  const tail = name.slice(-Math.floor(length / 2)).replace(/^\p{Cs}/u, '')
  return `${clip(name, length - tail.length)}${tail}`
}

/** Breaks a row into as few as its labels need. */
function wrapRow<Key extends { text: string }>(row: readonly Key[]): Key[][] {
  for (let count = 1; count < row.length; count++) {
    const rows = chunk(row, Math.ceil(row.length / count))
    if (rows.every((keys) => keys.length === 1 || keys.every(({ text }) => fitsRow(text, keys.length))))
      return rows
  }
  return row.map((key) => [key])
}

/** Every label whole, and a number on any row that would read like an earlier one. */
export function fitKeyboard(rows: readonly InlineKeyboardButton[][]): InlineKeyboardButton[][] {
  const seen = new Map<string, number>()
  return rows.flatMap(wrapRow).map((row) => {
    const [key] = row
    if (!key || row.length > 1) return row
    const text = shorten(key.text)
    const count = (seen.get(text) ?? 0) + 1
    seen.set(text, count)
    return [{ ...key, text: count === 1 ? text : shorten(`${key.text} (${count})`) }]
  })
}
