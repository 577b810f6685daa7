import fc from 'fast-check'
import { formatUnits } from 'viem'
import { expect, it } from 'vitest'
import { POLKADOT_CHAINS } from '../../src/clients/subscan/chains.js'
import { extrinsicSchema, holdingsSchema, transfersSchema } from '../../src/clients/subscan/replies.js'
import { holdsSecret } from '../../src/domain/secrets.js'
import { formatSs58, parseSs58 } from '../../src/domain/ss58.js'
import { parseAccountReference, parseExtrinsicReference } from '../../src/inspect/polkadot-references.js'
import { ALICE } from '../harness/polkadot.js'

const SEEDED = { seed: 58, numRuns: 300 }
const HASH = `0x${'ab'.repeat(32)}`
const [HUB] = POLKADOT_CHAINS
const publicKey = fc.uint8Array({ minLength: 32, maxLength: 32 })

it.each([
  [0, ALICE.polkadot],
  [2, ALICE.kusama],
  [42, ALICE.generic],
])("reads and writes Alice's address with prefix %i", (prefix, address) => {
  const parsed = parseSs58(address)
  expect([parsed.prefix, Buffer.from(parsed.publicKey).toString('hex')]).toEqual([prefix, ALICE.publicKey])
  expect(formatSs58(prefix, parsed.publicKey)).toBe(address)
})

it('reads back any address that it writes, and does not take it for a secret', () => {
  fc.assert(
    fc.property(fc.constantFrom(0, 2, 42), publicKey, (prefix, key) => {
      const address = formatSs58(prefix, key)
      expect(parseSs58(address)).toEqual({ kind: 'address', prefix, publicKey: key })
      expect(holdsSecret(`/inspect ${address}`)).toBe(false)
    }),
    SEEDED,
  )
})

it('reads the address of the all-zero key, which is short', () => {
  expect(parseSs58('111111111111111111111111111111111HC1')).toMatchObject({ kind: 'address', prefix: 0 })
})

it('notices a character that is changed or lost', () => {
  const address = ALICE.polkadot
  fc.assert(
    fc.property(fc.nat(address.length - 1), fc.constantFrom('', ...'2Zz0Ol'), (at, character) => {
      fc.pre(address[at] !== character)
      const typed = address.slice(0, at) + character + address.slice(at + 1)
      expect(parseAccountReference(typed)).toEqual({ problem: 'bad-checksum' })
    }),
    SEEDED,
  )
})

const summary = (reference) =>
  reference?.problem ??
  (reference && `${reference.chains.map(({ id }) => id)} ${reference.address ?? Object.values(reference.id)}`)

it.each([
  [` ${ALICE.polkadot}\u200b\n`, `assethub-polkadot,polkadot ${ALICE.polkadot}`],
  [ALICE.kusama, `assethub-kusama,kusama ${ALICE.kusama}`],
  [`${ALICE.generic} Kusama`, `assethub-kusama,kusama ${ALICE.kusama}`],
  [`assethub-polkadot ${ALICE.generic}`, `assethub-polkadot ${ALICE.polkadot}`],
  [`https://kusama.subscan.io/account/${ALICE.polkadot}?tab=transfer`, `kusama ${ALICE.kusama}`],
  [ALICE.generic, 'address-needs-network'],
  [formatSs58(5, new Uint8Array(32).fill(7)), 'other-network'],
  [`https://moonbeam.subscan.io/account/0x${'1'.repeat(40)}`, 'other-network'],
  [`kusama polkadot.subscan.io/account/${ALICE.polkadot}`, 'two-networks'],
  [`polkadot.subscan.io/extrinsic/${HASH}`, 'not-an-account'],
  [`https://polkadot.subscan.io.example.com/account/${ALICE.polkadot}`, undefined],
  [`0x${'1'.repeat(40)}`, undefined],
  [`0x${'1'.repeat(44)}`, undefined],
  ['TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t', undefined],
  ['', undefined],
])('reads the account %j', (typed, expected) => {
  expect(summary(parseAccountReference(typed))).toBe(expected)
})

it.each([
  [`${HASH} polkadot`, `assethub-polkadot,polkadot ${HASH}`],
  [`https://assethub-kusama.subscan.io/extrinsic/0x${'AB'.repeat(32)}/`, `assethub-kusama ${HASH}`],
  ['https://polkadot.subscan.io/extrinsic/2028659-2?event=2028659-5', 'polkadot 2028659-2'],
  ['kusama 012-02', 'kusama 12-2'],
  ['2028659-2', 'index-needs-network'],
  [`polkadot.subscan.io/account/${ALICE.polkadot}`, 'not-an-extrinsic'],
  [`polkadot https://polygonscan.com/tx/${HASH}`, 'not-an-extrinsic'],
  [HASH, undefined],
  [`https://polygonscan.com/tx/${HASH}`, undefined],
])('reads the extrinsic %j', (typed, expected) => {
  expect(summary(parseExtrinsicReference(typed))).toBe(expected)
})

it('keeps every digit of any amount', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 128n), fc.nat(24), (amount, decimals) => {
      const whole = formatUnits(amount, decimals)
      const row = { from: 'a', to: 'b', module: 'assets', amount: whole, success: true }
      const [transfer] = transfersSchema(HUB).parse({ transfers: [row] }).list
      const [holding] = holdingsSchema.parse({ assets: [{ decimals, balance: String(amount) }] }).list
      expect([formatUnits(transfer.amount, transfer.decimals), holding.amount]).toEqual([whole, amount])
    }),
    SEEDED,
  )
})

it('lets no malformed token hide the coin, and does not pass over a malformed coin', () => {
  const native = [{ symbol: 'DOT', decimals: 10, balance: '5', lock: '' }]
  fc.assert(
    fc.property(fc.array(fc.jsonValue(), { maxLength: 4 }), (assets) => {
      const { list, unreadable } = holdingsSchema.parse({ native, assets })
      expect([list.map(({ amount }) => amount), unreadable]).toEqual([[5n], assets.length])
    }),
    SEEDED,
  )
  expect(holdingsSchema.safeParse({ native: [{ symbol: 'DOT', balance: '5' }] }).success).toBe(false)
})

it('makes any symbol one short line with nothing invisible', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (symbol) => {
      const [token] = holdingsSchema.parse({ assets: [{ symbol, decimals: 0, balance: '1' }] }).list
      expect(token.symbol).toMatch(/^[^\p{Cc}\p{Cf}\p{Cs}]{1,16}$/u)
    }),
    SEEDED,
  )
})

it.each([
  [{ success: true, error: { module: '', name: '' } }, 'success'],
  [{ success: false, pending: true }, 'pending'],
  [{ success: false, error: { module: 'Token', name: 'FundsUnavailable' } }, 'failed'],
  [{ success: true, event: [{ event_id: 'BatchInterrupted' }] }, 'partly-failed'],
  [{ success: true, call_module: 'proxy', proxy: { success: false } }, 'partly-failed'],
])('takes the extrinsic %j for %s', (reply, status) => {
  expect(extrinsicSchema(HUB).parse(reply).status).toBe(status)
})
