import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { backUp, holdsKey, loseDatabase, restoreFrom, resume, rotate } from '../harness/operator.js'
import { erase, openSecurity, skipLong, turnOnCodes, walletAddress } from '../harness/security.js'
import { startSponsoredBot } from '../harness/sponsor.js'
import { confirmWithdrawal, holdSigning, strand, usdtAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, env: { ADMIN_IDS: '77' }, timings: { restoreCheck: 500 } })
const NOTHING = { usdt: '0', pol: '0' }

it('settles from the chain whatever was unfinished in the backup, and signs none of it again', async () => {
  const admin = testEnv.visitor({ id: 77 })
  await testEnv.startBot()
  const [bettor, sender, claimer, dropped, unlucky] = await Promise.all(
    Array.from({ length: 5 }, () => testEnv.player()),
  )
  const [to, nowhere] = [someAddress(), someAddress()]
  await claimer.tap('Claim', (await claimer.win(testEnv.game())).notice)
  const release = holdSigning(testEnv)
  const claim = await claimer.tap('Confirm claim')
  const bet = await bettor.confirm(testEnv.game().home)
  const sent = await confirmWithdrawal(sender, `5 ${to}`)
  const unsent = await confirmWithdrawal(dropped, `5 ${nowhere}`)
  const unplaced = await unlucky.confirm(testEnv.game().home)
  const backup = await backUp(testEnv)
  await testEnv.sql`update transactions set due_at = 'infinity', state = 'failed' where player_id in (${dropped.id}, ${unlucky.id})`
  await testEnv.sql`delete from orders where player_id = ${unlucky.id}`
  release()
  await Promise.all([
    bettor.seeOn(bet, 'Bet placed'),
    sender.seeOn(sent, 'Withdrawal sent'),
    claimer.seeOn(claim, 'Claimed'),
  ])

  await restoreFrom(testEnv, backup)
  testEnv.rpc.reset()
  testEnv.azuro.reset()
  await testEnv.world.skip(400)
  await testEnv.startBot()
  expect((await dropped.seeOn(unsent, 'Not withdrawn')).text).toContain('never sent')
  expect((await unlucky.seeOn(unplaced, 'Not placed')).text).toContain('never used')
  await testEnv.drain()
  expect(
    [bettor.current(bet), sender.current(sent), claimer.current(claim)].map(
      ({ text }) => text.split('\n')[0],
    ),
  ).toEqual(['✅ Bet placed', '✅ Withdrawal sent', '✅ Claimed: 9.25 USDT paid into your wallet'])
  expect([bettor, sender, claimer].flatMap((player) => player.everything).join()).not.toMatch(
    /Not (placed|withdrawn|claimed)|left your wallet/,
  )
  expect([testEnv.rpc.seen(/eth_sendRawTransaction/), testEnv.azuro.seen(/POST .*bet\/orders/)]).toEqual([
    [],
    [],
  ])
  expect([await usdtAt(testEnv, to), await usdtAt(testEnv, nowhere)]).toEqual([5_000_000n, 0n])

  expect((await bettor.see('restored from a backup')).text).toContain(
    'limits, breaks and safeguards date from that backup',
  )
  expect((await admin.say('/status', { expected: 'Players:' })).text).toContain('Paused after a restore')
  await bettor.press(`k:${'0'.repeat(20)}`)
  expect(bettor.toast).toContain('cannot tell whether you had confirmed')
  await bettor.pick(testEnv.game().home)
  expect((await bettor.say('5')).text).toContain('paused')
  await dropped.withdraw(`5 ${nowhere}`)
})

it('lets one transfer settle only one of two equal withdrawals', async () => {
  await testEnv.startBot()
  const [player, to] = [await testEnv.player(), someAddress()]
  const release = holdSigning(testEnv)
  const cards = [await confirmWithdrawal(player, `5 ${to}`), await confirmWithdrawal(player, `5 ${to}`)]
  const backup = await backUp(testEnv)
  await testEnv.sql`update transactions set state = 'failed' where id = (select max(id) from transactions)`
  release()
  await player.seeOn(cards[0], 'Withdrawal sent')
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await player.see('Not withdrawn')
  await testEnv.drain()
  expect(cards.map((card) => player.current(card).text.split('\n')[0])).toEqual([
    '✅ Withdrawal sent',
    '🚫 Not withdrawn',
  ])
})

it('finds the payment of a claim and the re-priced withdrawal that the backup has only stuck versions of', async () => {
  await loseDatabase(testEnv)
  await startSponsoredBot(testEnv, { SPONSOR_PLAYER_DAILY_POL: '0.1' })
  const [claimer, sender] = [await testEnv.player(), await testEnv.player()]
  await claimer.tap('Claim', (await claimer.win(testEnv.game())).notice)
  await testEnv.world.chain.holdTransactions(true)
  const withdrawal = await confirmWithdrawal(sender, `5 ${someAddress()}`)
  const claim = await strand(testEnv, () => claimer.tap('Confirm claim'), 900)
  const backup = await backUp(testEnv)
  await testEnv.world.skip(16)
  await Promise.all([
    claimer.seeOn(claim, 'your wallet pays it'),
    sender.seeOn(withdrawal, 'Withdrawal sent'),
  ])
  await claimer.seeOn(claim, 'Claimed: 9.25')
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await until(
    async () =>
      (
        await testEnv.sql`select from claims where state = 'sending' union all select from transactions where state = 'sent'`
      ).length === 0,
  )
  await testEnv.drain()
  expect([...claimer.everything, ...sender.everything].join()).not.toMatch(
    /Not (withdrawn|claimed)|left your wallet/,
  )
})

