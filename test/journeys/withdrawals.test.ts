import { getAddress, parseEther, zeroAddress } from 'viem'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { LP, USDT } from '../../src/chain/contracts.js'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { startEthereum } from '../harness/ethereum.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const ethereum = await startEthereum()
afterAll(ethereum.stop)
const testEnv = useTestEnv({ env: { ETHEREUM_RPC_URL: ethereum.url } })

const usdtOf = async (address) => (await testEnv.world.chain.balances(address)).usdt

async function withBook(entry) {
  const player = await testEnv.player()
  await player.say('/withdraw')
  await player.tap('Address book')
  await player.tap('Add address')
  await player.say(entry)
  return player
}

it('sends once, after a card with the whole address and the decoded call', async () => {
  const player = await testEnv.player()
  const to = someAddress()
  const card = await player.say(`/withdraw 12,5 ${to.toLowerCase()}`)
  expect(card.text).toMatch(
    new RegExp(
      `12\\.50 USDT on Polygon to\\n${to}.*function: transfer\\n  recipient: ${to}\\n  amount: 12500000`,
      's',
    ),
  )
  await Promise.all(Array.from({ length: 10 }, () => player.tap('Confirm withdrawal', card)))
  await player.seeOn(card, 'Withdrawal sent')
  expect([await usdtOf(to), await player.usdt()]).toEqual([12_500_000n, '87.5'])
  const receipt = player.screen
  await player.press(`wa:usdt:${to}:1000000`, receipt)
  expect((await player.tap('Save this address', player.current(receipt))).text).toContain(to)
})

it('sends all POL but the fee, step by step', async () => {
  const player = await testEnv.player()
  const to = someAddress()
  await player.say('/withdraw')
  await player.tap('POL')
  expect((await player.say('0x123')).text).toContain('not an address')
  await player.say(`ethereum:${to}@137`)
  expect((await player.say('2 POL')).text).toContain('You can send 0.98')
  await player.withdraw(`${to} all pol`)
  expect((await testEnv.world.chain.balances(to)).pol).toBeGreaterThan(parseEther('0.98'))
  expect((await testEnv.world.chain.balances(player.address)).pol).toBeLessThan(parseEther('0.015'))
})

let asker
beforeAll(async () => {
  asker = await testEnv.player({ usdt: '2000' })
})

it.each([
  [() => `5 ${zeroAddress}`, 'zero address'],
  [() => `5 ${USDT}`, 'contract of a token'],
  [() => `5 ${LP.toLowerCase()}`, "Azuro's contracts"],
  [() => `5 ${asker.address}`, 'own address'],
  [() => `5 ${LP.replace('FA7', 'fA7')}`, 'checksum'],
  [() => `5 T${'R7NHqjeKQxG'.repeat(3)}`, 'Tron address'],
  [() => '5 nobody.eth', 'has no address'],
  [() => `1,000 ${someAddress()}`, 'ambiguous'],
  [() => `-5 ${someAddress()}`, 'negative'],
  [() => `2001 ${someAddress()}`, 'You have 2000.00 USDT available'],
  [() => `1 000 USDT to ${someAddress().replace(/^.{22}/, '$& ')}`, '1000.00 USDT on Polygon'],
  [() => `0.5pol ${someAddress()}`, '0.50 POL on Polygon'],
])('gives the right answer to /withdraw, case %#', async (command, words) => {
  expect((await asker.say(`/withdraw ${command()}`)).text).toContain(words)
})

it('keeps the amount while it asks for the address again, and resolves an ENS name', async () => {
  const to = someAddress()
  ethereum.register('alice.eth', to)
  ethereum.register('000alice.eth', someAddress())
  expect((await asker.say('/withdraw 1 000 alice.eth')).text).toContain(`1000.00 USDT on Polygon to\n${to}`)
  await asker.say('/withdraw 3 0xnope')
  expect((await asker.say('Alice.eth')).text).toMatch(
    new RegExp(`Alice\\.eth.*3\\.00 USDT on Polygon to\\n${to}`, 's'),
  )
})

