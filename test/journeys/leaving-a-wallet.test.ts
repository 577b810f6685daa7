import { encodeFunctionData, erc721Abi } from 'viem'
import { expect, it } from 'vitest'
import { AZURO_BET } from '../../src/chain/contracts.js'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { otherWallet } from '../harness/elsewhere.js'
import { holdsKey } from '../harness/operator.js'
import { erase, openSecurity, turnOnCodes, walletAddress } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

const emptyPol = (player) => testEnv.world.chain.rpc('anvil_setBalance', [player.address, '0x0'])

it('retires the wallet of an erased account, whose key the operator can still give out', async () => {
  const player = await testEnv.player({ usdt: '0.09', pol: '0.04' })
  const retired = player.address
  expect((await player.say('/privacy')).text).toContain('retired and never deleted')
  expect((await erase(player)).text).toContain(retired)
  expect(await holdsKey(testEnv, { address: retired })).toBe(true)
  await player.join()
  expect(player.address).not.toBe(retired)
})

it('is barred by winnings that the records call lost, which /claim then collects', async () => {
  const player = await testEnv.player({ usdt: '5' })
  await player.win(testEnv.game())
  testEnv.world.index.failing(true)
  await testEnv.scheduleJobs('result-recheck', 3_600)
  await testEnv.sql`update bets set state = 'lost', payout = 0 where player_id = ${player.id}`
  expect((await erase(player)).text).toContain('not yet claimed')
  await player.say('/claim', { expected: 'Confirm your claim' })
  await player.seeOn(await player.tap('Confirm claim'), 'Claimed: 9.25')
})

it('is not barred by a bet whose token was moved away', async () => {
  const player = await testEnv.player({ usdt: '5' })
  const [, betId] = /Bet #(\d+)/.exec((await player.bet(testEnv.game().home)).text)
  const data = encodeFunctionData({
    abi: erc721Abi,
    functionName: 'transferFrom',
    args: [player.address, someAddress(), BigInt(betId)],
  })
  await (await otherWallet(testEnv, player)).send({ to: AZURO_BET, data })
  await testEnv.drain()
  await emptyPol(player)
  expect((await erase(player)).text).toContain('is erased')
})

it('moves a player to a fresh wallet, with their money, their history and their safeguards', async () => {
  const player = await testEnv.player()
  const old = player.address
  const game = testEnv.game()
  await player.bet(game.home)
  await openSecurity(player, 'Address book')
  await player.tap('Lock withdrawals')
  const nextCode = await turnOnCodes(player)
  await openSecurity(player, 'Move to a fresh wallet')
  expect((await player.tap('Make the fresh wallet')).text).toContain('This code is to make a fresh wallet')
  await testEnv.drain()
  const steps = await player.say(await nextCode())
  expect(labels(steps)).toEqual(['‹ Back', '↻ Refresh'])
  const [fresh] = /0x\w{40}/.exec(steps.text)
  expect(steps.text).toContain('open or not yet claimed')
  await game.settle('away')
  await player.see(/Bet #\d+ lost/)

  await player.tap('Refresh', steps)
  for (const token of ['USDT', 'POL']) {
    expect(labels(player.screen)).not.toContain('Switch to the fresh wallet')
    const card = await player.tap(`Move my ${token}`)
    expect(card.text).toContain('your own fresh wallet')
    await player.tap('Confirm withdrawal')
    await player.seeOn(card, 'Withdrawal sent')
    await testEnv.drain()
    await player.tap('Continue the move', player.current(card))
  }
  const ready = player.screen
  expect((await erase(player)).text).toContain('moving to is not empty')
  expect((await player.say('/wallet')).text).toContain('second wallet')
  expect((await player.tap('Switch to the fresh wallet', ready)).text).toContain(
    `switch to your fresh wallet:\n${fresh}`,
  )
  await player.say(await nextCode(), { expected: 'You are on your fresh wallet' })

  expect(await walletAddress(player)).toBe(fresh)
  expect(player.screen.text).toContain('95.00 USDT')
  await Object.assign(player, { address: fresh }).bet(testEnv.game().home)
  expect((await player.say(`/withdraw 1 ${old}`)).text).toContain('locked to your address book')
  await openSecurity(player, 'Turn off')
  await player.say(await nextCode(), { expected: 'codes are off' })
  expect(await holdsKey(testEnv, { address: old })).toBe(true)
  expect(player.all('left your wallet')).toEqual([])
  await testEnv.world.fund({ address: old, usdt: '30' })
  await testEnv.drain()
  await player.see(`a wallet that you have left:\n${old}`)
})

it('never keeps moved money out of reach because something is left in the old wallet', async () => {
  const player = await testEnv.player()
  await openSecurity(player, 'Move to a fresh wallet')
  const steps = await player.tap('Make the fresh wallet')
  const [fresh] = /0x\w{40}/.exec(steps.text)
  await player.withdraw(`90 ${fresh}`)
  await player.bet(testEnv.game().home)
  await testEnv.drain()
  await player.tap('Switch and leave the rest', await player.tap('Refresh', steps))
  expect([await walletAddress(player), player.screen.text]).toEqual([
    fresh,
    expect.stringContaining('90.00 USDT'),
  ])
})
