import fc from 'fast-check'
import { expect, it } from 'vitest'
import { html, plainText } from '../../src/bot/ui/html.js'
import { holdsSecret } from '../../src/domain/secrets.js'
import { cleanText, clip } from '../../src/domain/text.js'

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

it.each([
  `0x${'ab'.repeat(20)}`,
  `0x${'ab'.repeat(20)} 0x${'cd'.repeat(20)}`,
  `/start o_${'6'.repeat(48)}_12`,
  'can you please tell me if there is any game that I can bet on this evening in the league',
])('does not take %s for a secret', (text) => {
  expect(holdsSecret(text)).toBe(false)
})
