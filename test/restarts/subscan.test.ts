import { keccak256 } from 'viem'
import { afterEach, expect, it } from 'vitest'
import { loadKey } from '../harness/elsewhere.js'
import { ALICE, addTransfer, DOT, KSM, someKusamaAddress, somePolkadotAddress } from '../harness/polkadot.js'
import { htmlError } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
afterEach(() => testEnv.sandbox.subscan.failing(false))

const UNKNOWN_HASH = keccak256('0x01')

async function start(settings, profile) {
  await testEnv.startBot(settings)
  const { subscan } = testEnv.sandbox
  const player = await testEnv.player({ usdt: '0', pol: '0' }, profile)
  const before = subscan.requests.length
  const ask = async (text) => (await player.say(text)).text
  return { subscan, player, ask, requests: () => subscan.requests.slice(before) }
}

it("shows an account's balances and last five transfers, from an address or a link", async () => {
  const { subscan, player, ask } = await start()
  const address = somePolkadotAddress()
  subscan.setBalance({ ...DOT, address, amount: 123_456_789_012_345_678_901n, locked: 50_000_000_000n })
  subscan.setBalance({
    ...DOT,
    address,
    symbol: 'USDt',
    decimals: 6,
    amount: 7_250_000n,
    assetId: 'assets/1984',
  })
  subscan.setBalance({ ...DOT, address, symbol: 'SPENT', amount: 0n })
  const received = Array.from({ length: 5 }, () => addTransfer(testEnv, { to: address }))
  const sent = addTransfer(testEnv, { from: address, amount: 1n, error: 'Expendability' })

  const { text, entities } = await player.say(`/inspect ${address}`)
  expect(text).toContain('Account on Polkadot Asset Hub')
  expect(text).toContain('• 12345678901.2345678901 DOT, 5 of it locked\n• 7.25 USDt (token assets/1984)\n\n')
  expect(text).toContain(`sent 0.0000000001 DOT to ${sent.to} (❌ failed)`)
  expect(text).toContain(`received 2.5 DOT from ${received[1].from}`)
  expect(text).not.toContain(received[0].from)
  const { url } = entities.find(({ type }) => type === 'text_link')
  expect(await ask(`/inspect ${url}?tab=transfer`)).toBe(text)
})

it('falls back on the relay chain, and asks which network a generic address is for', async () => {
  const { subscan, ask, requests } = await start()
  subscan.setBalance({ ...KSM, network: 'kusama', address: ALICE.kusama, amount: 3n * 10n ** 12n })
  expect(await ask(`/inspect ${ALICE.generic}`)).toContain('does not say which network')
  expect(await ask(`/inspect ${ALICE.polkadot.slice(0, -1)}6`)).toContain('checksum is wrong')
  expect(await ask('/tx 9000000-2')).toContain('different extrinsic on every chain')
  expect(await ask(`https://acala.subscan.io/extrinsic/${UNKNOWN_HASH}`)).toContain('that I do not read')
  expect(await ask('/inspect')).toMatch(/Polygon address[\s\S]*Polkadot or Kusama/)
  expect(requests()).toEqual([])
  expect(await ask(`/inspect ${ALICE.generic} kusama`)).toMatch(/on Kusama\n.*\n.*relay chain[\s\S]*3 KSM/)
})

it('explains an extrinsic from its hash, its link or its index', async () => {
  const { ask } = await start()
  const { hash, index, from, to } = addTransfer(testEnv)
  const text = await ask(`/tx ${hash}`)
  expect(text).toContain('Succeeded on Polkadot Asset Hub')
  expect(text).toContain('Network fee: 0.0015 DOT')
  expect(text).toContain(`Transfer: 2.5 DOT from ${from} to ${to}`)
  const page = 'https://assethub-polkadot.subscan.io/extrinsic'
  for (const typed of [`/tx polkadot ${hash}`, `${page}/${hash}`, `/tx ${page}/${index}`])
    expect(await ask(typed)).toBe(text)

  const sides = { from: someKusamaAddress(), to: someKusamaAddress() }
  const failed = addTransfer(testEnv, { ...KSM, ...sides, network: 'kusama', error: 'InsufficientBalance' })
  expect(await ask(`/tx ${failed.hash}`)).toMatch(/Failed on Kusama.*\nReason: Balances.InsufficientBalance/)
  expect(await ask(`/tx ${failed.hash} polkadot`)).toContain(
    'no such extrinsic on: Polkadot Asset Hub, Polkadot',
  )
})

it('sends Subscan no private key, and no hash that it could not check', async () => {
  const { player, ask, requests } = await start()
  const key = await loadKey(testEnv, player)
  const link = `https://polkadot.subscan.io/extrinsic/${key}`
  for (const typed of [`/tx ${key}`, `/tx kusama ${key}`, `/tx ${key} polkadot`, link])
    expect(await ask(typed)).toMatch(/I have deleted the message/)
  expect(await ask(`/tx https://polygonscan.com/tx/${UNKNOWN_HASH}`)).toContain('no such transaction')
  testEnv.rpc.on(/eth_getBalance/, () => htmlError())
  expect(await ask(`/tx ${UNKNOWN_HASH} polkadot`)).toContain('I have no answer')
  expect([requests(), testEnv.rpc.seen(new RegExp(key.slice(2)))]).toEqual([[], []])
})

