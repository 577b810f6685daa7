import { parseEther } from 'viem'
import { afterEach, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { connect, openPage, pageSettings } from '../harness/own-wallet.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, otherNetworks: true, env: await pageSettings() })
const stakewise = () => testEnv.sandbox.networks.stakewise
const ethereum = () => testEnv.sandbox.networks.ethereum
const balance = async ({ address }) => (await ethereum().balances(address)).coin

afterEach(() => {
  Object.assign(stakewise(), { down: false, lying: false, lagging: false })
  ethereum().down = false
})

async function staker() {
  await testEnv.startBot()
  const player = await connect(testEnv.visitor())
  player.wallet.ethereum = ethereum()
  await ethereum().fund(player.address, { coin: '5' })
  return player
}

async function openVault(player) {
  // Look-ups are limited to six a minute.
  await testEnv.world.skip(20)
  return player.tap('Genesis vault', await player.say('/staking', { expected: 'Staking with StakeWise' }))
}

async function ask(player, label, amount, expected = 'Confirm') {
  await player.tap(label, await openVault(player))
  return player.say(amount, { expected })
}

async function confirm(player, card) {
  await player.tap(/^Confirm/, card)
  const page = await openPage(player, card)
  await player.wallet.request({ method: 'wallet_switchEthereumChain', params: [{ chainId: '0x1' }] })
  return page
}

async function send(player, card, ending) {
  await (await confirm(player, card)).finish()
  return player.seeOn(card, ending)
}

it('stakes with a harvest proof, leaves, and collects in two parts', async () => {
  const player = await staker()
  await stakewise().requireHarvest()
  await ask(player, 'Stake', '$2', 'one amount of ETH')
  await player.say('9', { expected: 'has 5.00 ETH on Ethereum' })
  const card = await player.say('2,1 ETH', { expected: 'Confirm your stake' })
  expect(card.text).toMatch(
    /not yield on your betting balance.*15 hours.*chainId: 1\n.*updateStateAndDeposit/s,
  )
  await send(player, card, '✅ Staked')
  expect((await openVault(player)).text).toMatch(/2.62% a year.*Staked: 2.10 ETH\nEarned so far: 0.021 ETH/s)

  await player.tap('Leave')
  await send(player, await player.tap('All'), '✅ Asked to leave')
  await stakewise().releaseExits(50)
  const waiting = await openVault(player)
  expect([/Leaving since.*2.10 ETH/.test(waiting.text), labels(waiting).includes('Collect')]).toEqual([
    true,
    false,
  ])
  await testEnv.world.skip(15 * 3_600)
  for (const percent of [1, 100]) {
    if (percent === 100) await stakewise().releaseExits(percent)
    expect((await openVault(player)).text).toContain('Ready to collect: 1.05 ETH')
    await send(player, await player.tap('Collect'), '✅ Collected')
  }
  expect(await balance(player)).toBeGreaterThan(parseEther('4.99'))
  expect((await player.say('/staking')).text).toContain('Nothing is staked')
})

it('draws no card for a false proof or an unknown vault', async () => {
  const player = await staker()
  await stakewise().requireHarvest()
  stakewise().lying = true
  await ask(player, 'Stake', '1', 'does not hold')
  await player.say(`/staking https://etherscan.io/address/${someAddress()}`, {
    expected: 'registry does not know',
  })
  expect((await player.press(`swa:stake:${someAddress()}:all`)).text).toContain('registry does not know')
  expect(await testEnv.sql`select from call_cards where player_id = ${player.id}`).toHaveLength(0)
})

it('asks the wallet again after it has refused, and never after it may have sent', async () => {
  const player = await staker()
  const card = await ask(player, 'Stake', '1')
  const page = await confirm(player, card)
  expect((await page.view()).step.chainId).toBe(1)
  await page.handOut()
  // A refusal to connect, on a page that was opened again, says nothing of the request that the wallet has.
  await page.ask({ action: 'problem', problem: 'declined' })
  expect((await page.handOut()).problem).toContain('I do not ask again')
  await page.ask({ action: 'problem', problem: 'declined', ofRequest: true })
  const both = await Promise.all([page.handOut(), page.handOut()])
  const requests = both.flatMap(({ request }) => request ?? [])
  expect(requests).toHaveLength(1)
  await testEnv.stopBots()
  await player.wallet.request(requests[0])
  await testEnv.startBot()
  await player.seeOn(card, '✅ Staked')
  expect((await page.view()).step).toBeUndefined()
  expect(await balance(player)).toBeGreaterThan(parseEther('3.99'))
})

it('lets a staker leave while the subgraph is down, and says what osETH holds back', async () => {
  const player = await staker()
  await send(player, await ask(player, 'Stake', '2.1'), '✅ Staked')
  stakewise().lagging = true
  await player.say('/staking', { expected: 'Staked: 2.10 ETH' })
  await stakewise().setDebt(player.address, '1')
  await stakewise().requireHarvest()
  await ask(player, 'Leave', 'all', 'backs your osETH')
  await send(player, await player.say('0.21', { expected: 'multicall' }), '✅ Asked to leave')
  stakewise().down = true
  const { text } = await player.say('/staking')
  expect([text.includes('not answering'), text.includes('Nothing is staked')]).toEqual([true, false])
  await send(player, await ask(player, 'Leave', '0.21'), '✅ Asked to leave')
  ethereum().down = true
  await player.tap('Genesis vault', await player.say('/staking'))
  expect(player.toast).toContain('Ethereum cannot be read')
})

it('finds a stake that was sent after the backup, and does not ask for it again', async () => {
  const player = await staker()
  const card = await ask(player, 'Stake', '1')
  const page = await confirm(player, card)
  const backup = await backUp(testEnv)
  const { request } = await page.handOut()
  await restoreFrom(testEnv, backup)
  await player.wallet.request(request)
  await testEnv.startBot()
  expect((await page.view()).step).toBeUndefined()
  await player.seeOn(card, '✅ Staked')
  await resume(testEnv)
})

it('only shows stakes to a player with a held wallet, off the home screen, and only when it is set up', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const home = await player.say('/start')
  expect(`${home.text} ${labels(home)}`).not.toMatch(/staking/i)
  const screen = await player.say('/staking', { expected: 'only from a wallet of your own' })
  expect(labels(screen)).not.toContain('Genesis vault')
  await testEnv.stopBots()
  await testEnv.startBot({ STAKEWISE_API_URL: '' })
  expect((await player.say('/staking')).text).toContain('did not understand')
})

it('takes no number on its screens for a stake on the slip', async () => {
  const player = await staker()
  await player.pick(testEnv.game().home)
  await openVault(player)
  expect(labels(await player.say('1'))).toContain('Stake')
})
