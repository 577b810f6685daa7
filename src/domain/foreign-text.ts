import { cleanText, clip } from './text.js'

/** Text that a stranger chose, such as a token's symbol, as one short line with nothing invisible and nothing that steers a terminal. */
export function foreignText(text: string, length: number): string {
  return clip(cleanText(text.replace(/\p{Cf}/gu, '').replace(/(\p{M}{2})\p{M}+/gu, '$1')), length)
}
