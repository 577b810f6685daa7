import fc from 'fast-check'
import { getAddress } from 'viem'
import { expect, it } from 'vitest'
import { USDT } from '../../src/chain/contracts.js'
import { parseAddress, resembles } from '../../src/domain/address.js'

const ADDRESS = getAddress(`0x${'5a0b54d5dc17e0aadc38'.repeat(2)}`)
const parse = (text) => parseAddress(text, { chainId: 137, token: USDT })

it.each([
  ADDRESS,
  ADDRESS.toLowerCase(),
  ADDRESS.toUpperCase(),
  ADDRESS.slice(2),
  ` ${ADDRESS.slice(0, 20)} ${ADDRESS.slice(20)}\u200b\n`,
  `ethereum:${ADDRESS}`,
  `Ethereum:pay-${ADDRESS}@137?value=1e18`,
  `ethereum:${USDT}@137/transfer?address=${ADDRESS}&uint256=5e6`,
])('reads %j', (typed) => {
  expect(parse(typed)).toEqual({ kind: 'address', address: ADDRESS })
})

it.each([
  [`T${'R7NHqjeKQxG'.repeat(3)}`, 'Tron'],
  [`bc1q${'w508d6qejxtdg4y5r3z'.repeat(2)}`, 'Bitcoin'],
  [`1${'BoatSLRHtKN'.repeat(3)}`, 'Bitcoin'],
  [`1${'5oF4uVJwmo4TdGW7VfQxNLa'.repeat(2)}x`, 'Polkadot'],
  ['9WzDXwBbmkg'.repeat(4), 'Solana'],
])('names %s as an address of %s', (typed, network) => {
  expect(parse(typed)).toEqual({ kind: 'other-network', network })
})

it.each([
  [ADDRESS.slice(0, -1), 'not-an-address'],
  [`ethereum:${ADDRESS}@1`, 'other-chain'],
  [`ethereum:${ADDRESS}/transfer?address=${ADDRESS}`, 'other-token'],
  [`ethereum:${USDT}/approve?address=${ADDRESS}`, 'other-token'],
  ['Alice.ETH', 'name'],
  ['https://example.org', 'not-an-address'],
])('takes %s for %s', (typed, kind) => {
  expect(parse(typed).kind).toBe(kind)
})

it('refuses an address with the case of any one rendered changed', () => {
  const letters = [...ADDRESS].flatMap((digit, at) => (at > 1 && /[a-f]/i.test(digit) ? at : []))
  const flip = (digit) => (digit === digit.toLowerCase() ? digit.toUpperCase() : digit.toLowerCase())
  expect(new Set(letters.map((at) => parse([...ADDRESS].with(at, flip(ADDRESS[at])).join('')).kind))).toEqual(
    new Set(['bad-checksum']),
  )
})

it('never throws', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('', 'ethereum:', '0x'),
      fc.string({ unit: 'binary' }),
      (start, rest) => 'kind' in parse(start + rest),
    ),
    { seed: 1 },
  )
})

it('sees a resemblance in shared ends, and none in sameness', () => {
  const twin = `${ADDRESS.slice(0, 6)}${'9'.repeat(32)}${ADDRESS.slice(-4)}`
  expect([twin, ADDRESS, `0x${'9'.repeat(40)}`].map((other) => resembles(other, ADDRESS))).toEqual([
    true,
    false,
    false,
  ])
})