it('leaves a stake in flight behind, whether the card came before the bet or after', async () => {
  const player = await testEnv.player({ usdt: '10' })
  const to = someAddress()
  const early = await player.say(`/withdraw 10 ${to}`)
  testEnv.world.relayer.script('hold')
  const bet = await player.confirm(testEnv.game().home, '4')
  expect((await player.tap('Confirm withdrawal', early)).text).toContain('You have 6.00 USDT available')
  await player.withdraw(`max ${to}`)
  await until(() => player.orders().length === 1)
  testEnv.world.relayer.release()
  await player.seeOn(bet, 'Bet placed')
  expect([await usdtOf(to), await player.usdt()]).toEqual([6_000_000n, '0'])
})

it('warns of an address that only resembles a saved one', async () => {
  const saved = someAddress()
  const player = await withBook(`${saved} <b>Cold</b> wallet`)
  const twin = getAddress(`${saved.slice(0, 6)}${'9'.repeat(32)}${saved.slice(-4)}`.toLowerCase())
  expect((await player.say(`/withdraw 1 ${twin}`)).text).toContain(
    `only resembles one that you know, ${saved}`,
  )
  expect((await player.say(`/withdraw 1 ${saved}`)).text).toContain(
    'In your address book as <b>Cold</b> wallet',
  )
})

it('under the lock, makes additions and unlocking wait 24 hours, with a Cancel button', async () => {
  const [saved, added, cancelled] = [someAddress(), someAddress(), someAddress()]
  const player = await withBook(saved)
  const book = player.screen
  const beforeLock = await player.say(`/withdraw 1 ${added}`)
  await player.tap('Lock withdrawals', book)
  expect((await player.tap('Confirm withdrawal', beforeLock)).text).toContain('locked to your address book')
  for (const address of [added, cancelled]) {
    await player.tap('Add address', book)
    await player.say(address, { expected: 'Usable from' })
  }
  await player.tap('Cancel', await player.see(`${cancelled} was added`))
  await player.tap('Unlock in 24 hours')
  await player.tap('Cancel', await player.see('will be unlocked'))
  const answer = async (address) =>
    (await player.say(`/withdraw 1 ${address}`, { expected: /Confirm your|locked to/ })).text.slice(0, 11)

  await testEnv.world.skip(86_000)
  expect([await answer(saved), await answer(added)]).toEqual(['Confirm you', 'Withdrawals'])
  await testEnv.world.skip(500)
  expect([await answer(added), await answer(cancelled)]).toEqual(['Confirm you', 'Withdrawals'])
  await player.say('/wallet')
  await player.tap('Security')
  expect((await player.tap('Export key')).text).toContain('Unlock it first')
  await player.tap('Address book')
  await player.tap('Unlock in 24 hours')
  await testEnv.world.skip(86_401)
  expect(await answer(cancelled)).toBe('Confirm you')
})

it('grants a standing allowance that bets then use, and revokes it', async () => {
  const player = await testEnv.player()
  await player.say('/wallet')
  await player.tap('Allowance')
  await player.tap('Other')
  expect((await player.say('20000')).text).toContain('up to 10000.00')
  expect((await player.say('30')).text).toMatch(/function: approve.*amount: 30000000/s)
  await player.seeOn(await player.tap('Confirm allowance'), 'Allowance set')
  expect((await player.bet(testEnv.game().home)).history[0].text).not.toContain('approve')
  expect((await player.say('/wallet')).text).toContain('may take up to 25.00 USDT')
  expect(labels(await player.tap('Allowance'))).toContain('Revoke')
  await player.tap('Revoke')
  await player.seeOn(await player.tap('Confirm allowance'), 'Allowance set')
  expect((await testEnv.world.chain.balances(player.address)).allowance).toBe(0n)
})

it('says what the destination is, and asks twice for an unknown contract or one that is only on Ethereum', async () => {
  const player = await testEnv.player()
  const [plain, contract, elsewhere] = [someAddress(), someAddress(), someAddress()]
  await testEnv.world.chain.rpc('anvil_setCode', [contract, '0x60006000fd'])
  ethereum.setCode(elsewhere)
  expect((await player.withdraw(`1 ${plain}`)).history[0].text).toMatch(/plain account/i)
  for (const [to, words] of [
    [contract, /contract/i],
    [elsewhere, /contract on Ethereum/],
  ]) {
    const card = await player.say(`/withdraw 1 ${to}`)
    expect(card.text).toMatch(words)
    await player.tap('Confirm withdrawal', card)
    expect((await player.tap('Confirm withdrawal', card)).text).toContain('Are you sure?')
    expect(await usdtOf(to)).toBe(0n)
    await player.seeOn(await player.tap('anyway'), 'Withdrawal sent')
  }
})
