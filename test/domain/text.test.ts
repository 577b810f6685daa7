import fc from 'fast-check'
import { expect, it } from 'vitest'
import { html, plainText } from '../../src/bot/ui/html.js'
import { asciiDigits, cleanText, clip } from '../../src/domain/text.js'

fc.configureGlobal({ seed: 1, numRuns: 300 })

const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom('<b>', '&amp;', '"', '😀', '\u202e', '\0', '\ud83d'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  ),
})

it('gives outside text a form that Postgres and Telegram accept, at any length', () => {
  fc.assert(
    fc.property(anyText, fc.integer({ min: 2, max: 12 }), (text, length) => {
      const clipped = clip(cleanText(text), length)
      return clipped.length <= length && clipped.isWellFormed() && !/[\p{Cc}\u202e]/u.test(clipped)
    }),
  )
})

it('shows any text as itself', () => {
  fc.assert(fc.property(anyText, (text) => plainText(html`<b>${text}</b>`) === text))
})

it('reads the digits of any script', () => {
  expect(asciiDigits('٠١٩ ۰۱۹ ०१९ ０１９ 𝟘𝟙𝟡 𝟢𝟣𝟫 019')).toBe(Array(7).fill('019').join(' '))
})
