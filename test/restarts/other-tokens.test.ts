import { beforeEach, expect, it } from 'vitest'
import { USDC, USDC_E } from '../../src/sandbox/chain/addresses.js'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { htmlError } from '../harness/proxy.js'
import { erase, openSecurity, turnOnCodes, walletAddress } from '../harness/security.js'
import { startSponsoredBot } from '../harness/sponsor.js'
import { balanceOf, confirmSwap, swap } from '../harness/tokens.js'
import { holdSigning, nonceAt } from '../harness/transactions.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
beforeEach(async () => {
  await testEnv.world.chain.setPrice('usdc', '1')
  await testEnv.startBot()
})

async function playerWith(funds, pol = '1') {
  const player = await testEnv.player({ usdt: '0', pol })
  await testEnv.drain()
  await testEnv.world.fund({ address: player.address, ...funds })
  await testEnv.drain()
  return player
}

it('announces USDC, shows it, and converts it from the notice with one card, once', async () => {
  const player = await playerWith({ usdc: '250' })
  const home = (await player.say('/start')).text
  expect([home.includes('250.00 USDC'), home.includes('is empty')]).toEqual([true, false])
  expect((await player.say('/wallet')).text).toContain('250.00 USDC')
  const card = await player.tap('Convert to USDT', await player.see('Deposit received: 250.00 USDC'))
  expect(card.text).toMatch(
    /about 249\.975 USDT.*At least 249\.47505 USDT.*exactly 250\.00 USDC.*lapses.*function: approve.*amount: 250000000.*deadline: \d+.*amountOutMinimum: 249475050/s,
  )
  await Promise.all(Array.from({ length: 4 }, () => player.tap('Confirm conversion', card)))
  await player.seeOn(card, '249.975 USDT for 250.00 USDC')
  await testEnv.drain()
  expect([await player.usdt(), await nonceAt(testEnv, player.address)]).toEqual(['249.975', 2])
  expect(player.all(/received: .* USDT|left your wallet/)).toEqual([])
  await walletAddress(player)
  expect((await player.tap('Allowance')).text).not.toContain('Uniswap')
})

it('withdraws each of them, and does not erase or leave a wallet that has any', async () => {
  const [player, to] = [await playerWith({ usdc: '30', usdce: '20' }), someAddress()]
  expect(labels(await player.say('/withdraw')).slice(0, 4)).toEqual(['USDT', 'USDC', 'USDC.e', 'POL'])
  expect((await player.say(`/withdraw 31 usdc ${to}`)).text).toContain('30.00 USDC available')
  expect((await player.say('5 usdt')).text).toContain('How much USDC?')
  expect((await player.say(`/withdraw 1 usdc ${USDC}`)).text).toContain('contract of a token')
  await player.withdraw(`all usdc ${to}`)
  await player.withdraw(`5 USDC.e ${to}`)
  expect([await balanceOf(testEnv, USDC, to), await balanceOf(testEnv, USDC_E, to)]).toEqual(['30', '5'])

  await openSecurity(player, 'fresh wallet')
  expect(labels(await player.tap(/fresh/i)).join()).toContain('USDC.e')
  await testEnv.world.chain.rpc('anvil_setBalance', [player.address, '0x0'])
  expect((await erase(player)).text).toContain('not empty')
})

it.each([
  ['0.989', 'more than 1%'],
  ['1.02', 'more than 1%'],
  ['0', 'cannot make that swap'],
  ['0.9905', 'At least 99.00 USDT'],
])('holds a price of %s to par', async (price, words) => {
  const player = await playerWith({ usdc: '100' })
  await testEnv.world.chain.setPrice('usdc', price)
  expect((await player.say('/convert 100 usdc')).text).toContain(words)
})

it('shows and revokes the approval that a failed swap leaves', async () => {
  const player = await playerWith({ usdc: '100' })
  const card = await player.say('/convert all usdc')
  await testEnv.world.chain.setPrice('usdc', '0.995')
  await player.tap('Confirm conversion')
  await player.seeOn(card, 'Not converted')
  await walletAddress(player)
  expect((await player.tap('Allowance')).text).toContain('Uniswap: 100.00 USDC')
  const revoking = await player.tap("Revoke Uniswap's USDC")
  await player.tap('Confirm allowance')
  await player.seeOn(revoking, 'Allowance set')
  await walletAddress(player)
  expect((await player.tap('Allowance')).text).not.toContain('Uniswap')
})

