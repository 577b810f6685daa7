import { cleanText, clip } from '../domain/text.js'

/** Text that a contract chose, as one short line with nothing invisible and nothing that steers a terminal. */
export function foreignText(text: string, length: number): string {
  return clip(cleanText(text.replace(/\p{Cf}/gu, '').replace(/(\p{M}{2})\p{M}+/gu, '$1')), length)
}
