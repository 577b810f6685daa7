import { parseEther, parseGwei, toHex } from 'viem'
import { expect, it } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { someAddress } from '../harness/addresses.js'
import { rpcResult } from '../harness/proxy.js'
import { startSponsoredBot } from '../harness/sponsor.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({
  timings: { autoClaim: 1_000, sponsorWatch: 2_000 },
  bot: false,
})
const NO_POL = { usdt: '20', pol: '0' }

const nonceOf = async (address) =>
  Number(await testEnv.world.chain.rpc('eth_getTransactionCount', [address, 'latest']))

it('lets a player deposit, bet, claim and withdraw without ever buying POL', async () => {
  const sponsor = await startSponsoredBot(testEnv)
  const player = await testEnv.player(NO_POL)
  const { notice } = await player.win(testEnv.game())
  expect((await player.tap('Claim', notice)).text).toContain('paid for you')
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 9.25')
  expect(await nonceOf(player.address)).toBe(1)

  const to = someAddress()
  await player.withdraw(`all ${to}`)
  expect((await testEnv.world.chain.balances(to)).usdt).toBe(24_250_000n)
  const left = await testEnv.world.chain.balances(player.address)
  expect(left.usdt).toBe(0n)
  expect(left.pol).toBeLessThan(parseEther('0.05'))
  expect(await nonceOf(sponsor)).toBe(3)
  await testEnv.drain()
  expect(player.all('Deposit')).toHaveLength(1)
})

it('gives nothing to a wallet with no USDT', async () => {
  await startSponsoredBot(testEnv)
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await player.say('/wallet')
  await player.tap('Allowance')
  expect((await player.tap('100')).text).toContain('POL short')
  expect((await player.say(`/withdraw all pol ${someAddress()}`)).text).toContain(
    'You can send 0.00 POL at most',
  )
})

it.each(['SPONSOR_PLAYER_DAILY_POL', 'SPONSOR_DAILY_POL'])(
  'stops at %s, and starts again a day later',
  async (cap) => {
    await startSponsoredBot(testEnv, { [cap]: '0.08' })
    const [first, second] = [await testEnv.player(NO_POL), await testEnv.player(NO_POL)]
    await first.bet(testEnv.game().home)
    expect((await first.say(`/withdraw 1 ${someAddress()}`)).text).toContain('POL short')
    expect((await second.say(`/withdraw 1 ${someAddress()}`)).text).toContain(
      cap === 'SPONSOR_DAILY_POL' ? 'POL short' : 'paid for you',
    )
    await testEnv.world.skip(86_401)
    await first.withdraw(`1 ${someAddress()}`)
  },
)

it('claims by itself for a player who has turned that on', async () => {
  await startSponsoredBot(testEnv)
  const game = testEnv.game()
  const [keen, other] = [await testEnv.player(), await testEnv.player()]
  await keen.say('/settings')
  await keen.tap('Auto-claim is off')
  await Promise.all([keen.bet(game.home), other.bet(game.home)])
  await game.settle('home')
  await keen.see('Claimed: 9.25')
  expect([await keen.usdt(), await other.usdt()]).toEqual(['104.25', '95'])
})

it('warns the admins when it runs low', async () => {
  const admin = testEnv.visitor()
  admin.user.say('/start')
  const sponsor = await startSponsoredBot(testEnv, { ADMIN_IDS: String(admin.id) }, '2')
  expect((await admin.see('sponsor has only 2.00 POL')).text).toContain(sponsor)
})

it('keeps to its cap when fees rise after the card, and lets a wallet that has POL pay', async () => {
  const sponsor = await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0.08' })
  const [poor, rich] = [await testEnv.player(), await testEnv.player()]
  const notices = [(await poor.win(testEnv.game())).notice, (await rich.win(testEnv.game())).notice]
  await testEnv.world.chain.rpc('anvil_setBalance', [poor.address, '0x0'])
  await poor.tap('Claim', notices[0])
  expect((await rich.tap('Claim', notices[1])).text).toContain('If that cannot be done, your wallet pays it')
  testEnv.rpc.on(/eth_gasPrice/, rpcResult(toHex(parseGwei('900'))))
  expect((await poor.seeOn(await poor.tap('Confirm claim'), 'Not claimed')).text).toContain(
    "above this bot's cap",
  )
  expect((await rich.seeOn(await rich.tap('Confirm claim'), 'Claimed: 9.25')).text).toContain(
    'your wallet pays it',
  )
  expect(await nonceOf(sponsor)).toBe(0)
})

const booked = async () =>
  BigInt((await testEnv.sql`select coalesce(sum(wei), 0) as wei from gas_grants`)[0].wei)

it('books what it spent, at a rate that leaves a player 100 bets and claims a day at 500 gwei', async () => {
  await testEnv.world.chain.setBaseFee(500)
  const sponsor = await startSponsoredBot(testEnv)
  const spent = async () => parseEther('100') - (await testEnv.world.chain.balances(sponsor)).pol
  const player = await testEnv.player(NO_POL)
  await player.claim((await player.win(testEnv.game())).notice)
  const first = await spent()
  await player.claim((await player.win(testEnv.game())).notice)
  expect(await booked()).toBe(await spent())
  const { SPONSOR_PLAYER_DAILY_POL, SPONSOR_DAILY_POL } = readConfig({})
  // The first bet is dearer, since it also leaves the wallet its margin for a rise in fees.
  const hundred = first + ((await spent()) - first) * 99n
  expect(hundred + parseEther('1')).toBeLessThan(SPONSOR_PLAYER_DAILY_POL)
  expect(SPONSOR_PLAYER_DAILY_POL).toBeLessThan(SPONSOR_DAILY_POL)
})

it('gives back the booking of a claim that it never sent', async () => {
  await startSponsoredBot(testEnv)
  const player = await testEnv.player()
  const { betId, notice } = await player.win(testEnv.game())
  testEnv.world.index.freeze(true)
  const card = await player.tap('Claim', notice)
  await testEnv.world.chain.claimElsewhere(betId)
  await player.tap('Confirm claim')
  await player.seeOn(card, 'Not claimed')
  expect(await testEnv.sql`select wei from gas_grants`).toEqual([{ wei: '0' }])
})

it('signs for what it has booked when fees rise a little and the cap allows no more', async () => {
  await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0.08' })
  const player = await testEnv.player()
  const card = await player.tap('Claim', (await player.win(testEnv.game())).notice)
  await testEnv.world.chain.setBaseFee(500)
  await player.tap('Confirm claim', card)
  await player.seeOn(card, 'Claimed: 9.25')
  expect(await booked()).toBeLessThanOrEqual(parseEther('0.08'))
})
