import { createHash } from 'node:crypto'

/** Outside text as one line that Postgres and Telegram accept, with no marks that reorder what follows it. */
export function cleanText(text: string): string {
  return text
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim()
}

/** At most `length` UTF-16 units, which is how Telegram counts, and never half of a surrogate pair. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text
  return `${text
    .slice(0, length - 1)
    .replace(/\p{Cs}$/u, '')
    .trimEnd()}…`
}

/** A stable ten-character stand-in for names that are too long for a button's 64 bytes. */
export function shortKey(...parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 10)
}

/** Writes wide and small forms plainly, such as ＄ as $. Signs like ² and ½ stay, or 10² would become 102. */
export function plainForms(text: string): string {
  return text.replace(/\P{No}+/gu, (run) => run.normalize('NFKC'))
}

/** Writes the digits of every script as 0 to 9. Unicode keeps each script's ten together, in order. */
export function asciiDigits(text: string): string {
  const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint))
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const codePoint = digit.codePointAt(0) ?? 0
    let first = codePoint
    while (isDigit(first - 1)) first -= 1
    return String((codePoint - first) % 10)
  })
}

/** JSON for outside readers, in which a bigint is a decimal string. */
export function toJson(data: object, indent = 0): string {
  return JSON.stringify(data, (_key, value) => (typeof value === 'bigint' ? String(value) : value), indent)
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/**
 * A file's text. Notepad and PowerShell save UTF-16, or UTF-8 with a mark, which TextDecoder drops. Bytes that are
 * in neither, as from an older Windows code page, come out as U+FFFD: see `isGarbled`.
 */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second
  if (startsWith(0xff, 0xfe) || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (startsWith(0xfe, 0xff) || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder().decode(bytes)
}

/** Whether text was decoded in another encoding than it was saved in. */
export function isGarbled(text: string): boolean {
  return text.includes('\ufffd') || text.includes('\0')
}
