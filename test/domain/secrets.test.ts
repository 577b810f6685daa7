import fc from 'fast-check'
import { keccak256 } from 'viem'
import {
  czech,
  english,
  french,
  italian,
  japanese,
  korean,
  portuguese,
  simplifiedChinese,
  spanish,
  traditionalChinese,
} from 'viem/accounts'
import { expect, it } from 'vitest'
import { holdsSecret } from '../../src/domain/secrets.js'

fc.configureGlobal({ seed: 1, numRuns: 300 })

const WORDLISTS = [
  czech,
  english,
  french,
  italian,
  japanese,
  korean,
  portuguese,
  simplifiedChinese,
  spanish,
  traditionalChinese,
]

const hexOf = (bytes) =>
  fc.uint8Array({ minLength: bytes, maxLength: bytes }).map((seed) => keccak256(seed).slice(2, 2 + bytes * 2))

it('catches a phrase in any language with two words wrong or missing, however it is written', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...WORDLISTS),
      fc.array(fc.nat(2047), { minLength: 12, maxLength: 12 }),
      fc.array(fc.tuple(fc.nat(11), fc.constantFrom('', 'tpyo')), { maxLength: 2 }),
      fc.constantFrom(
        (word) => `${word} `,
        (word, at) => `${at + 1}. ${word}\n`,
        (word) => `${word.toUpperCase().normalize('NFC')},`,
      ),
      (wordlist, picks, slips, write) => {
        const words = picks.map((pick) => wordlist[pick])
        for (const [at, typo] of slips) words[at] = typo
        return holdsSecret(`here it is: ${words.map(write).join('')}`)
      },
    ),
  )
})

it('catches a key with up to three digits wrong or missing, in one piece or several', () => {
  fc.assert(
    fc.property(
      hexOf(32),
      fc.array(fc.tuple(fc.nat(63), fc.constantFrom('', 'O', 'l', ' ')), { maxLength: 3 }),
      fc.constantFrom('', '0x', 'key: 0x', '/withdraw 5 0x'),
      (key, slips, prefix) => {
        const digits = [...key]
        for (const [at, typo] of slips) digits[at] = typo
        return holdsSecret(prefix + digits.join(''))
      },
    ),
  )
})

it.each([
  `${'a1b2c3d4-'.repeat(8)}`,
  `5${'HueCGU8rMj'.repeat(5)}`,
  'Zk9'.repeat(29),
  `xprv${'9s21ZrQH14'.repeat(10)}3K3QTDL`,
])('catches %s', (text) => {
  expect(holdsSecret(text)).toBe(true)
})

it('takes no withdrawal for a secret, even with a digit of its address missing or added', () => {
  fc.assert(
    fc.property(hexOf(21), fc.constantFrom(39, 40, 41), fc.nat(1e7), (hex, length, amount) =>
      [`/withdraw ${amount} 0x${hex.slice(0, length)}`, `0x${hex.slice(0, length)} ${amount}`].every(
        (text) => !holdsSecret(text),
      ),
    ),
  )
})

it.each([
  `0x${'ab'.repeat(20)}`,
  `0x${'ab'.repeat(20)} 0x${'cd'.repeat(20)}`,
  `/start o_${'6'.repeat(48)}_12`,
  `/start t_${'ab12'.repeat(8)}`,
  `5 T${'R7NHqjeKQxG'.repeat(3)}`,
  'can you please tell me if there is any game that I can bet on this evening in the league',
  'quiero apostar diez en el partido de esta noche si el equipo de casa gana por dos goles',
])('does not take %s for a secret', (text) => {
  expect(holdsSecret(text)).toBe(false)
})
