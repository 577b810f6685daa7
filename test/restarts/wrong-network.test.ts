import { parseEther } from 'viem'
import { afterEach, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { htmlError } from '../harness/proxy.js'
import { erase, openSecurity, turnOnCodes } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, otherNetworks: true, env: { SUPPORT_CONTACT: '@help <b>desk' } })
const network = (name) => testEnv.sandbox.networks[name]
const NAMES = ['ethereum', 'bsc', 'arbitrum', 'base', 'optimism']
const HASH = `0x${'5e'.repeat(32)}`

afterEach(() => {
  for (const name of NAMES) Object.assign(network(name), { down: false, dropping: false })
})

async function playerWith(name, amounts, settings) {
  await testEnv.startBot(settings)
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await network(name).fund(player.address, amounts)
  return player
}

const look = (player, text = '/recover') => player.say(text, { expected: 'Money on other networks' })

async function askForCard(player, label, to) {
  await player.tap(label, await look(player))
  return player.say(to, { expected: 'Confirm your withdrawal' })
}

async function sendBack(player, label, to) {
  const card = await askForCard(player, label, to)
  await player.tap('Confirm withdrawal', card)
  return player.seeOn(card, 'Withdrawal sent')
}

it('finds USDT with 18 decimals from a pasted link, asks for gas, and sends it once', async () => {
  const [player, to] = [await playerWith('bsc', { usdt: '250.5' }), someAddress()]
  const found = await look(player, `I sent it here https://bscscan.com/tx/${HASH}`)
  expect(found.text).toMatch(/Ethereum: nothing found\nBNB Chain: 250.50 USDT\n/)
  const noGas = await player.tap('Send USDT on BNB Chain')
  const [, gas] = /send about (\S+) BNB on BNB Chain/.exec(noGas.text)
  expect(noGas.text).toContain(player.address)

  await network('bsc').fund(player.address, { coin: gas })
  await player.tap('I have sent it')
  await player.say(`${to} polygon`, { expected: 'not an address on BNB Chain' })
  const card = await player.say(`BEP20: ${to}`, { expected: 'Confirm your withdrawal' })
  expect(card.text).toMatch(
    /250.50 USDT on BNB Chain.*fee about \S+ BNB.*chainId: 56.*amount: 250500000000000000000/s,
  )
  await Promise.all([player.tap('Confirm withdrawal', card), player.tap('Confirm withdrawal', card)])
  expect((await player.seeOn(card, 'Withdrawal sent')).text).toContain('BscScan')
  expect((await network('bsc').balances(to)).usdt).toBe(parseEther('250.5'))
  expect(player.everything.join()).not.toContain('private key')
  expect((await openSecurity(player, 'Log')).text).toContain('250.50 USDT on BNB Chain')
})

it.each([
  ['ethereum', 'Ethereum'],
  ['arbitrum', 'Arbitrum'],
  ['base', 'Base'],
  ['optimism', 'Optimism'],
])('sends USDC and then all the ETH on %s, with nonces apart from those on Polygon', async (name, title) => {
  const [player, to] = [await playerWith(name, { usdc: '40', coin: '0.01' }), someAddress()]
  await testEnv.world.fund({ address: player.address, usdt: '5', pol: '1' })
  await player.withdraw(`5 ${to}`)
  await sendBack(player, `Send USDC on ${title}`, to)
  await sendBack(player, `Send ETH on ${title}`, to)
  const { usdc, coin } = await network(name).balances(to)
  expect([usdc, coin > parseEther('0.0095')]).toEqual([40_000_000n, true])
  const rows = await testEnv.sql`select nonce from transactions where player_id = ${player.id} order by id`
  expect(rows.map(({ nonce }) => nonce)).toEqual([0, 0, 1])
})

it('takes another amount for the card, and never dollars for ETH', async () => {
  const player = await playerWith('base', { coin: '2' })
  await askForCard(player, 'Send ETH on Base', someAddress())
  await player.say('$1', { expected: 'one amount of ETH' })
  await player.say('5', { expected: 'at most on Base' })
  expect((await player.say('0,5 eth', { expected: 'Confirm your' })).text).toContain('0.50 ETH on Base')
})

it('keeps a typed amount when a saved address is tapped', async () => {
  const [player, saved] = [await playerWith('arbitrum', { usdt: '900', coin: '0.01' }), someAddress()]
  await openSecurity(player, 'Address book')
  await player.tap('Add address')
  await player.say(`${saved} Cold`)
  await askForCard(player, 'Send USDT on Arbitrum', someAddress())
  await player.say('123,456789', { expected: 'Confirm your' })
  const refusal = await player.say(`${someAddress()} polygon`, { expected: 'not an address on Arbitrum' })
  const { text } = await player.tap(/Cold/, refusal)
  expect(text).toContain('123.456789 USDT on Arbitrum')
  expect(text).toContain(saved)
})

it('never shows a silent or unset network as empty, and names whom to ask', async () => {
  const player = await playerWith(
    'base',
    { usdc: '7' },
    { OPTIMISM_RPC_URL: '', ARBITRUM_RPC_URL: network('bsc').url },
  )
  network('ethereum').down = true
  const { text } = await look(player, `/tx https://etherscan.io/tx/${HASH}`)
  expect(text).toMatch(/Ethereum: ⚠️ no answer.*Arbitrum: ⚠️ no answer.*Base: 7.00 USDC/s)
  expect(text).toMatch(/not set up to look on Optimism.*export your key.*operator \(@help <b>desk\)/s)
  network('base').down = true
  await player.tap('Send USDC on Base')
  expect(player.toast).toContain('Base cannot be read')
  expect(testEnv.logs.splice(0).join()).toContain('dropped: not chain 42161')
})

