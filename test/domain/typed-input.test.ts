import fc from 'fast-check'
import { expect, it } from 'vitest'
import { fitKeyboard, fitsRow, shorten } from '../../src/bot/ui/label-width.js'
import { parseAddress } from '../../src/domain/address.js'
import { usdt } from '../../src/domain/amount.js'
import { readAssetAmount } from '../../src/domain/phrases/asset-amount.js'
import { readCommand } from '../../src/domain/phrases/commands.js'
import { readConversion } from '../../src/domain/phrases/conversion.js'
import { readUtcOffsets, startOfDay } from '../../src/domain/phrases/local-time.js'
import { parseStake, shareOf } from '../../src/domain/phrases/stake.js'
import { amountOfToken, splitWithdrawal } from '../../src/domain/phrases/withdrawal.js'

fc.configureGlobal({ seed: 1, numRuns: 300 })

const TO = `0x${'ab12'.repeat(9)}c345`
const readAddress = (text) => parseAddress(text, { chainId: 137, token: `0x${'1'.repeat(40)}` })

it.each([
  ['10k', { kind: 'amount', value: usdt('10000') }],
  ['1,5k', { kind: 'amount', value: usdt('1500') }],
  ['50%', { kind: 'share', percent: 50 }],
  ['Half', { kind: 'share', percent: 50 }],
  ['all in', { kind: 'amount', value: 'max' }],
  ['100 %', { kind: 'amount', value: 'max' }],
  ['5 dollars', { kind: 'amount', value: usdt('5') }],
  ['bet 5', { kind: 'amount', value: usdt('5') }],
  ['apuesta 5,50', { kind: 'amount', value: usdt('5.5') }],
  ['5€', { kind: 'other-currency', value: usdt('5') }],
  ['150%', { kind: 'over-everything' }],
  ['5 on harbour', { kind: 'not-a-number' }],
])('reads the stake "%s"', (text, stake) => expect(parseStake(text)).toEqual(stake))

it('never makes a share more than that part of the balance, nor a cent less', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n), fc.integer({ min: 1, max: 99 }), (available, percent) => {
      const short = (available * BigInt(percent)) / 100n - shareOf(available, percent)
      return short >= 0n && short < 10_000n
    }),
  )
})

it.each([
  ['3 usdt matic', 'usdt'],
  ['3 USDT on Polygon to', 'usdt'],
  ['$3 pol', 'usdt'],
  ['3 usdt (matic)', 'usdt'],
  ['3 matic', 'pol'],
  ['3POL', 'pol'],
  ['3 on matic', undefined],
  ['3 en la red matic', undefined],
  ['3 to my matic wallet', undefined],
  ['3 matic chain', undefined],
  ['3 tether matic', 'usdt'],
  ['3 POL,', 'pol'],
  ['0.003 k', 'usdt'],
])('takes the token of "%s" to be %s', (words, token) => {
  const read = splitWithdrawal(`${words} ${TO}`, readAddress)
  expect([read.token, read.address, parseStake(read.amount).value]).toEqual([token, TO, usdt('3')])
})

it.each([`5 dai ${TO}`, `5 ${TO} on solana`, `5 btc to ${TO}`])('passes over no word of "%s"', (text) => {
  expect(readAddress(splitWithdrawal(text, readAddress).address).kind).not.toBe('address')
})

it('never lets an amount complete an address', () => {
  for (const missing of [1, 2, 3]) {
    const { address } = splitWithdrawal(`${TO.slice(0, -missing)} ${TO.slice(-missing)}`, readAddress)
    expect(readAddress(address).kind).toBe('not-an-address')
  }
})

it.each([`Address: ${TO}.`, `"${TO}"`, `my wallet is ${TO}, thanks`])('finds the address in %s', (text) => {
  expect(readAddress(text).address.toLowerCase()).toBe(TO)
})

it.each([
  ["What's my balance?", '/wallet'],
  ['My Bets', '/bets'],
  ['deposit', '/wallet'],
  ['claim', '/claim'],
  ['ayuda', '/help'],
  ['mis apuestas', '/bets'],
  ['I sent usdt on the wrong network', '/recover'],
  ['balance united', undefined],
])('reads "%s" as the command %s', (text, command) => expect(readCommand(text)).toBe(command))

const NOON = Date.UTC(2026, 5, 1, 12, 2)

it.each([
  ['14:00', [120]],
  ['17.47', [345]],
  ['7:01 am', [-300]],
  ['07:01', [-300]],
  ['7:01', [-300, 420]],
  ['UTC−3:30', [-210]],
  ['25:00', []],
])('reads the local time "%s"', (text, offsets) => expect(readUtcOffsets(text, NOON)).toEqual(offsets))

