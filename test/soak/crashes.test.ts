import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { startCluster } from '../harness/cluster.js'
import { hang } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

it('makes one bet of twenty taps spread over two instances, with one nonce sequence', async () => {
  const cluster = await (await startCluster(testEnv)).startAll()
  const player = await testEnv.player()
  const cards = []
  for (let bet = 0; bet < 3; bet++) {
    const card = await player.card(testEnv.game().home)
    cards.push(card)
    const { update } = player.user.tap(card, card.buttons[0][0])
    // Straight to the instances: Telegram itself would deliver one user's taps one after another.
    await Promise.all(Array.from({ length: 20 }, (_, copy) => cluster.post({ ...update, update_id: copy })))
  }
  for (const card of cards) await player.seeOn(card, 'Bet placed')
  expect(Math.min(...cluster.served)).toBeGreaterThan(20)
  expect(player.orders().map(({ posts }) => posts)).toEqual([1, 1, 1])
  expect(await player.usdt()).toBe('85')
  const nonces = (
    await testEnv.sql`select nonce from transactions where player_id = ${player.id} order by id`
  ).map((row) => row.nonce)
  expect(nonces).toEqual(nonces.map((_, index) => index))
})

it('handles, after a restart, a tap that it was killed in the middle of', async () => {
  const bot = await testEnv.spawn().ready()
  const player = await testEnv.player()
  const slip = await player.pick(testEnv.game().home)
  testEnv.pinwin.on(/agent/, hang, 1)
  player.user.tap(slip, slip.buttons[0][1])
  await until(() => testEnv.pinwin.seen(/agent/).length > 0)
  await bot.kill()
  await testEnv.spawn().ready()
  await player.seeOn(slip, 'Confirm your bet')
})

it('drains a handler and a job on SIGTERM', async () => {
  const bot = await testEnv.spawn().ready()
  const [betting, quoting] = [await testEnv.player(), await testEnv.player()]
  await quoting.pick(testEnv.game().home)
  const slowly = async ({ forward }) => sleep(1_500).then(forward)
  testEnv.azuro.on(/^POST \S+\/orders/, slowly)
  await betting.confirm(testEnv.game().home)
  await until(() => testEnv.azuro.seen(/^POST \S+\/orders/).length > 0)
  testEnv.pinwin.reset()
  testEnv.pinwin.on(/agent/, slowly)
  quoting.user.say('5')
  await until(() => testEnv.pinwin.seen(/agent/).length > 0)

  expect(await bot.kill('SIGTERM')).toBe(0)
  expect(quoting.all('Confirm your bet')).toHaveLength(1)
  expect(await testEnv.sql`select answered from orders where player_id = ${betting.id}`).toEqual([
    { answered: true },
  ])
  await testEnv.spawn().ready()
  await betting.see('Bet placed')
  expect(quoting.all('Confirm your bet')).toHaveLength(1)
})
