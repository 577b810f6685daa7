import { keccak256, toBytes, toHex } from 'viem'
import { expect, it, onTestFinished } from 'vitest'
import { startMoralis } from '../../src/sandbox/moralis.js'
import { freePort } from '../harness/instance.js'
import { htmlError, startProxy } from '../harness/proxy.js'
import { QUICK_TIMINGS } from '../harness/timings.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: { depositScan: 200, moralisUpkeep: 200 }, bot: false })
const EMPTY = { usdt: '0', pol: '0' }

const announced = (player) => player.all('Deposit').map(({ text }) => /: (.*) ·/.exec(text)[1])

it('announces each deposit once it is final, and not dust, look-alikes or winnings', async () => {
  await testEnv.startBot()
  const player = await testEnv.player(EMPTY)
  const to = player.address
  const resume = testEnv.rpc.on(/getBlockByNumber.*finalized/, () => htmlError())
  for (const junk of [{ usdt: '0' }, { usdt: '0.001' }, { pol: '0.00001' }])
    await testEnv.world.chain.send({ to, ...junk })
  await testEnv.world.chain.sendLookalike({ to, amount: '500' })
  await testEnv.world.chain.send({ to, usdt: '12.345678' })
  await testEnv.world.chain.send({ to, pol: '1.5' })
  await testEnv.drain()
  expect(announced(player)).toEqual([])
  resume()
  // The failures have had the provider rested, and this shows that it is back.
  await player.see('1.50 POL')
  await player.claim((await player.win(testEnv.game())).notice)
  await testEnv.drain()
  expect(announced(player)).toEqual(['12.345678 USDT', '1.50 POL'])
})

it('finds a deposit made while it was down, and among more wallets than a filter holds', async () => {
  const app = await testEnv.startBot()
  const player = await testEnv.player(EMPTY)
  await app.stop()
  await testEnv.sql`with made as (insert into players (id, joined_at, app_language) select n, now(), 'en' from generate_series(1, 1200) n returning id)
    insert into wallets (player_id, address, key_version, sealed_key) select id, '0x' || lpad(id::text, 40, 'a'), 1, '' from made`
  await testEnv.world.chain.send({ to: player.address, usdt: '7' })
  await testEnv.world.chain.rpc('anvil_mine', ['0x500', '0x0'])
  await testEnv.startBot()
  await player.see('Deposit received: 7.00 USDT')
  await testEnv.sql`delete from players where id <= 1200`
})

it('keeps one Moralis stream, and takes its webhook only as a hint', async () => {
  const moralis = await startMoralis(testEnv.world)
  onTestFinished(moralis.stop)
  const PORT = String(await freePort())
  const hook = `http://127.0.0.1:${PORT}/moralis`
  const settings = {
    PORT,
    MORALIS_API_URL: moralis.url,
    MORALIS_API_KEY: moralis.apiKey,
    MORALIS_STREAM_SECRET: moralis.secret,
    MORALIS_WEBHOOK_URL: hook,
  }
  const app = await testEnv.startBot(settings)
  await until(() => moralis.streams()[0]?.status === 'active')
  await app.stop()
  await testEnv.startBot(settings)
  testEnv.rpc.on(/eth_getLogs/, () => htmlError(), 3)
  await testEnv.scheduleJobs('deposits', 3_600)

  const players = await Promise.all(Array.from({ length: 7 }, () => testEnv.player(EMPTY)))
  const [player] = players
  moralis.fail(moralis.streams()[0].id)
  await testEnv.world.skip(62)
  await until(() =>
    players.every(({ address }) => moralis.streams()[0].addresses.includes(address.toLowerCase())),
  )
  expect(moralis.streams()).toMatchObject([{ status: 'active' }])
  expect(moralis.requests.filter(({ path }) => path.endsWith('/address')).length).toBeLessThanOrEqual(2)

  const hash = await testEnv.world.chain.send({ to: player.address, usdt: '3' })
  const post = (body, secret) =>
    fetch(hook, { method: 'POST', body, headers: { 'x-signature': keccak256(toBytes(body + secret)) } })
  const lie = JSON.stringify({
    confirmed: true,
    erc20Transfers: [
      { transactionHash: hash, to: player.address, value: '999000000' },
      { transactionHash: `0x${'1'.repeat(64)}`, to: player.address },
    ],
  })
  expect((await post(lie, 'guess')).status).toBe(401)
  for (const confirmed of [true, false, true]) expect(await moralis.deliver(hash, { confirmed })).toBe(200)
  await player.see('Deposit received')
  expect((await post(lie, moralis.secret)).status).toBe(200)
  testEnv.rpc.reset()
  await testEnv.scheduleJobs('deposits')
  await testEnv.drain()
  expect(announced(player)).toEqual(['3.00 USDT'])
})