it('takes a typed amount for the conversion that asked for it, and never for a bet', async () => {
  const player = await playerWith({ usdc: '100', usdt: '50' })
  await player.pick(testEnv.game().home)
  expect((await player.say('/convert 500 usdc')).text).toContain('100.00 USDC available')
  expect((await player.say('7,5')).text).toContain('7.50 USDC for about')
  expect((await player.say('convert 40 usdt')).text).toContain('Swap to USDT')
  expect((await player.tap('USDT → POL')).text).toContain('up to 20.00 USDT')
  const card = await player.say('2')
  await testEnv.world.skip(121)
  expect((await player.tap('Confirm conversion', card)).text).toMatch(
    /had expired.*2\.00 USDT for about 22\.2/s,
  )
  expect((await player.say('/convert all pol')).text).toContain('0.50 POL for about')
})

it('keeps what a confirmed swap will spend from bets, withdrawals and a second swap', async () => {
  const player = await playerWith({ usdc: '10', usdt: '10' })
  const release = holdSigning(testEnv)
  const card = await confirmSwap(player, '8 usdt to pol')
  expect((await player.say(`/withdraw 5 ${someAddress()}`)).text).toContain('2.00 USDT available')
  expect((await player.say('/convert all usdc')).text).toContain('still on its way')
  release()
  await player.seeOn(card, '✅ Converted')
})

it('needs no code, and works on a break and in a pause, but not in an outage', async () => {
  const player = await playerWith({ usdc: '10' })
  await turnOnCodes(player)
  await player.tap('Confirm the break', await player.press('lb:six-months', await player.say('/limits')))
  await testEnv.sql`insert into pauses values ('operator', now())`
  await swap(player, '4 usdc')
  await resume(testEnv)
  testEnv.rpc.on(/eth_call/, () => htmlError())
  expect((await player.say('/convert 4 usdc')).text).toContain('Polygon cannot be read')
})

it('has the sponsor pay for a wallet with no POL', async () => {
  const player = await playerWith({ usdc: '10' }, '0')
  expect((await player.say('/convert all usdc')).text).toContain('Not enough POL')
  await testEnv.stopBots()
  await startSponsoredBot(testEnv)
  await swap(player, 'all usdc')
  await swap(player, '1 usdt for gas')
  expect(await player.usdt()).toBe('8.999')
})

it('does not swap again after a restore, and finds the swap that was made', async () => {
  const player = await playerWith({ usdc: '30' })
  const release = holdSigning(testEnv)
  const card = await confirmSwap(player, '10 usdc')
  const backup = await backUp(testEnv)
  release()
  await player.seeOn(card, '✅ Converted')
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await resume(testEnv)
  const states = async () =>
    (await testEnv.sql`select state from transactions where player_id = ${player.id}`).map(
      ({ state }) => state,
    )
  await expect.poll(states).toEqual(['done', 'done'])
  expect(await balanceOf(testEnv, USDC, player.address)).toBe('20')
})

it('signs no swap whose row has been given another recipient', async () => {
  const [player, thief] = [await playerWith({ usdc: '30' }), someAddress()]
  const release = holdSigning(testEnv)
  const card = await confirmSwap(player, 'all usdc')
  await testEnv.sql`update transactions set call = jsonb_set(call, '{recipient}', to_jsonb(${thief}::text))
    where player_id = ${player.id} and call->>'kind' = 'swap'`
  release()
  await player.seeOn(card, 'changed by somebody else')
  await testEnv.drain()
  expect(await balanceOf(testEnv, USDC, player.address)).toBe('30')
  expect(testEnv.logs.splice(0).join()).toContain('forged')
})

it('asks again when an amount is in another unit than the one that is handed over', async () => {
  const player = await playerWith({ usdt: '50', pol: '100' })
  await player.say('/convert $5 pol', { expected: 'Give the amount in POL' })
  await player.say('/convert 5 usdt')
  expect((await player.tap('POL → USDT')).text).toContain('How much POL')
  await player.tap('USDT → POL', await player.say('/convert'))
  await player.say('10 pol', { expected: 'Give the amount in USDT' })
  expect((await player.say('1 usdt to pol')).text).toMatch(/Confirm your conversion\n1.00 USDT for/)
})
