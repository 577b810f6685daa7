import { generateKeyPairSync, sign } from 'node:crypto'
import { quoteHash, verifyQuoteSignature } from '@defuse-protocol/one-click-sdk-typescript'
import fc from 'fast-check'
import * as Base58 from 'ox/Base58'
import { expect, it } from 'vitest'
import { isQuoteSigned } from '../../src/clients/oneclick/quote-signature.js'
import { isSameAddress, parseRefundAddress } from '../../src/domain/bridge-address.js'
import { BRIDGE_ASSETS, formatBridgeAmount } from '../../src/domain/bridge-assets.js'
import { readCommand } from '../../src/domain/phrases/commands.js'
import { parseDeposit } from '../../src/domain/phrases/deposit.js'
import { holdsSecret } from '../../src/domain/secrets.js'
import { encodeAddress } from '../../src/sandbox/bridge/addresses.js'

const check = (property) => fc.assert(property, { seed: 20261221, numRuns: 300 })

const NETWORKS = [
  { source: 'tron', blockchain: 'tron', names: ['tron', 'TRC20', 'trc-20'] },
  { source: 'ton', blockchain: 'ton', names: ['TON'] },
  { source: 'solana', blockchain: 'sol', names: ['Solana', 'sol', 'SPL'] },
  { source: 'ethereum', blockchain: 'eth', names: ['ethereum', 'ERC20', 'erc 20'] },
  { source: 'bsc', blockchain: 'bsc', names: ['bnb', 'BEP20', 'BNB Chain', 'binance smart chain'] },
]

const account = fc
  .uint8Array({ minLength: 32, maxLength: 32 })
  .filter((bytes) => bytes.slice(0, 18).some(Boolean))
const addressed = (networks) =>
  fc.tuple(fc.constantFrom(...networks), account).map(([network, bytes]) => ({
    ...network,
    address: encodeAddress(network.blockchain, Buffer.from(bytes)),
  }))

it('reads the four parts in any order and case, and takes none of them for a secret', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 })
  const cents = fc.integer({ min: 1, max: 9_999_999 })
  check(
    fc.property(
      addressed(NETWORKS),
      fc.nat(),
      fc.constantFrom('usdt', 'USDC'),
      cents,
      fc.constantFrom('.', ','),
      order,
      ({ source, names, address }, pick, token, amount, point, places) => {
        const parts = [
          (amount / 100).toFixed(2).replace('.', point),
          token,
          names[pick % names.length],
          address,
        ]
        const text = places.map((at) => parts[at]).join(' ')
        expect(parseDeposit(text)).toEqual({
          draft: { source, token: token.toLowerCase(), amount: BigInt(amount) * 10_000n, address },
        })
        expect(parseRefundAddress(source, address)).toEqual({ address })
        expect([holdsSecret(`/deposit ${text}`), holdsSecret(address)]).toEqual([false, false])
      },
    ),
  )
})

it.each([
  ['50 usdt usdc tron', 'unclear'],
  ['50 usdt tron solana', 'unclear'],
  ['50 usdt 60 tron', 'unclear'],
  ['50 usdt narnia', 'unclear'],
  ['50 to 100 usdt tron', 'unclear'],
  ['de 50 a 100 usdt', 'unclear'],
  ['50 (100) usdt tron', 'unclear'],
  ['1 sol solana', 'other-token'],
  ['0.1 btc', 'other-token'],
  ['50 usdc.e arbitrum', 'other-token'],
  ['50 usdt avalanche', 'other-network'],
  ['all usdt tron', 'no-max'],
  ['1,000 usdt tron', 'amount'],
  ['-5 usdt tron', 'amount'],
])('does not guess at "%s"', (text, kind) => {
  const { draft, problem } = parseDeposit(text)
  expect([problem.kind, draft.amount]).toEqual([kind, undefined])
})

it('never throws, whatever is typed', () => {
  check(
    fc.property(fc.string({ unit: 'binary' }), fc.constantFrom(...NETWORKS), (text, { source }) => {
      expect(parseDeposit(text).draft).toBeDefined()
      expect(parseRefundAddress(source, text).problem).toBeDefined()
    }),
  )
})

