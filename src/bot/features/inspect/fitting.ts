import { type Html, lines, plainText } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'

/**
 * Telegram drops a message's entities after the hundredth, and a code span is what keeps hostile text inert. So an entry
 * counts as at least this many characters for each entity, and a message that fits has no more than a hundred.
 */
const CHARACTERS_AN_ENTITY = 40

/** As many whole entries as fit in `room` characters, and then a count of the rest. */
export function fitted(t: Translator, entries: readonly Html[], room: number): Html {
  let used = 0
  const shown = entries.filter((entry) => {
    const entities = entry.markup.split('</').length - 1
    used += Math.max(plainText(entry).length + 1, entities * CHARACTERS_AN_ENTITY)
    return used <= room
  })
  const count = entries.length - shown.length
  return lines(...shown, count > 0 && t('inspect-more', { count }))
}