it("keeps strangers' symbols inert, and a crowd of tokens within one message", async () => {
  const { subscan, player } = await start()
  const address = somePolkadotAddress()
  const symbol = '<b>/withdraw\n\u202e@x'
  subscan.setBalance({ ...DOT, address, amount: 10n ** 10n, assetId: 'assets/666' })
  for (let id = 0; id < 200; id++) {
    const token = { symbol, assetId: `assets/${id}`, amount: 2n ** 127n }
    subscan.setBalance({ ...DOT, ...token, address })
    addTransfer(testEnv, { ...token, to: address })
  }
  const { text, entities } = await player.say(`/inspect ${address}`)
  const spans = entities.filter(({ type }) => type === 'code')
  expect(spans.map(({ offset, length }) => text.slice(offset, offset + length))).toContain('<b>/withdraw @x')
  expect(text).toMatch(/1 DOT \(token assets\/666\)[\s\S]*and \d+ more[\s\S]*Anybody can make a token/)
  expect(entities.length).toBeLessThanOrEqual(100)
})

it('tells an empty account from an outage and from a refused key', async () => {
  const { subscan, player, ask } = await start()
  const command = `/inspect ${somePolkadotAddress()}`
  expect(await ask(command)).toMatch(/Asset Hub[\s\S]*no balance[\s\S]*no transfers/)
  expect(await ask(`/tx ${UNKNOWN_HASH}`)).toMatch(/no such transaction on Polygon[\s\S]*Kusama either/)
  subscan.failing(true)
  expect(await ask(command)).toContain('Subscan is not answering')
  expect(await ask(`/tx ${UNKNOWN_HASH}`)).toMatch(/on Polygon[\s\S]*Subscan is not answering/)
  expect(await ask(`/inspect ${player.address}`)).toContain('A plain account')

  subscan.failing(false)
  await testEnv.stopBots()
  await testEnv.startBot({ SUBSCAN_API_KEY: 'a-revoked-key' })
  expect(await ask(command)).toContain("refused this bot's API key")
  expect(testEnv.logs.join()).toContain('refused the API key')
  expect(testEnv.logs.join()).not.toContain('a-revoked-key')
})

it('waits out a short retry-after, and asks nothing during a long one', async () => {
  const { subscan, ask, requests } = await start()
  const command = `/inspect ${ALICE.polkadot}`
  subscan.rateLimit(3)
  expect(await ask(command)).toContain('120.5 DOT')
  expect(requests()).toHaveLength(3)
  subscan.rateLimit(90)
  for (let tries = 0; tries < 2; tries++) expect(await ask(command)).toMatch(/Try again in (90|8\d) s/)
  expect(requests()).toHaveLength(4)
  await testEnv.world.skip(91)
  expect(await ask(command)).toContain('120.5 DOT')
})

it("counts towards the same limit as Polygon's look-ups", async () => {
  const { player, ask, requests } = await start()
  for (let count = 0; count < 6; count++) await ask(`/inspect ${player.address}`)
  expect(await ask(`/inspect ${ALICE.polkadot}`)).toContain('a lot of look-ups')
  expect(requests()).toEqual([])
})

it('answers over an open question, in play mode and on a break', async () => {
  const { player, ask } = await start()
  const command = `/inspect ${ALICE.polkadot}`
  await player.say('/search')
  await until(async () => (await testEnv.sql`select from dialogs`).length > 0)
  expect(await ask(command)).toContain('120.5 DOT')
  await player.say('/play')
  expect(await ask(command)).toContain('120.5 DOT')
  await player.say('/limits')
  await player.tap('1 day')
  await player.tap('Confirm the break')
  expect(await ask('/sports')).toContain('on a break')
  expect(await ask(command)).toContain('120.5 DOT')
})

it('answers in Spanish', async () => {
  const { ask } = await start({}, { languageCode: 'es' })
  expect(await ask(`/inspect ${ALICE.polkadot}`)).toMatch(/Cuenta en Polkadot[\s\S]*recibió 120.5 DOT/)
})

it('says that it is not set up, and calls nobody, without a key', async () => {
  const { player, ask, requests } = await start({ SUBSCAN_API_KEY: '' })
  const { hash } = addTransfer(testEnv)
  for (const typed of [`/inspect ${ALICE.polkadot}`, `https://polkadot.subscan.io/extrinsic/${hash}`])
    expect(await ask(typed)).toContain('not set up to read')
  expect(await ask(`/tx polkadot ${await loadKey(testEnv, player)}`)).toContain('I have deleted the message')
  for (const typed of [`/tx ${hash}`, '/inspect']) expect(await ask(typed)).not.toContain('Polkadot')
  expect(requests()).toEqual([])
})