it('catches one wrong character in a Tron or TON address', () => {
  check(
    fc.property(
      addressed(NETWORKS.slice(0, 2)),
      fc.nat(),
      fc.constantFrom(...'29AZaz'),
      ({ source, address }, pick, wrong) => {
        const at = pick % address.length
        fc.pre(address[at] !== wrong)
        expect(
          parseRefundAddress(source, address.slice(0, at) + wrong + address.slice(at + 1)).problem,
        ).toBeDefined()
      },
    ),
  )
})

it.each([
  ['ethereum', '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD', 'bad-checksum'],
  ['bsc', `0x${'0'.repeat(40)}`, 'unspendable'],
  ['solana', '1'.repeat(32), 'unspendable'],
  ['solana', 'TR7NHqjeKQxGTCi8q8ZY4pL8otSzgjLj6t', 'wrong-network'],
  ['ton', 'kQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_ntm', 'testnet'],
  ['ton', `0:${'ab'.repeat(32)}`, 'no-checksum'],
  ...BRIDGE_ASSETS.map(({ network, contract }) => [network, contract, 'unspendable']),
])('refuses on %s the refund address %s', (network, address, problem) => {
  expect(parseRefundAddress(network, address)).toEqual({ problem })
})

it("knows a TON address's other spelling, and still deletes a numbered key", () => {
  const [bounceable, plain] = [
    'EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs',
    'UQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_p0p',
  ]
  expect(isSameAddress('ton', bounceable, plain)).toBe(true)
  const key = 'ab'.repeat(32)
  expect([`0:${key}`, `key 0:${key}`, `/deposit 5 usdt ton ${key}`].map(holdsSecret)).toEqual([
    false,
    true,
    true,
  ])
})

it('rounds a least amount of 18 decimals up', () => {
  expect(formatBridgeAmount(49_500_000_000_000_000_001n, { network: 'bsc', token: 'usdt' })).toBe(
    '49.500001 USDT',
  )
})

it('takes plain words for /deposit only if they name a network', () => {
  expect(['deposit 50 usdt on tron', 'deposit 50', 'deposit united'].map(readCommand)).toEqual([
    '/deposit 50 usdt on tron',
    '/wallet',
    undefined,
  ])
})

it("agrees with 1Click's SDK on which changes to a quote break its signature", () => {
  const keys = generateKeyPairSync('ed25519')
  const publicKey = `ed25519:${Base58.fromBytes(keys.publicKey.export({ format: 'der', type: 'spki' }).subarray(-32))}`
  const names = fc.constantFrom(
    ...`dry swapType slippageTolerance originAsset depositType destinationAsset amount refundTo refundType recipient
    recipientType deadline quoteWaitingTimeMs referral virtualChainRecipient virtualChainRefundRecipient customRecipientMsg
    appFees depositMode amountIn amountInFormatted amountInUsd minAmountIn amountOut amountOutFormatted amountOutUsd
    minAmountOut depositAddress depositMemo timeWhenInactive timeEstimate refundFee withdrawFee`.split(/\s+/),
  )
  const value = fc.oneof(fc.string(), fc.constantFrom(0, 7, '', null, true, false))
  const fields = fc.dictionary(names, value, { minKeys: 12 })
  const verdicts = new Set()
  fc.assert(
    fc.property(
      fields,
      fields,
      fc.constantFrom('quote', 'quoteRequest'),
      names,
      value,
      (quoteRequest, quote, part, name, to) => {
        const reply = { quoteRequest, quote, timestamp: '2026-01-01T00:00:00.000Z' }
        reply.signature = `ed25519:${Base58.fromBytes(sign(null, Buffer.from(quoteHash(reply)), keys.privateKey))}`
        const changed = { ...reply, [part]: { ...reply[part], [name]: to } }
        const verdict = verifyQuoteSignature(changed, publicKey)
        verdicts.add(verdict)
        expect([isQuoteSigned(reply, publicKey), isQuoteSigned(changed, publicKey)]).toEqual([true, verdict])
      },
    ),
    { seed: 20261221, numRuns: 100 },
  )
  expect(verdicts.size).toBe(2)
})