it('announces new deposits while old blocks are pruned, tells the admins once, and reads those blocks when it can', async () => {
  const admin = testEnv.visitor()
  const PORT = String(await freePort())
  const metric = async (name) =>
    Number(
      new RegExp(`^sideline_${name} (.*)`, 'm').exec(
        await (await fetch(`http://127.0.0.1:${PORT}/metrics`)).text(),
      )[1],
    )
  const mine = (count) => testEnv.world.chain.rpc('anvil_mine', [toHex(count), '0x0'])
  const app = await testEnv.startBot()
  await admin.say('/help')
  const player = await testEnv.player(EMPTY)
  await app.stop()
  await testEnv.world.chain.send({ to: player.address, usdt: '1' })
  await mine(30)
  const oldest = Number(await testEnv.world.chain.rpc('eth_blockNumber'))
  testEnv.world.chain.pruneLogs(oldest)
  await testEnv.world.chain.send({ to: player.address, usdt: '2' })
  await mine(30)

  await testEnv.startBot({ PORT, ADMIN_IDS: String(admin.id) })
  await testEnv.world.chain.send({ to: player.address, usdt: '3' })
  expect((await admin.see('No Polygon provider has the logs')).text).toContain(`to ${oldest - 1}.`)
  await expect.poll(() => announced(player).sort()).toEqual(['2.00 USDT', '3.00 USDT'])
  expect(await metric('deposit_scan_missing_blocks')).toBeGreaterThanOrEqual(30)
  expect(await metric('deposit_scan_lag_seconds')).toBeLessThan(30)

  testEnv.world.chain.pruneLogs(0)
  await player.see('Deposit received: 1.00 USDT')
  await expect.poll(() => metric('deposit_scan_missing_blocks')).toBe(0)
  expect(admin.all('No Polygon provider')).toHaveLength(1)

  testEnv.rpc.on(/eth_getLogs/, () => htmlError())
  await testEnv.passes(testEnv.rpc, /eth_getLogs/, 2)
  await testEnv.world.skip(300)
  expect(await metric('deposit_scan_lag_seconds')).toBeGreaterThanOrEqual(300)
})

it('slows the balance watch only once Moralis has a stream with every wallet on it, and mends a stream that names no event', async () => {
  const moralis = await startMoralis(testEnv.world)
  onTestFinished(moralis.stop)
  const front = await startProxy(moralis.url)
  onTestFinished(front.stop)
  const PORT = String(await freePort())
  const hook = `http://127.0.0.1:${PORT}/moralis`
  const call = (method, path, body) =>
    fetch(moralis.url + path, { method, body, headers: { 'x-api-key': moralis.apiKey } })
  front.on(/./, () => htmlError(401))
  await testEnv.sql`delete from routines where id like 'moralis%'`
  await testEnv.scheduleJobs('balance-watch')
  await testEnv.startBot(
    {
      PORT,
      MORALIS_API_URL: front.url,
      MORALIS_API_KEY: moralis.apiKey,
      MORALIS_STREAM_SECRET: moralis.secret,
      MORALIS_WEBHOOK_URL: hook,
    },
    {
      timings: {
        ...QUICK_TIMINGS,
        balanceWatch: 200,
        moralisUpkeep: 200,
        depositScan: 3_600_000,
        outflowScan: 3_600_000,
      },
    },
  )
  const player = await testEnv.player(EMPTY)
  for (const usdt of ['1', '2']) {
    await testEnv.world.chain.send({ to: player.address, usdt })
    await player.see(`Deposit received: ${usdt}.00`)
  }

  const older = {
    webhookUrl: hook,
    tag: 'sideline-deposits',
    description: '',
    chainIds: ['0x89'],
    includeContractLogs: true,
  }
  await call('PUT', '/streams/evm', JSON.stringify(older))
  front.on(/./, ({ line, body }) => call(...line.split(' ').slice(0, 2), body || undefined))
  await testEnv.world.skip(62)
  await until(
    async () =>
      (await testEnv.sql`select from routines where id = 'moralis-stream' and fresh_at is not null`).length,
  )
  expect(moralis.streams()).toMatchObject([
    { topic0: ['Transfer(address,address,uint256)'], abi: [{ name: 'Transfer' }] },
  ])
  await testEnv.passes(testEnv.index, /_change_block/, 3)
  const scans = testEnv.rpc.seen(/eth_getLogs/).length
  await moralis.deliver(await testEnv.world.chain.send({ to: player.address, usdt: '3' }), {
    confirmed: false,
  })
  await player.see('Deposit received: 3.00')
  expect(testEnv.rpc.seen(/eth_getLogs/)).toHaveLength(scans)

  const newcomer = await testEnv.player({ usdt: '4', pol: '0' })
  await newcomer.see('Deposit received: 4.00')
})
