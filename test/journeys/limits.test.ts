import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { buttonOn } from '../harness/chat.js'
import { follow, startGroup } from '../harness/group.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
const DAY = 86_400

async function limit(player, name, amount) {
  await player.say('/limits', { expected: 'Your limits' })
  await player.tap(new RegExp(`^${name}`))
  return player.say(amount, { expected: 'Your limits' })
}

async function takeBreak(player, length) {
  await player.say('/limits', { expected: 'Your limits' })
  await player.tap('Take a break')
  expect((await player.tap(length)).text).toContain('cannot be undone')
  return player.tap('Confirm the break')
}

const stake = async (player, amount) =>
  (await player.say(amount, { expected: /Confirm your|your own limit/ })).text

it('is offered at sign-up, and holds a stake to the maximum', async () => {
  const player = await testEnv.player()
  expect((await player.tap('Set my limits', player.all('wallet is ready')[0])).text).toContain(
    'You have set none',
  )
  await limit(player, 'Stake per bet', '7,5')
  await player.pick(testEnv.game().home)
  expect(await stake(player, '7.51')).toContain('your own limit, Stake per bet: 7.50 USDT')
  expect(await stake(player, 'max')).toContain('Stake 7.50 USDT')
})

it('counts bets in flight and open bets towards a stake limit, until the window has passed', async () => {
  const player = await testEnv.player()
  await limit(player, 'Stake/day', '10')
  await player.bet(testEnv.game().home, '4')
  testEnv.world.relayer.script('hold')
  const held = await player.confirm(testEnv.game().home, '5')
  await player.pick(testEnv.game().home)
  expect(await stake(player, '2')).toContain('which leaves 1.00')
  await until(() => player.orders().length === 2)
  testEnv.world.relayer.release()
  await player.seeOn(held, 'Bet placed')
  await testEnv.world.skip(DAY + 1)
  expect(await stake(player, '10')).toContain('Confirm your')
})

it('checks again in the transaction that accepts the bet', async () => {
  const player = await testEnv.player()
  const card = await player.card(testEnv.game().home, '9')
  await limit(player, 'Stake/week', '8')
  await Promise.all([1, 2, 3].map(() => player.tap('Confirm bet', card)))
  expect(player.current(card).text).toContain('your own limit')
  expect(await testEnv.sql`select 1 from orders where player_id = ${player.id}`).toEqual([])
})

it('counts an open bet as lost, and a win against losses', async () => {
  const player = await testEnv.player()
  await limit(player, 'Loss/month', '20')
  const [lost, won] = [testEnv.game(), testEnv.game()]
  await player.bet(lost.home, '12')
  await player.bet(won.home, '8')
  await player.pick(testEnv.game().home)
  expect(await stake(player, '1')).toContain('which leaves 0.00')
  await lost.settle('away')
  await won.settle('home')
  await player.see('won')
  expect(JSON.stringify((await player.see(/#\d+ lost/)).buttons)).not.toMatch(/Home|Sports|Slip/)
  expect(await stake(player, '15')).toContain('which leaves 14.80')
})

it('lowers at once, and raises only after 24 hours and a second confirmation', async () => {
  const player = await testEnv.player()
  await limit(player, 'Stake per bet', '10')
  expect((await limit(player, 'Stake per bet', '5')).text).toContain('Stake per bet: 5.00 USDT')
  const waiting = await limit(player, 'Stake per bet', '50')
  expect(buttonOn(waiting, 'Confirm raise')).toBeUndefined()
  expect((await player.press('lk:bet:50000000')).text).toContain('Stake per bet: 5.00 USDT')
  await testEnv.world.skip(DAY + 1)
  expect((await player.say('/limits')).text).toContain('Stake per bet: 5.00 USDT')
  expect((await player.press('lk:bet:900000000')).text).toContain('Stake per bet: 5.00 USDT')
  expect((await player.tap('Confirm raise')).text).toContain('Stake per bet: 50.00 USDT')
  await player.tap(/^Stake per bet/)
  expect((await player.tap('No limit')).text).toMatch(/50\.00 USDT\n.*confirm its removal/)
})

it('on a break, stops betting, tailing and group posts, but not claims or withdrawals', async () => {
  const [ana, ben] = [await testEnv.player(undefined, { firstName: 'Ana' }), await testEnv.player()]
  const members = await startGroup(testEnv, [ana, ben])
  await members.tap(ana, 'Share my bets')
  const game = testEnv.game()
  await ana.bet(game.home)
  await ben.bet(testEnv.game().home)
  const card = await ana.card(testEnv.game().home)
  await takeBreak(ana, '1 week')
  await takeBreak(ana, '1 day')

  expect((await ana.tap('Confirm bet', card)).text).toContain('on a break')
  for (const text of ['/start', '/sports', '5', `/start g_${game.gameId}`])
    expect((await ana.say(text)).text).toContain('on a break')
  await follow(ana, (await until(ben.user.inline('').answer)).results[0], 'Tail', 'on a break')
  await game.settle('home')
  await ana.claim(await ana.see('won'))
  await ana.withdraw(`all ${someAddress()}`)
  expect(members.chat.all('Ana')).toEqual([])

  await testEnv.world.skip(2 * DAY)
  expect((await ana.say('/sports')).text).toContain('on a break')
  await testEnv.world.skip(5 * DAY + 60)
  expect((await ana.say('/sports')).text).toContain('Choose a sport')
})

it('erases only an empty account with no open bets, and never an exclusion', async () => {
  const player = await testEnv.player()
  const game = testEnv.game()
  await player.bet(game.home)
  await takeBreak(player, '6 months')
  const erase = async () => player.tap('Erase my account', await player.say('/privacy'))
  expect((await erase()).text).toContain('open or not yet claimed')
  await game.settle('away')
  await player.see(/Bet #\d+ lost/)
  await player.withdraw(`all ${someAddress()}`)
  expect((await erase()).text).toContain('not empty')
  await player.withdraw(`all pol ${someAddress()}`)
  await erase()
  await testEnv.drain()
  expect((await player.tap('Erase it for good')).text).toContain('is erased')

  const tables = await testEnv.sql`select tablename from pg_tables where schemaname = 'public'`
  const traces = []
  for (const { tablename } of tables) {
    const found = await testEnv.sql.unsafe(
      `select from ${tablename} t where row_to_json(t)::text ~* '${player.address}|[:"]${player.id}[,}"]'`,
    )
    if (found.length > 0) traces.push(tablename)
  }
  expect(traces.sort()).toEqual(['exclusions', 'spare_wallets'])
  expect(await testEnv.sql`select player_id from spare_wallets`).toEqual([{ player_id: null }])
  await player.say('/start')
  expect((await player.tap('18 or over')).text).toContain('on a break')
})

it('does not let an erased account shed its limits at once', async () => {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await limit(player, 'Loss/day', '5')
  await player.tap('Erase my account', await player.say('/privacy'))
  await player.tap('Erase it for good')
  await player.say('/start')
  expect((await player.tap('18 or over')).text).toContain('on a break')
})
