import { encodeFunctionData, hashTypedData, recoverAddress } from 'viem'
import { beforeAll, describe, expect, it } from 'vitest'
import { CORE, lpAbi } from '../../src/chain/contracts.js'
import { buttonOn } from '../harness/chat.js'
import { DROP } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
const STRANGER = '0x00000000000000000000000000000000000000A1'

function tamper(route, change) {
  testEnv.pinwin.edit(
    new RegExp(`agent/${route}`),
    ({ encoded }) => {
      const payload = JSON.parse(atob(encoded))
      change(payload)
      return { encoded: btoa(JSON.stringify(payload)) }
    },
    1,
  )
}

const leaves = (value, path = []) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => leaves(inner, [...path, key]))
    : [path]

function update(payload, path, change) {
  const parent = path.slice(0, -1).reduce((inner, key) => inner[key], payload)
  parent[path.at(-1)] = change(parent[path.at(-1)])
}

function altered(value) {
  if (typeof value === 'boolean') return !value
  if (typeof value === 'number') return value + 1
  if (/^0x/.test(value)) return value.length === 42 ? STRANGER : `${value.slice(0, -2)}ff`
  return /^\d+$/.test(value) ? String(BigInt(value) + 1n) : `${value}x`
}

const bothForms = (change) => (payload) => {
  change(payload.signableClientBetData)
  change(payload.apiClientBetData)
}

/** Each ask moves the clock on, so that a long run of them stays under the rate limit. */
async function ask(player, text) {
  await testEnv.world.skip(1)
  return player.say(text)
}

async function expectUntouched(player) {
  expect(player.orders()).toEqual([])
  expect(await testEnv.world.chain.rpc('eth_getTransactionCount', [player.address, 'latest'])).toBe('0x0')
}

describe.each([
  ['single', 1],
  ['combo', 2],
])("Pinwin's payload for a %s", (_kind, legs) => {
  let player
  let sample
  beforeAll(async () => {
    player = await testEnv.player()
    tamper('bet', (payload) => {
      sample = payload
    })
    await player.card(Array.from({ length: legs }, () => testEnv.game().home))
  })

  it('is refused, by name, with any one field altered', async () => {
    const paths = leaves(sample)
    expect(paths.length).toBeGreaterThan(60)
    for (const path of paths) {
      tamper('bet', (payload) => update(payload, path, altered))
      const reply = await ask(player, '5')
      const field = path[0] === 'types' ? path.slice(0, 2).join('.') : path.at(-1)
      expect(reply.text, path.join('.')).toMatch(new RegExp(`does not match your bet: \\S*${field} `))
      expect(buttonOn(reply, 'Confirm bet')).toBeUndefined()
    }
    await expectUntouched(player)
  })

  it.each([
    ['relayerFeeAmount', () => '500001'],
    ['expiresAt', () => Math.floor(testEnv.world.now() / 1000) + 66 * 60],
    ['expiresAt', () => Math.floor(testEnv.world.now() / 1000) - 1],
    ['isBetSponsored', () => true],
    ['core', () => STRANGER],
    ['chainId', () => 80002],
    ['attention', () => 'x'.repeat(161)],
  ])('is refused when both forms agree on a bad %s', async (field, value) => {
    const bad = value()
    tamper(
      'bet',
      bothForms((form) => Object.assign(form.clientData, { [field]: bad })),
    )
    expect((await ask(player, '5')).text).toContain(`clientData.${field} is wrong`)
  })

  it('is refused with one bet too many', async () => {
    tamper('bet', ({ signableClientBetData: { bets } }) => bets.push(bets[0]))
    expect((await ask(player, '5')).text).toContain('signableClientBetData.bets is wrong')
  })

  it('is accepted in other spellings of the same values, and is what gets signed', async () => {
    let respelled
    tamper('bet', (payload) => {
      for (const path of leaves(payload)) {
        update(payload, path, (value) => {
          if (typeof value === 'number') return String(value)
          if (/^0x/.test(value)) return value.toLowerCase()
          return /^\d{1,15}$/.test(value) ? Number(value) : value
        })
      }
      respelled = structuredClone(payload)
      payload.types.EIP712Domain = [{ name: 'name', type: 'string' }]
      if (legs === 1) payload.signableClientBetData = payload.apiClientBetData
    })
    const card = await ask(player, '5')
    const { domain, types, signableClientBetData: message } = respelled
    const primaryType = legs === 1 ? 'ClientBetData' : 'ClientComboBetData'
    const hash = hashTypedData({ domain: { ...domain, chainId: 137 }, types, primaryType, message })
    expect(card.text).toContain(`Digest: ${hash}`)
    for (const path of leaves(message)) expect(card.text).toContain(`${path.at(-1)}: `)

    await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
    const signature = JSON.parse(testEnv.azuro.seen(/^POST \S+\/orders/)[0].body).bettorSignature
    expect(await recoverAddress({ hash, signature })).toBe(player.address)
  })
})

it('offers an order built here after a mismatch', async () => {
  const player = await testEnv.player()
  await player.pick(testEnv.game().home)
  tamper(
    'bet',
    bothForms((form) => Object.assign(form.bet ?? form.bets[0], { amount: '0' })),
  )
  await player.say('5')
  expect((await player.tap('built here')).text).toMatch(
    /Stake 5\.00.*Pinwin's version did not match.*Source: built here/s,
  )
  await player.seeOn(await player.tap('Confirm bet'), 'Bet placed')
  expect(await player.usdt()).toBe('95')
})

it('refuses a nonce that the wallet has already bet with', async () => {
  const player = await testEnv.player()
  await player.bet(testEnv.game().home)
  const [{ nonce }] = await player.betsOnChain()
  await player.pick(testEnv.game().home)
  tamper(
    'bet',
    bothForms((form) => Object.assign(form.bet ?? form.bets[0], { nonce })),
  )
  expect((await player.say('5')).text).toContain('nonce is wrong')
})

it("never sends Pinwin's claim when any field differs, and offers its own", async () => {
  const player = await testEnv.player()
  const { betId } = await player.win(testEnv.game())
  const withdrawal = (core, ids) =>
    encodeFunctionData({ abi: lpAbi, functionName: 'withdrawPayouts', args: [core, ids.map(BigInt)] })
  const faults = [
    ['to', CORE],
    ['value', '1'],
    ['chainId', 1],
    ['data', withdrawal(STRANGER, [betId])],
    ['data', withdrawal(CORE, [betId, betId])],
    ['data', withdrawal(CORE, [`${betId}1`])],
    ['data', `${withdrawal(CORE, [betId])}00`],
    ['data', '0xa9059cbb'],
  ]
  for (const [field, value] of faults) {
    tamper('claim', (payload) => Object.assign(payload, { [field]: value }))
    const card = await player.say('/claim')
    expect(card.text).toContain(`Pinwin's transaction did not match (${field})`)
    expect(card.text).toContain(`data: ${withdrawal(CORE, [betId])}`)
  }
  testEnv.pinwin.on(/agent\/claim/, () => DROP)
  expect((await player.say('/claim')).text).toContain('Built here, because Pinwin is not answering')
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 9.25')
  expect(await player.usdt()).toBe('104.25')
})
