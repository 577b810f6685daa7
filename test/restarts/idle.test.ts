import { encodeFunctionData, erc20Abi } from 'viem'
import { expect, it } from 'vitest'
import { USDT } from '../../src/chain/contracts.js'
import { TIMINGS } from '../../src/domain/timings.js'
import { someAddress } from '../harness/addresses.js'
import { useTestEnv } from '../harness/use-test-env.js'

const EMPTY = { usdt: '0', pol: '0' }
const HALF_AN_HOUR = 1_860

/** The periods are the real ones, and the tests move the clock through them. */
const timings = {
  ...TIMINGS,
  sweep: 20,
  busySweep: 0,
  idleSweep: 0,
  lease: 3_600_000,
  chatGap: 1,
  overallGap: 1,
}
const testEnv = useTestEnv({ bot: false, timings })

async function letPass(app, seconds, stepSeconds) {
  for (let passed = 0; passed < seconds; passed += stepSeconds) {
    await testEnv.world.skip(stepSeconds)
    await app.drain(0)
  }
  await testEnv.noticesSent()
}

const saveVisits = (player) =>
  expect
    .poll(() => testEnv.sql`select from players where id = ${player.id} and seen_at is not null`)
    .toHaveLength(1)

it('tells a player who was seen lately of money in and out, before any scan of all wallets, and only once', async () => {
  const app = await testEnv.startBot()
  const [player, other] = [await testEnv.player(EMPTY), await testEnv.player(EMPTY)]
  await saveVisits(other)
  await letPass(app, 4, 4)
  await testEnv.scheduleJobs('deposits', 3_600)
  await testEnv.scheduleJobs('outflows', 3_600)
  testEnv.rpc.reset()
  await letPass(app, 12, 4)
  expect(testEnv.rpc.seen(/eth_getLogs/)).toEqual([])

  await testEnv.world.chain.send({ to: player.address, usdt: '5' })
  await testEnv.world.chain.send({ to: player.address, pol: '2' })
  await player.see('Deposit received: 5.00 USDT')
  await player.see('Deposit received: 2.00 POL')
  const { rpc } = testEnv.world.chain
  const data = encodeFunctionData({
    abi: erc20Abi,
    functionName: 'transfer',
    args: [someAddress(), 5_000_000n],
  })
  await rpc('anvil_impersonateAccount', [player.address])
  await rpc('eth_sendTransaction', [{ from: player.address, to: USDT, data }])
  await player.see('left your wallet')
  expect(testEnv.rpc.seen(new RegExp(`eth_getLogs.*${other.address.slice(2)}`, 'i'))).toEqual([])

  await testEnv.scheduleJobs('%')
  await testEnv.drain()
  expect([player.all('Deposit received').length, player.all('left your wallet').length]).toEqual([2, 1])
})

it('calls Polygon at most six times a minute with nobody about, and still finds deposits and results', async () => {
  const url = testEnv.env.POLYGON_RPC_URL
  const app = await testEnv.startBot({ POLYGON_RPC_URL: `${url},${url}2` })
  const [player, game] = [await testEnv.player(), testEnv.game()]
  await player.bet(game.home)
  await testEnv.drain()
  await saveVisits(player)
  await letPass(app, HALF_AN_HOUR, HALF_AN_HOUR)
  testEnv.rpc.reset()
  await letPass(app, 600, 10)
  expect(testEnv.rpc.seen(/./).length).toBeLessThanOrEqual(60)

  await testEnv.world.chain.send({ to: player.address, usdt: '7' })
  await testEnv.finalize()
  await letPass(app, 120, 10)
  expect(player.all('Deposit received: 7.00 USDT')).toHaveLength(1)

  testEnv.world.index.failing(true)
  await game.settle('home')
  await testEnv.finalize()
  await letPass(app, 60, 10)
  expect(player.all(/Bet #\d+ won/)).toHaveLength(1)

  await testEnv.scheduleJobs('deposits', 3_600)
  await player.say('/help')
  await testEnv.world.chain.send({ to: player.address, usdt: '8' })
  await player.see('Deposit received: 8.00 USDT')
})
