import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { acceptContractChange, resume } from '../harness/operator.js'
import { openSecurity } from '../harness/security.js'
import { confirmWithdrawal, holdSigning, nonceAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

async function setDailyLimit(player, amount) {
  await player.press('le:stake-day')
  await player.say(amount)
}

async function openAllowance(player) {
  await player.say('/wallet', { expected: 'Your wallet' })
  return player.tap('Allowance')
}

it.each([
  [
    'a self-exclusion',
    'Your break began',
    async (player) =>
      player.tap('Confirm the break', await player.press('lb:six-months', await player.say('/limits'))),
  ],
  [
    'a pause',
    'paused before it was signed',
    () => testEnv.sql`insert into pauses values ('operator', now())`,
  ],
  [
    'a lower limit',
    'one of your /limits',
    async (player) => setDailyLimit(await player.say('/limits').then(() => player), '4'),
  ],
])(
  'signs neither a bet nor its approval after %s that came after the tap',
  async (_name, words, restrict) => {
    const player = await testEnv.player()
    const release = holdSigning(testEnv)
    const card = await player.confirm(testEnv.game().home)
    await restrict(player)
    expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
    release()
    await testEnv.drain()
    expect([player.orders(), await nonceAt(testEnv, player.address)]).toEqual([[], 0])
    await resume(testEnv)
  },
)

it('signs no withdrawal after the lock that came after the tap', async () => {
  const player = await testEnv.player()
  holdSigning(testEnv)
  const card = await confirmWithdrawal(player, `5 ${someAddress()}`)
  await openSecurity(player, 'Address book')
  await player.tap('Lock withdrawals')
  expect((await player.seeOn(card, 'Not withdrawn')).text).toContain('locked to your address book')
})

it('counts a refused order towards a limit until it can no longer land', async () => {
  const player = await testEnv.player()
  await player.say('/limits')
  await setDailyLimit(player, '10')
  testEnv.world.relayer.script({ reject: { error: 'RiskExceeded' }, when: 'late' })
  await player.seeOn(await player.confirm(testEnv.game().home, '10'), 'Not placed')
  expect((await player.say('10')).text).toMatch(/your own limit.*still counts until/s)
  await testEnv.world.skip(301)
  await testEnv.drain()
  await player.say('10', { expected: 'Confirm your bet' })
})

it('gives no allowance to a relayer whose code has just changed, and offers Revoke to those who have one', async () => {
  const [holder, late, bystander] = [await testEnv.player(), await testEnv.player(), await testEnv.player()]
  await openAllowance(holder)
  await holder.tap('100')
  await holder.seeOn(await holder.tap('Confirm allowance'), 'Allowance set')
  await openAllowance(late)
  const card = await late.tap('500')
  await testEnv.scheduleJobs('contracts', 3_600)
  await testEnv.world.chain.upgrade('relayer')

  await late.tap('Confirm allowance', card)
  expect((await late.seeOn(card, 'Allowance not changed')).text).toContain('just changed its code')
  expect(await nonceAt(testEnv, late.address)).toBe(0)
  await openAllowance(late)
  expect((await late.tap('500')).text).toContain('I give no approval')

  await holder.tap('Revoke', await holder.see(/relayer has changed.*100\.00 USDT/))
  await holder.seeOn(await holder.tap('Confirm allowance'), 'Allowance set')
  expect((await testEnv.world.chain.balances(holder.address)).allowance).toBe(0n)
  expect(bystander.all('has changed')).toEqual([])
  await resume(testEnv)
})

it('shows the cash-out approval, watches its contract, and revokes it', async () => {
  const player = await testEnv.player()
  expect(labels(await openAllowance(player)).join()).not.toContain('cash-out')
  await player.bet(testEnv.game().home, '10')
  await player.say('/bets')
  await player.tap('1.85')
  const card = await player.tap('Cash out')
  await player.tap('Confirm cash-out')
  await player.seeOn(card, 'Cashed out')
  expect((await openAllowance(player)).text).toContain('Cash-out: approved')

  await testEnv.world.chain.upgrade('cashout')
  await acceptContractChange(testEnv)
  const revocation = await player.tap('Revoke', await player.see('cash-out contract has changed'))
  expect(revocation.text).toMatch(/function: setApprovalForAll.*approved: false/s)
  await player.seeOn(await player.tap('Confirm allowance'), 'Allowance set')
  expect((await openAllowance(player)).text).not.toContain('Cash-out: approved')
  await until(async () => (await testEnv.sql`select from contract_changes`).length === 0)
})
