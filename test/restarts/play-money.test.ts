import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { buttonOn, labels } from '../harness/chat.js'
import { backUp, loseDatabase, restoreFrom, resume } from '../harness/operator.js'
import { expectExactLedger } from '../harness/play.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, timings: { playResultsPoll: 200 } })

const OFF = { REAL_MONEY: 'off' }

async function runDoctor(env) {
  const run = testEnv.spawn(env, ['doctor'])
  return { code: await run.exited, output: run.output }
}

it('has doctor check only what play money uses', async () => {
  testEnv.world.closeAzuro(true)
  const closed = await runDoctor(OFF)
  expect(closed).toMatchObject({
    code: 1,
    output: expect.stringMatching(/FAIL +Play feed, Azuro.*moved or closed/),
  })
  const { code, output } = await runDoctor({ ...OFF, PLAY_FEED: 'Polymarket' })
  expect(output).toMatch(/ok +Play feed, Polymarket.*\n\nAll 5 checks passed/)
  expect(code).toBe(0)
  expect([testEnv.rpc.seen(/./), testEnv.pinwin.seen(/./)]).toEqual([[], []])
})

it('lets older wallets claim, withdraw and export with real money off, and takes no bet from them', async () => {
  await testEnv.startBot()
  const player = await testEnv.player()
  const [game, next] = [testEnv.game(), testEnv.game()]
  await player.bet(game.home)
  const card = await player.card(next.home)
  await testEnv.stopBots()
  await testEnv.startBot(OFF)
  expect((await player.tap('Confirm bet', card)).text).toContain('no longer takes real-money bets')
  expect((await player.say('5 on home')).text).toContain('no longer takes')
  await game.settle('home')
  await player.claim(await player.see('won'))
  await player.withdraw(`4.25 ${someAddress()}`)
  expect((await player.say('/wallet')).text).toContain('do not deposit')
  for (const label of ['Security', 'Export']) await player.tap(label)
  await player.tap(labels(player.screen)[1])
  await player.see(/0x[0-9a-f]{64}/)
  expect((await player.say('/play')).text).toContain('1,000 points')
  expect([await player.usdt(), player.orders().length]).toEqual(['100', 1])

  await testEnv.visitor().joinForPoints()
  expect(await testEnv.sql`select from wallets`).toHaveLength(1)
  expect((await runDoctor(OFF)).output).toMatch(/ok +Contracts[\s\S]*ok +Play feed/)
})

it('gives back a wallet that a restore lost, though real money is off by then', async () => {
  await testEnv.startBot()
  await testEnv.player()
  const convert = await testEnv.visitor().joinForPoints()
  const backup = await backUp(testEnv)
  const latecomer = await testEnv.player()
  await convert.say('/real')
  const address = buttonOn(await convert.tap(/18/), 'Copy').copy_text.text
  await testEnv.world.fund({ address, usdt: '7' })
  await restoreFrom(testEnv, backup)
  await testEnv.startBot(OFF)
  await latecomer.say('/start')
  await latecomer.tap(/18/)
  await latecomer.see(/do not deposit[\s\S]*100\.00 USDT/)
  await latecomer.withdraw(`100 ${someAddress()}`)
  expect((await convert.say('/withdraw', { expected: 'Your wallet' })).text).toContain(address)
})

it('settles a bet on the feed that priced it, after a restore and a change of feed', async () => {
  await loseDatabase(testEnv)
  await testEnv.startBot({ ...OFF, PLAY_FEED: 'polymarket' })
  const player = await testEnv.visitor().joinForPoints()
  await player.playBet('100 on Port Marrow')
  await player.say('herons to win')
  const card = await player.say('50')
  const backup = await backUp(testEnv)
  await player.tap('Confirm play bet', card)
  await restoreFrom(testEnv, backup)
  await testEnv.startBot(OFF)
  expect((await player.see('restored from a backup')).text).toMatch(/^🎲.*\n.*Your points/)
  await player.tap('Confirm play bet', card)
  expect(player.toast).toContain('took none of your points')
  await resume(testEnv)
  expect((await player.say('/slip')).text).toContain('closed')
  await testEnv.world.finishGame('700000', 'win', [
    { teams: ['Seaholm', 'Port Marrow'], outcome: 'Port Marrow' },
  ])
  await player.see('paid 344 points')
  expect(await player.points()).toBe('1,244')
  await expectExactLedger(testEnv)
})
