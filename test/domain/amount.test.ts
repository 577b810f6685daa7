import fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatPol, formatUsdt, parseAmount, usdt } from '../../src/domain/amount.js'

fc.configureGlobal({ seed: 1, numRuns: 500 })

it.each([
  ['5', '5'],
  ['5.5', '5.5'],
  ['5,50', '5.5'],
  ['$5', '5'],
  ['5$', '5'],
  [' 5 USDT ', '5'],
  ['usdt 5', '5'],
  ['.5', '0.5'],
  [',5', '0.5'],
  ['5.', '5'],
  ['+5', '5'],
  ['1 000', '1000'],
  ['1\u202f000,25', '1000.25'],
  ["1'000", '1000'],
  ['1,000.50', '1000.5'],
  ['1.000,50', '1000.5'],
  ['1,000,000', '1000000'],
  ['0.125', '0.125'],
  ['1234.567', '1234.567'],
  ['1.50000000', '1.5'],
  ['٥٫٥', '5.5'],
  ['۱۲', '12'],
  ['５．５', '5.5'],
  ['\ufeff\u200f5', '5'],
])('reads %j as %s', (typed, amount) => {
  expect(parseAmount(typed)).toEqual({ kind: 'amount', value: usdt(amount) })
})

it.each([
  ['-5', 'negative'],
  ['−$5', 'negative'],
  ['0', 'zero'],
  ['0,00', 'zero'],
  ['1e3', 'exponent'],
  ['1.5E-2', 'exponent'],
  ['0.0000001', 'too-precise'],
  ['1.2.3', 'malformed'],
  ['5 5', 'malformed'],
  ['1,00,000', 'malformed'],
  ['9'.repeat(41), 'malformed'],
  ['10²', 'not-a-number'],
  ['5½', 'not-a-number'],
  ['76ers', 'not-a-number'],
  ['0x10', 'not-a-number'],
  ['.', 'not-a-number'],
  ['', 'not-a-number'],
])('refuses %j as %s', (typed, kind) => {
  expect(parseAmount(typed)).toEqual({ kind })
})

it.each(['1,000', '1.000'])('gives both readings of %s', (typed) => {
  expect(parseAmount(typed)).toEqual({ kind: 'ambiguous', small: usdt('1'), large: usdt('1000') })
})

it('reads max in any case', () => {
  expect(parseAmount(' MAX ')).toEqual({ kind: 'amount', value: 'max' })
})

it('reads back whatever it prints, with a point or a comma, or names it as one of two readings', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 15n), fc.constantFrom('.', ','), (amount, separator) => {
      const typed = parseAmount(formatUsdt(amount).replace('.', separator))
      expect(typed.value ?? typed.small).toBe(amount)
    }),
  )
})

it('never throws, and never gives an amount that is not positive', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(..."0123456789.,' $e-+") }),
  )
  fc.assert(
    fc.property(text, (typed) => parseAmount(typed).kind !== 'amount' || parseAmount(typed).value > 0n),
  )
})

it('rounds a cost in POL up and a balance down', () => {
  expect([formatPol(10n ** 14n + 1n, 'up'), formatPol(10n ** 14n + 1n, 'down')]).toEqual(['0.0002', '0.0001'])
})
