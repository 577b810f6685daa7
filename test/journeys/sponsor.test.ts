import { parseEther, parseGwei, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it } from 'vitest'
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
  expect(left.pol).toBeLessThan(parseEther('0.01'))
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
    await sponsored({ [cap]: '0.01' })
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
  await sponsored({ SPONSOR_PLAYER_DAILY_POL: '0.02' })
  const player = await stage.player()
  await player.tap('Claim', (await player.win(stage.game())).notice)
  stage.rpc.on(/eth_gasPrice/, rpcResult(toHex(parseGwei('900'))))
  expect((await player.seeOn(await player.tap('Confirm claim'), 'Not claimed')).text).toContain(
    "above this bot's cap",
  )
})
