import { parseEther, parseGwei, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it } from 'vitest'
import { readConfig } from '../../src/config.js'
import { someAddress } from '../harness/addresses.js'
import { rpcResult } from '../harness/proxy.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })
const NO_POL = { usdt: '20', pol: '0' }

async function sponsored(settings, pol = '100') {
  const GAS_SPONSOR_KEY = generatePrivateKey()
  const sponsor = privateKeyToAddress(GAS_SPONSOR_KEY)
  await stage.world.fund({ address: sponsor, pol })
  await stage.sql`delete from gas_grants`.catch(() => {})
  await stage.startBot({ GAS_SPONSOR_KEY, ...settings })
  return sponsor
}

const nonceOf = async (address) =>
  Number(await stage.world.chain.rpc('eth_getTransactionCount', [address, 'latest']))

it('lets a player deposit, bet, claim and withdraw without ever buying POL', async () => {
  const sponsor = await sponsored()
  const player = await stage.player(NO_POL)
  const { notice } = await player.win(stage.game())
  expect((await player.tap('Claim', notice)).text).toContain('paid for you')
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 9.25')
  expect(await nonceOf(player.address)).toBe(1)

  const to = someAddress()
  await player.withdraw(`all ${to}`)
  expect((await stage.world.chain.balances(to)).usdt).toBe(24_250_000n)
  const left = await stage.world.chain.balances(player.address)
  expect(left.usdt).toBe(0n)
  expect(left.pol).toBeLessThan(parseEther('0.05'))
  expect(await nonceOf(sponsor)).toBe(3)
  expect(player.all('Deposit')).toHaveLength(1)
})

it('gives nothing to a wallet with no USDT', async () => {
  await sponsored()
  const player = await stage.player({ usdt: '0', pol: '0' })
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
    await sponsored({ [cap]: '0.08' })
    const [first, second] = [await stage.player(NO_POL), await stage.player(NO_POL)]
    await first.bet(stage.game().home)
    expect((await first.say(`/withdraw 1 ${someAddress()}`)).text).toContain('POL short')
    expect((await second.say(`/withdraw 1 ${someAddress()}`)).text).toContain(
      cap === 'SPONSOR_DAILY_POL' ? 'POL short' : 'paid for you',
    )
    await stage.world.skip(86_401)
    await first.withdraw(`1 ${someAddress()}`)
  },
)

it('claims by itself for a player who has turned that on', async () => {
  await sponsored()
  const game = stage.game()
  const [keen, other] = [await stage.player(), await stage.player()]
  await keen.say('/settings')
  await keen.tap('Auto-claim is off')
  await Promise.all([keen.bet(game.home), other.bet(game.home)])
  await game.settle('home')
  await keen.see('Claimed: 9.25')
  expect([await keen.usdt(), await other.usdt()]).toEqual(['104.25', '95'])
})

it('warns the admins when it runs low', async () => {
  const admin = stage.visitor()
  admin.user.say('/start')
  const sponsor = await sponsored({ ADMIN_IDS: String(admin.id) }, '2')
  expect((await admin.see('sponsor has only 2.00 POL')).text).toContain(sponsor)
})

it('keeps to its cap when fees rise after the card', async () => {
  await sponsored({ SPONSOR_PLAYER_DAILY_POL: '0.08' })
  const player = await stage.player()
  await player.tap('Claim', (await player.win(stage.game())).notice)
  stage.rpc.on(/eth_gasPrice/, rpcResult(toHex(parseGwei('900'))))
  expect((await player.seeOn(await player.tap('Confirm claim'), 'Not claimed')).text).toContain(
    "above this bot's cap",
  )
})

const booked = async () =>
  BigInt((await stage.sql`select coalesce(sum(wei), 0) as wei from gas_grants`)[0].wei)

it('books what it spent, at a rate that leaves a player 100 bets and claims a day at 500 gwei', async () => {
  await stage.world.chain.setBaseFee(500)
  const sponsor = await sponsored()
  const spent = async () => parseEther('100') - (await stage.world.chain.balances(sponsor)).pol
  const player = await stage.player(NO_POL)
  await player.claim((await player.win(stage.game())).notice)
  const first = await spent()
  await player.claim((await player.win(stage.game())).notice)
  expect(await booked()).toBe(await spent())
  const { SPONSOR_PLAYER_DAILY_POL, SPONSOR_DAILY_POL } = readConfig({})
  // The first bet is dearer, since it also leaves the wallet its margin for a rise in fees.
  const hundred = first + ((await spent()) - first) * 99n
  expect(hundred + parseEther('1')).toBeLessThan(SPONSOR_PLAYER_DAILY_POL)
  expect(SPONSOR_PLAYER_DAILY_POL).toBeLessThan(SPONSOR_DAILY_POL)
})

it('gives back the booking of a claim that it never sent', async () => {
  await sponsored()
  const player = await stage.player()
  const { betId, notice } = await player.win(stage.game())
  stage.world.index.freeze(true)
  const card = await player.tap('Claim', notice)
  await stage.world.chain.claimElsewhere(betId)
  await player.tap('Confirm claim')
  await player.seeOn(card, 'Not claimed')
  expect(await stage.sql`select wei from gas_grants`).toEqual([{ wei: '0' }])
})

it.each([
  ["the wallet's POL", {}, '0.8'],
  ["the sponsor's cap", { SPONSOR_PLAYER_DAILY_POL: '0.9' }, '0'],
])(
  'shrinks a claim of 14 wins at 500 gwei to %s, and pays the rest next',
  async (_name, caps, pol) => {
    await stage.startBot()
    const games = Array.from({ length: 14 }, stage.game)
    const player = await stage.player()
    for (const game of games) await player.pick(game.home)
    await player.tap('Bet as singles')
    await player.say('1', { expected: 'Confirm your 14 bets' })
    await player.seeOn(await player.tap('Confirm bet'), '14 bets placed')
    await stage.stopBots()
    await Promise.all(games.map((game) => game.settle('home')))
    await stage.world.chain.setBaseFee(500)
    await stage.world.chain.rpc('anvil_setBalance', [player.address, toHex(parseEther(pol))])
    await sponsored({ SPONSOR_PLAYER_DAILY_POL: '0', ...caps })

    const first = await player.say('/claim', { expected: 'Confirm your claim' })
    const left = Number(/largest go first\.\nLeft for your next \/claim: (\d+)/.exec(first.text)[1])
    expect(left).toBeLessThanOrEqual(5)
    await player.tap('Confirm claim', first)
    await player.seeOn(first, 'Claimed:')
    const second = await player.say('/claim', { expected: 'Confirm your claim' })
    await player.tap('Confirm claim', second)
    await player.seeOn(second, 'Claimed:')
    expect(await player.usdt()).toBe('111.9')
  },
  120_000,
)