it('corrects "Not withdrawn" if the lost bytes are mined after all', async () => {
  await testEnv.startBot()
  const [player, to] = [await testEnv.player(), someAddress()]
  const release = holdSigning(testEnv)
  const card = await confirmWithdrawal(player, `5 ${to}`)
  const backup = await backUp(testEnv)
  // A node that the bot no longer asks keeps the transaction.
  let raw
  testEnv.rpc.on(/eth_sendRawTransaction/, ({ body }) => {
    raw = JSON.parse(body).params[0]
    return new Response('', { status: 502 })
  })
  release()
  await until(() => raw)
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await player.seeOn(card, 'Not withdrawn')
  await testEnv.world.chain.rpc('eth_sendRawTransaction', [raw])
  await testEnv.drain()
  expect((await player.see('Correction')).text).toContain('Withdrawal sent')
  expect(player.current(card).text).toContain('Withdrawal sent')
})

it('gives back a wallet that was made after the backup, and its bet, with the index gone', async () => {
  await loseDatabase(testEnv)
  await testEnv.startBot()
  const mover = await testEnv.player(NOTHING)
  await testEnv.drain()
  const backup = await backUp(testEnv)
  const game = testEnv.game()
  const newcomer = await testEnv.player()
  await newcomer.bet(game.home)
  const returner = await testEnv.player(NOTHING)
  for (const player of [returner, mover]) {
    await erase(player)
    await testEnv.world.fund({ address: player.address, usdt: '0.05' })
    await player.join({ usdt: '0', pol: '1' })
  }
  await testEnv.finalize()

  await restoreFrom(testEnv, backup)
  testEnv.world.index.failing(true)
  await testEnv.startBot()
  expect(await holdsKey(testEnv, { address: newcomer.address })).toBe(false)
  expect(await holdsKey(testEnv, { address: newcomer.address, playerId: newcomer.id })).toBe(true)
  for (const player of [newcomer, returner]) {
    await player.tap(/18/, await player.say('/start', { expected: '18' }))
    await player.see('restored from a backup')
    expect(await walletAddress(player)).toBe(player.address)
  }
  await mover.tap('Continue the move', await mover.see(`switch to it:\n${mover.address}`))
  await testEnv.drain()
  await mover.tap('Refresh')
  await mover.tap('Switch to the fresh wallet')
  expect(await walletAddress(mover)).toBe(mover.address)

  await game.settle('home')
  await testEnv.drain()
  await newcomer.claim(await newcomer.see(/Bet #\d+ won/))
  expect(await newcomer.usdt()).toBe('104.25')
})

it('starts again a wait that may have been cancelled since the backup', async () => {
  await testEnv.startBot()
  const player = await testEnv.player(NOTHING)
  await turnOnCodes(player)
  await openSecurity(player, 'I have lost')
  await player.tap('Start the 7-day wait')
  await skipLong(testEnv, 200)
  await testEnv.drain()
  const backup = await backUp(testEnv)
  await restoreFrom(testEnv, backup)
  await testEnv.world.skip(8 * 86_400)
  await testEnv.startBot()
  await testEnv.drain()
  expect(player.all('reported lost, so codes').length).toBeGreaterThan(1)
  await player.say('/wallet')
  expect((await player.tap('Security')).text).toContain('Authenticator codes: on')
})

it('starts a new seed at a rotation, finds wallets on both sides of it, and lets the rotation be undone', async () => {
  await loseDatabase(testEnv)
  const [first, second] = [testEnv.env.MASTER_KEY, 'cd'.repeat(32)]
  const both = { MASTER_KEY: second, MASTER_KEY_OLD: first }
  await testEnv.startBot()
  const backup = await backUp(testEnv)
  const early = await testEnv.player()
  const card = await early.say(`/withdraw 5 ${someAddress()}`)
  await testEnv.stopBots()
  await rotate(testEnv, both)
  await expect(testEnv.startBot()).rejects.toThrow('Wrong master key')
  await testEnv.startBot({ MASTER_KEY: second })
  await early.tap('Confirm withdrawal', card)
  await early.seeOn(card, 'Withdrawal sent')
  const late = await testEnv.player()
  const retired = await testEnv.player(NOTHING)
  await erase(retired)

  await testEnv.stopBots()
  await rotate(testEnv, { MASTER_KEY: first, MASTER_KEY_OLD: second })
  await testEnv.startBot()
  await late.withdraw(`5 ${someAddress()}`)
  expect(await holdsKey(testEnv, { address: retired.address })).toBe(true)

  // The old backup and the old key together do not lead to a wallet that was made after the rotation.
  await restoreFrom(testEnv, backup)
  expect(await holdsKey(testEnv, { address: late.address, playerId: late.id })).toBe(false)
  await testEnv.startBot(both)
  await resume(testEnv)
  for (const player of [early, late]) {
    await player.tap(/18/, await player.say('/start', { expected: '18' }))
    expect(await walletAddress(player)).toBe(player.address)
  }
})

it('needs no key that nothing is sealed under', async () => {
  await loseDatabase(testEnv)
  await (await testEnv.startBot()).stop()
  await (
    await testEnv.startBot({ MASTER_KEY: 'ef'.repeat(32), MASTER_KEY_OLD: testEnv.env.MASTER_KEY })
  ).stop()
  await testEnv.startBot()
  expect(await walletAddress(await testEnv.player(NOTHING))).toMatch(/^0x/)
})