it('lets nobody erase a wallet that has money on another network', async () => {
  const player = await playerWith('bsc', { usdt: '250', coin: '0.001' })
  expect((await erase(player)).text).toContain('money on another network')
  await sendBack(player, 'Send USDT', someAddress())
  expect((await erase(player)).text).toContain('is erased')
})

it('has the safeguards of a withdrawal: a code, the lock, and a second look at a contract', async () => {
  const [player, to] = [await playerWith('bsc', { usdt: '9', coin: '1' }), someAddress()]
  const nextCode = await turnOnCodes(player)
  await testEnv.world.chain.rpc('anvil_setCode', [to, '0x60006000fd'])
  const card = await askForCard(player, 'Send USDT', to)
  expect(card.text).toContain('a contract on Polygon and does not exist on BNB Chain')
  await player.tap('Confirm withdrawal', card)
  expect((await player.tap('anyway')).text).toContain('9.00 USDT on BNB Chain')
  await testEnv.drain()
  expect((await network('bsc').balances(to)).usdt).toBe(0n)
  player.user.say(await nextCode())
  await player.seeOn(card, 'Withdrawal sent')

  await openSecurity(player, 'Address book')
  await player.tap('Lock')
  await player.say(await nextCode(), { expected: 'locked' })
  await player.tap('Send BNB', await look(player))
  await player.say(someAddress(), { expected: 'not in it' })
})

it('works during a break and a pause, while Polygon is down', async () => {
  const [player, to] = [await playerWith('bsc', { usdt: '9', coin: '1' }), someAddress()]
  const card = await askForCard(player, 'Send USDT', to)
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  await testEnv.sql`insert into exclusions (user_id, until) values (${player.id}, now() + interval '90 days')`
  testEnv.rpc.on(/./, () => htmlError())
  await player.tap('Confirm withdrawal', card)
  await player.seeOn(card, 'Withdrawal sent')
  expect(labels(await look(player))).toContain('Send BNB on BNB Chain')
  await resume(testEnv)
})

it('bars erasure while one is on its way, holds up nothing on Polygon, and re-prices it after a restart', async () => {
  const [player, to] = [await playerWith('bsc', { usdt: '9', coin: '1' }), someAddress()]
  network('bsc').dropping = true
  const card = await askForCard(player, 'Send USDT', to)
  await player.tap('Confirm withdrawal', card)
  await testEnv.world.fund({ address: player.address, usdt: '5', pol: '1' })
  await player.withdraw(`5 ${to}`)
  expect((await erase(player)).text).toContain('not final yet')
  await testEnv.stopBots()
  await testEnv.world.skip(40)
  await testEnv.startBot()
  await until(
    async () =>
      (
        await testEnv.sql`select from transactions where player_id = ${player.id} and chain_id = 56 and jsonb_array_length(attempts) > 1`
      ).length,
  )
  network('bsc').dropping = false
  await player.seeOn(card, 'Withdrawal sent')
  expect((await network('bsc').balances(to)).usdt).toBe(parseEther('9'))
})

it('signs nothing for a row that is moved to another network', async () => {
  const [player, to] = [await playerWith('base', { coin: '1' }), someAddress()]
  await network('optimism').fund(player.address, { coin: '1' })
  const card = await askForCard(player, 'Send ETH on Base', to)
  network('base').down = true
  await player.tap('Confirm withdrawal', card)
  await testEnv.sql`update transactions set chain_id = 10, call = jsonb_set(call, '{network}', '"optimism"') where player_id = ${player.id}`
  await player.seeOn(card, 'changed by somebody else')
  expect((await network('optimism').balances(to)).coin).toBe(0n)
  testEnv.logs.length = 0
})

it.each([
  ['USDC', 'Withdrawal sent'],
  ['ETH', 'Outcome not known'],
])('never sends %s again after a restore', async (symbol, verdict) => {
  const [player, to] = [await playerWith('base', { usdc: '20', coin: '1' }), someAddress()]
  await askForCard(player, `Send ${symbol} on Base`, to)
  const card = await player.say('0.25', { expected: 'Confirm your' })
  network('base').down = true
  await player.tap('Confirm withdrawal', card)
  const backup = await backUp(testEnv)
  network('base').down = false
  await player.seeOn(card, 'Withdrawal sent')
  const arrived = await network('base').balances(to)
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await until(
    async () =>
      (
        await testEnv.sql`select from transactions where player_id = ${player.id} and state in ('done', 'failed')`
      ).length,
  )
  await testEnv.drain()
  expect(player.current(card).text).toContain(verdict)
  expect(await network('base').balances(to)).toEqual(arrived)
  await resume(testEnv)
})

it('has doctor try each network and StakeWise, and only warn of one that is down', async () => {
  network('base').down = true
  const run = testEnv.spawn({}, ['doctor'])
  await run.exited
  expect(run.output).toMatch(
    /ok +Ethereum.*ok +BNB Chain.*ok +Arbitrum.*warn +Base.*BASE_RPC_URL.*ok +Optimism.*ok +StakeWise/s,
  )
})

it('takes the address again after an outage or under a card, and only for the token that is sent', async () => {
  const [player, first, second] = [
    await playerWith('base', { usdc: '20', coin: '1' }),
    someAddress(),
    someAddress(),
  ]
  await player.tap('Send USDC', await look(player))
  await player.say(`USDT address: ${first}`, { expected: 'labelled for another token' })
  network('base').down = true
  await player.say(first, { expected: 'Base cannot be read' })
  network('base').down = false
  await player.say(`USDC address: ${first}`, { expected: 'Confirm your' })
  await player.say('5', { expected: '5.00 USDC' })
  expect((await player.say(second, { expected: 'Confirm your' })).text).toContain(
    `5.00 USDC on Base to\n${second}`,
  )
})