it('starts a day at the local midnight', () => {
  expect(startOfDay(NOON, 13 * 60, 0) * 1000).toBe(Date.UTC(2026, 5, 1, 11))
  expect(startOfDay(NOON, -300, 1) * 1000).toBe(Date.UTC(2026, 5, 2, 5))
})

it('fits any keyboard to a phone, with its buttons in their order', () => {
  const labels = fc.array(
    fc.array(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 60, size: 'max' }), { maxLength: 5 }),
    { maxLength: 3 },
  )
  fc.assert(
    fc.property(labels, (rows) => {
      const keys = rows.map((row, top) =>
        row.map((text, left) => ({ text, callback_data: `${top}:${left}` })),
      )
      const fitted = fitKeyboard(keys)
      expect(fitted.flat().map((key) => key.callback_data)).toEqual(
        keys.flat().map((key) => key.callback_data),
      )
      expect(fitted.every((row) => row.every(({ text }) => fitsRow(text, row.length)))).toBe(true)
    }),
    { numRuns: 50 },
  )
})

it('abbreviates names and keeps numbers', () => {
  expect(shorten('Borussia Mönchengladbach & Over (4.5) 13.20')).toMatch(
    /^Borussia Mönch\w*\. & Over \(4\.5\) 13\.20$/,
  )
})

it.each([
  ['5 usdc', 'usdc'],
  ['5USDC', 'usdc'],
  ['5 USDC.e', 'usdce'],
  ['5 usdce on polygon', 'usdce'],
  ['5 usdc matic', 'usdc'],
  ['5 usdc usdt', undefined],
])('reads the token of the withdrawal "%s"', (words, token) =>
  expect(splitWithdrawal(`${words} ${TO}`, readAddress)).toEqual({ token, amount: '5', address: TO }),
)

it.each([
  ['250 usdc', { token: 'usdc', amount: '250' }],
  ['USDC.e to USDT', { token: 'usdce', amount: '' }],
  ['all matic', { token: 'pol', amount: 'all' }],
  ['2,5 usdt a pol', { token: 'usdt', amount: '2,5' }],
  ['5 usdt pol', { token: 'usdt', amount: '5' }],
  ['1 for gas', { token: 'usdt', amount: '1' }],
  ['50 usdt', { token: undefined, amount: '50 usdt' }],
  ['all of my usdc on polygon', { token: 'usdc', amount: 'all' }],
  ['todo mi usdc', { token: 'usdc', amount: 'todo' }],
  ['50 to usdt', { token: undefined, amount: '50' }],
  ['usdt to 5 pol', undefined],
  ['5 usdt to usdc', undefined],
  ['5 usdc to pol', undefined],
  ['5 usdc to eth', undefined],
])('reads the conversion "%s"', (text, expected) => expect(readConversion(text)).toEqual(expected))

it.each(['$5', '＄5', '﹩5', '５ ＵＳＤ', '₮5', '5₮', '5 dólares', '5 USDT'])(
  'never takes "%s" for an amount of POL',
  (text) => {
    expect(amountOfToken(text, 'pol')).toBeUndefined()
    expect(splitWithdrawal(`${text} matic ${TO}`, readAddress).token).not.toBe('pol')
    expect(parseStake(amountOfToken(text, 'usdt'))).toEqual(parseStake('5'))
  },
)

it('never takes a sign such as ², ½ or ① for digits of an amount', () => {
  const characters = Array.from({ length: 0x20000 }, (_, codePoint) => String.fromCodePoint(codePoint))
  const signs = characters.filter((sign) => !/\p{Nd}/u.test(sign) && /\d/.test(sign.normalize('NFKC')))
  expect(signs).toEqual(expect.arrayContaining(['²', '½', '①', '₂']))
  const isRead = (text) =>
    parseStake(text).kind === 'amount' ||
    parseStake(amountOfToken(`${text} usdt`, 'usdt') ?? '').kind === 'amount' ||
    parseStake(amountOfToken(text, 'pol') ?? '').kind === 'amount' ||
    parseStake(splitWithdrawal(`${text} ${TO}`, readAddress).amount ?? '').kind === 'amount' ||
    readAssetAmount(text, 'ETH') !== undefined
  expect(isRead('１０')).toBe(true)
  expect(signs.flatMap((sign) => [sign, `10${sign}`, `${sign}5`]).filter(isRead)).toEqual([])
})
