import { afterEach, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { buttonOn, labels } from '../harness/chat.js'
import { resume } from '../harness/operator.js'
import { expectExactLedger, expectOnlyPlayScreens } from '../harness/play.js'
import { htmlError } from '../harness/proxy.js'
import { turnOnCodes } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()

afterEach(() => expectExactLedger(testEnv))

const newcomer = (profile) => testEnv.visitor(profile).joinForPoints()

async function placePlayBet(player, picks, stake) {
  const card = await player.card(picks, stake)
  await player.tap('Confirm play bet', card)
  return player.seeOn(card, /bets? placed/i)
}

it('starts a newcomer with 1,000 points and no wallet, and pays a win by itself, once', async () => {
  const player = await newcomer()
  expect(player.everything.join()).toContain('1,000 points')
  expect(await testEnv.sql`select from wallets where player_id = ${player.id}`).toHaveLength(0)
  const game = testEnv.game()
  await player.pick(game.home)
  const card = await player.tap('100 points')
  expect(card.text).toMatch(/Odds 1\.85[\s\S]*Returns 185 points/)
  await Promise.all(Array.from({ length: 5 }, () => player.tap('Confirm play bet', card)))
  await player.seeOn(card, 'Bet placed')
  await player.say('/play')
  expect(await player.points()).toBe('900')
  await game.settle('home')
  expect((await player.see('won')).text).toMatch(/paid 185 points\nBalance 1,085 points/)
  await testEnv.drain()
  expect(player.all('won')).toHaveLength(1)
  expect((await player.say('/stats')).text).toContain('Profit: +85 points')
  expectOnlyPlayScreens(player)
})

it.each(['en', 'es'])(
  'shows only play screens behind every command and button, in %s',
  async (languageCode) => {
    const player = await newcomer({ languageCode })
    const game = testEnv.game()
    await player.say(`/start o_${game.home.conditionId}_${game.home.outcomeId}`)
    const pressed = new Set()
    async function pressAll(screen, depth) {
      for (const { callback_data: data } of depth > 0 ? screen.buttons.flat() : []) {
        const kind = data?.split(':')[0]
        // A break, an erasure or another language would change what the later screens are.
        if (!data || pressed.has(kind) || /^(lb|zx):.*yes|^pl:/.test(data)) continue
        pressed.add(kind)
        await testEnv.world.skip(1)
        await pressAll(await player.press(data, screen), depth - 1)
      }
    }
    const commands = testEnv.telegram
      .commands(languageCode, 'private')
      .map(({ command }) => `/${command}`)
      .filter((command) => command !== '/real')
    for (const text of [
      '10',
      ...commands,
      'deposit',
      someAddress(),
      `/withdraw 5 ${someAddress()}`,
      '/start claim',
      '5 usdt',
      '0.001',
      '5000',
      '/season',
    ])
      await pressAll(await player.say(text), 3)
    expect(pressed.size).toBeGreaterThan(25)
    await testEnv.noticesSent()
    expectOnlyPlayScreens(player)
  },
)

it('drops a void leg from a combo, ends one at its first loss, and places singles', async () => {
  const player = await newcomer()
  const games = Array.from({ length: 4 }, testEnv.game)
  expect((await placePlayBet(player, [games[0].home, games[1].away], '100')).text).toContain(
    'Returns 292 points',
  )
  await games[1].settle('void')
  await games[0].settle('home')
  expect((await player.see('won')).text).toContain('at 1.85, paid 185 points')
  await placePlayBet(player, [games[2].home, games[3].home], '10,5')
  await player.pick(games[2].draw)
  await player.pick(games[3].draw)
  await player.tap('Bet as singles')
  await player.seeOn(
    await player.say('half').then((card) => player.tap('Confirm play bet', card)),
    '2 × 268.62',
  )
  await games[2].settle('draw')
  await player.see('lost')
  await player.see('paid 967.03 points')
  expect(await player.points()).toBe('1,504.29')
})

it('prices at the tap: a rise is taken, a fall past the slippage gets a new card, and a closed pick none', async () => {
  const player = await newcomer()
  const [first, second] = [testEnv.game(), testEnv.game()]
  const card = await player.card(first.home, '100')
  await testEnv.world.setOdds({ ...first.home, odds: '1.5' })
  expect((await player.tap('Confirm play bet', card)).text).toMatch(/nothing was staked[\s\S]*1\.85 → 1\.50/)
  await testEnv.world.setOdds({ ...first.home, odds: '2' })
  expect((await player.seeOn(await player.tap('Confirm play bet'), 'Bet placed')).text).toContain(
    'Returns 200 points',
  )

  const late = await player.card(second.home, '100')
  const mend = testEnv.azuro.on(/condition-batch/, () => htmlError(503))
  await player.tap('Confirm play bet', late)
  expect(player.toast).toContain('Azuro is not answering')
  mend()
  await second.settle('home')
  expect((await player.tap('Confirm play bet', late)).text).toContain('closed')
  expect(await player.points()).toBe('900')
})

it('keeps the modes apart: slips, stakes, cards, bets and balances', async () => {
  const player = await testEnv.player()
  const [real, play] = [testEnv.game(), testEnv.game()]
  const realSlip = await player.pick(real.home)
  const realCard = await player.say('5')
  expect(realCard.text).not.toContain('Real money')
  const withdrawal = await player.say(`/withdraw 5 ${someAddress()}`)
  expect((await player.say('/play')).text).toContain('Balance: 1,000 points')
  expect((await player.say('/slip')).text).toContain('empty')
  const playSlip = await player.pick(play.home)
  const playCard = await player.say('5')
  for (const [message, label] of [
    [realCard, 'Confirm bet'],
    [realSlip, '5 USDT'],
  ]) {
    await player.tap(label, message)
    expect(player.toast).toContain('Nothing was done')
  }
  await player.tap('Confirm withdrawal', withdrawal)
  expect(player.toast).toContain('out of date')

  expect((await player.say('/real')).text).toMatch(/^💵 Real money[\s\S]*100\.00 USDT/)
  for (const [message, label] of [
    [playCard, 'Confirm play bet'],
    [playSlip, '10 points'],
    [playSlip, 'Other'],
  ]) {
    await player.tap(label, message)
    expect(player.toast).toContain('Nothing was done')
  }
  await player.tap('Confirm bet', realCard)
  expect(player.toast).toContain('out of date')
  expect((await player.say('/slip')).text).toContain(real.title)
  await player.say('/play')
  await player.tap('Confirm play bet', playCard)
  expect(player.toast).toContain('out of date')
  await testEnv.drain()
  expect([await player.points(), await player.usdt(), player.orders()]).toEqual(['1,000', '100', []])
})

it('lets a player in play mode claim and withdraw, on screens marked as real, and asks their code', async () => {
  const player = await testEnv.player()
  const game = testEnv.game()
  await player.bet(game.home)
  await player.say('/play')
  expect((await player.say('/bets')).text).toContain('no open bets')
  await game.settle('home')
  const receipt = await player.claim(await player.see(/^💵 Real money\n.*won/))
  expect(receipt.text).toMatch(/^💵 Real money/)
  expect((await player.withdraw(`4.25 ${someAddress()}`)).text).toMatch(/^💵 Real money/)
  expect([await player.points(), await player.usdt()]).toEqual(['1,000', '100'])

  await player.say('/real')
  await turnOnCodes(player)
  await player.say('/play')
  await player.say(`/withdraw 5 ${someAddress()}`)
  expect((await player.tap('Confirm withdrawal')).text).toMatch(/^💵 Real money[\s\S]*code/)
  expect((await player.say('/start')).text).toMatch(/^🎲/)
})

it('reads neither an edit nor a bare number as money after a screen for points', async () => {
  const player = await testEnv.player()
  await player.say('/play')
  await player.say('5000 on Home 50')
  const typed = testEnv.telegram.messages(player.id).findLast(({ fromBot }) => !fromBot).id
  await player.say(`/withdraw 500 ${someAddress()}`)
  await player.say('/wallet')
  expect((await player.say('5')).text).toContain('slip is empty')
  await player.say('/real')
  player.user.edit(typed, '50 on Home 50')
  await player.see('That edit changes nothing')
  await testEnv.world.skip(2)
  const { id: reply } = await player.say('5 on Hoxxqq')
  player.user.edit(reply - 1, '5 on Home 50')
  await player.see('Confirm your bet')
})

it('makes a wallet only after the question about custody, and keeps the points', async () => {
  const player = await newcomer()
  await placePlayBet(player, testEnv.game().home, '10')
  expect((await player.say('/real')).text).toContain('holds its key')
  expect((await player.tap('No')).text).toContain('990 points')
  await player.say('/real')
  expect(buttonOn(await player.tap(/18/), 'Copy').copy_text.text).toMatch(/^0x/)
  expect((await player.say('/play')).text).toContain('990 points')
})

it('reads points in a sentence, asks about money, and follows an edit', async () => {
  const player = await newcomer()
  const game = testEnv.game()
  await player.pick(game.home)
  expect((await player.say('$10')).text).toContain('Do you mean 10 points?')
  const card = await player.say('50 points')
  const typed = testEnv.telegram.messages(player.id).findLast(({ fromBot }) => !fromBot).id
  player.user.edit(typed, '5')
  await player.see('Stake 5 points')
  expect(player.current(card).text).toContain('this card has ended')
  expect((await player.say('0.5')).text).toContain('least stake')
  expect((await player.say('1.2345')).text).toContain('too many decimals')
  expect((await player.say('2k')).text).toContain('Not enough points')
  expect((await player.say('all in')).text).toContain('Stake 1,000 points')
})

it('settles the rest when some bets are damaged, and names those in the log', async () => {
  const game = testEnv.game()
  const [damaged, other] = [await newcomer(), await newcomer()]
  for (const player of [damaged, other]) {
    const card = await player.card(game.home, '1')
    expect(card.text).toContain('Stake 1 point\n')
    await player.tap('Confirm play bet', card)
    await player.seeOn(card, 'Bet placed')
  }
  await placePlayBet(damaged, game.home, '2')
  const ids = await testEnv.sql`update play_bets set legs = '{}' where player_id = ${damaged.id} returning id`
  await placePlayBet(damaged, game.home, '10')
  await game.settle('home')
  await other.see('paid 1.85 points')
  await damaged.see('paid 18.50 points')
  await testEnv.drain()
  const [, named] = /Cannot settle 2 of the play bets, including (\d+, \d+)/.exec(testEnv.logs.join())
  expect(named.split(', ').sort()).toEqual(ids.map(({ id }) => String(id)).sort())
  await testEnv.sql`delete from players where id = ${damaged.id}`
})

it('takes no play bet during a pause or a break, even after erasure', async () => {
  const player = await newcomer()
  const game = testEnv.game()
  const card = await player.card(game.home, '10')
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  expect((await player.tap('Confirm play bet', card)).text).toContain('paused')
  await resume(testEnv)
  await placePlayBet(player, game.home, '10')
  const open = await player.card(game.home, '10')
  await player.say('/limits')
  await player.tap('1 day')
  await player.tap('Confirm the break')
  expect((await player.tap('Confirm play bet', open)).text).toContain('on a break')
  expect(await player.points()).toBe('990')

  await player.say('/privacy')
  await player.tap('Erase')
  expect((await player.tap(labels(player.screen).at(-1))).text).toContain('erased')
  await game.settle('home')
  await testEnv.drain()
  expect(await testEnv.sql`select from play_bets where player_id = ${player.id}`).toHaveLength(0)
  expect((await player.joinForPoints()).screen.text).toContain('on a break')
})

it('tops up to 100 once a week, which is no profit, and refunds a game with no result after 14 days', async () => {
  const player = await newcomer()
  // An earlier test's secret must be deleted while Telegram still allows that.
  await testEnv.world.skip(600)
  await testEnv.drain()
  const [lost, silent] = [testEnv.game(), testEnv.game()]
  await placePlayBet(player, lost.home, '950')
  await placePlayBet(player, silent.home, '20')
  await lost.settle('away')
  await player.see('lost')
  const after = async (days) => {
    await testEnv.world.skip(days * 86_400)
    await testEnv.drain()
    return player.points()
  }
  expect(await after(6)).toBe('30')
  expect(await after(1.1)).toBe('100')
  await placePlayBet(player, silent.home, '60')
  expect(await after(1)).toBe('40')
  expect((await player.say('/stats')).text).toContain('Profit: -950 points')

  // The game kicks off 30 days after the start.
  expect(await after(35.5)).toBe('100')
  testEnv.azuro.on(/condition-batch/, () => htmlError(404))
  expect(await after(0.5)).toBe('100')
  expect(await after(0.01)).toBe('180')
  expect(player.all('is void')).toHaveLength(2)
})
