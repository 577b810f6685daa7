import { keccak256, parseEther, parseGwei, parseTransaction, toHex } from 'viem'
import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { freePort } from '../harness/instance.js'
import { rpcResult } from '../harness/proxy.js'
import { startSponsoredBot } from '../harness/sponsor.js'
import { QUICK_TIMINGS } from '../harness/timings.js'
import { confirmWithdrawal, nonceAt, strand, usdtAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const NO_POL = { usdt: '20', pol: '0' }

async function confirmClaim(player, notice) {
  await player.tap('Claim', notice)
  return player.tap('Confirm claim')
}

it("cancels a sponsored claim that its player's cap cannot re-price, so that others' claims go on", async () => {
  await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0.25' })
  const [capped, next] = [await testEnv.player(), await testEnv.player()]
  const notices = [(await capped.win(testEnv.game())).notice, (await next.win(testEnv.game())).notice]
  for (const { address } of [capped, next])
    await testEnv.world.chain.rpc('anvil_setBalance', [address, '0x0'])
  await testEnv.sql`insert into gas_grants (user_id, wei, at) values (${capped.id}, ${String(parseEther('0.17'))}, ${new Date(testEnv.world.now())})`
  const stuck = await strand(testEnv, () => confirmClaim(capped, notices[0]), 900)
  const behind = await confirmClaim(next, notices[1])
  await testEnv.world.skip(16)
  await next.seeOn(behind, 'Claimed: 9.25')
  expect((await capped.seeOn(stuck, 'Not claimed')).text).toContain('I cancelled it')
  expect((await capped.tap('Claim again')).text).toMatch(/POL short.*It returns at/s)
})

it("falls back on the player's own POL while the sponsor can do nothing", async () => {
  const sponsor = await startSponsoredBot(testEnv)
  const [head, behind] = [await testEnv.player(), await testEnv.player()]
  const notices = [(await head.win(testEnv.game())).notice, (await behind.win(testEnv.game())).notice]
  const first = await strand(testEnv, () => confirmClaim(head, notices[0]), 900)
  const second = await confirmClaim(behind, notices[1])
  await testEnv.world.chain.rpc('anvil_setBalance', [sponsor, '0x0'])
  await testEnv.world.skip(21)
  expect((await behind.seeOn(second, 'Claimed: 9.25')).text).toContain('your wallet pays it')
  await testEnv.world.skip(41)
  await head.seeOn(first, 'Claimed: 9.25')
  expect([await head.usdt(), await behind.usdt(), await nonceAt(testEnv, sponsor)]).toEqual([
    '104.25',
    '104.25',
    0,
  ])
  await testEnv.sql`delete from transactions where sender = ${sponsor}`
})

it('tops a wallet up again when fees outrun the first top-up', async () => {
  const sponsor = await startSponsoredBot(testEnv)
  const [player, to] = [await testEnv.player(NO_POL), someAddress()]
  const lift = testEnv.rpc.on(/eth_sendRawTransaction/, async (request) => {
    if ((await nonceAt(testEnv, sponsor)) === 0) return undefined
    lift()
    await testEnv.world.chain.setBaseFee(1_000)
    return request.forward()
  })
  const card = await confirmWithdrawal(player, `20 ${to}`)
  await until(
    async () =>
      (
        await testEnv.sql`select from transactions where sender = ${player.address} and broadcast_at is not null`
      ).length > 0,
  )
  await testEnv.world.skip(16)
  await player.seeOn(card, 'Withdrawal sent')
  expect([await usdtAt(testEnv, to), await nonceAt(testEnv, sponsor)]).toEqual([20_000_000n, 2])
})

it.each([
  ['with its own POL', '0.2', () => testEnv.startBot()],
  ["with the sponsor's", '0.037', () => startSponsoredBot(testEnv)],
])("cancels a dead bet's approval that holds up a withdrawal, %s", async (_name, pol, start) => {
  await start()
  const [player, to] = [await testEnv.player({ usdt: '20', pol }), someAddress()]
  const bet = await strand(testEnv, () => player.confirm(testEnv.game().home), pol === '0.2' ? 800 : 2_000)
  await testEnv.world.skip(121)
  await player.seeOn(bet, 'Not placed')
  await player.withdraw(`20 ${to}`)
  expect(await testEnv.world.chain.balances(player.address)).toMatchObject({ usdt: 0n, allowance: 0n })
})

it('counts a tip under the going one as underpriced too', async () => {
  await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0.25' })
  const player = await testEnv.player()
  const { notice } = await player.win(testEnv.game())
  testEnv.rpc.on(/eth_sendRawTransaction/, (request) => {
    const [raw] = JSON.parse(request.body).params
    return parseTransaction(raw).maxPriorityFeePerGas < parseGwei('250')
      ? rpcResult(keccak256(raw))(request)
      : undefined
  })
  const card = await confirmClaim(player, notice)
  await testEnv.drain()
  await testEnv.sql`insert into gas_grants (user_id, wei, at) values (${player.id}, ${String(parseEther('0.25'))}, ${new Date(testEnv.world.now())})`
  testEnv.rpc.on(/eth_gasPrice/, rpcResult(toHex(parseGwei('550'))))
  await testEnv.world.skip(16)
  await player.seeOn(card, 'Claimed: 9.25')
  expect(
    await testEnv.sql`select failure from transactions where sponsored and player_id = ${player.id}`,
  ).toEqual([{ failure: 'cancelled' }])
})

it('says how much POL would move a stuck withdrawal, and cancels it after half an hour', async () => {
  await testEnv.startBot()
  const player = await testEnv.player({ usdt: '0', pol: '5' })
  const card = await strand(testEnv, () => confirmWithdrawal(player, `all pol ${someAddress()}`), 900)
  await testEnv.world.skip(16)
  await player.seeOn(card, /add about 0\.0\d+ POL/)
  await testEnv.world.skip(1_800)
  expect((await player.seeOn(card, 'Not withdrawn')).text).toContain('I cancelled it')
  await player.withdraw(`all pol ${someAddress()}`)
})

it('keeps part of the budget for getting money out, and says when the rest returns', async () => {
  await startSponsoredBot(testEnv, { SPONSOR_DAILY_POL: '10' })
  const [winner, saver, sybil] = [
    await testEnv.player(NO_POL),
    await testEnv.player(NO_POL),
    await testEnv.player({ usdt: '0.1', pol: '0' }),
  ]
  const { notice } = await winner.win(testEnv.game())
  const at = new Date(testEnv.world.now())
  const spend = (pol) =>
    testEnv.sql`insert into gas_grants (user_id, wei, at) values (1, ${String(parseEther(pol))}, ${at})`
  await spend('8')
  const returns = new Date(at.getTime() + 86_400_000).toISOString().slice(0, 16).replace('T', ' ')
  expect((await sybil.say(`/withdraw all ${someAddress()}`)).text).toContain(`It returns at ${returns}`)
  await saver.pick(testEnv.game().home)
  expect((await saver.say('5')).text).toContain('It returns at')
  await spend('0.5')
  expect((await saver.say(`/withdraw 1 ${someAddress()}`)).text).toContain('It returns at')
  await saver.withdraw(`all ${someAddress()}`)
  await spend('1')
  await winner.claim(notice)
  await winner.withdraw(`all ${someAddress()}`)
})

it('gives up a step that hangs, and takes its row again', async () => {
  await testEnv.startBot({}, { timings: { ...QUICK_TIMINGS, longestStep: 1_000 } })
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  let release
  const held = new Promise((resolve) => {
    release = resolve
  })
  testEnv.botApi.on(new RegExp(`sendMessage.*${player.id},.*Deposit`), () => held, 1)
  await testEnv.world.fund({ address: player.address, usdt: '5' })
  await testEnv.finalize()
  await testEnv.scheduleJobs('deposits')
  await player.see('Deposit received')
  expect(testEnv.logs.join()).toContain('The step hangs')
  release(new Response('', { status: 502 }))
})

it('reports the age of the oldest unfinished work, and warns the admins once', async () => {
  const [admin, PORT] = [testEnv.visitor(), String(await freePort())]
  await testEnv.startBot({ PORT, ADMIN_IDS: String(admin.id) })
  await admin.say('/status')
  const age = async () =>
    Number(
      /^sideline_oldest_unfinished_work_seconds (.+)$/m.exec(
        await (await fetch(`http://127.0.0.1:${PORT}/metrics`)).text(),
      )[1],
    )
  const player = await testEnv.player()
  await testEnv.drain()
  expect(await age()).toBe(0)
  const card = await strand(testEnv, () => confirmWithdrawal(player, `5 ${someAddress()}`), 3_000)
  for (const _round of [1, 2]) {
    await testEnv.world.skip(601)
    await testEnv.drain()
  }
  expect(await age()).toBeGreaterThan(1_200)
  expect(admin.all('has been unfinished since')).toHaveLength(1)
  expect((await admin.say('/status')).text).toContain('Oldest unfinished work')
  await testEnv.world.chain.setBaseFee(300)
  await player.seeOn(card, 'Withdrawal sent')
  await testEnv.scheduleJobs('backlog')
  await admin.see('No work is overdue')
})
