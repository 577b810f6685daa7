import { afterAll, beforeAll, expect, it } from 'vitest'
import { audit } from '../chaos/audit.js'
import { runChaos } from '../chaos/run.js'
import { loadKey, otherWallet } from '../harness/elsewhere.js'

let run
beforeAll(async () => {
  run = await runChaos({ seed: 1, playerCount: 8, confirmations: 56, pauseMs: 1_200 })
}, 400_000)
afterAll(() => run?.stop())

it('passes the audit after kills, outages, high fees, a restore, erasures and forged rows', async () => {
  const { faults, figures } = await audit(run)
  expect(faults).toEqual([])
  expect(figures.confirmations).toBe(56)
  expect(figures.placed).toBeGreaterThan(20)
  expect(Math.min(figures.withdrawn, figures.erasures)).toBeGreaterThan(0)
  expect(figures.verdicts).toBeGreaterThan(figures.placed * 2)
  expect(Math.min(...Object.values(run.faultInjector.counts))).toBeGreaterThan(0)
})

it('leaves no key or token in any log, table or message', async () => {
  const { testEnv, players } = run
  const tables =
    await testEnv.sql`select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname not in ('pg_catalog', 'information_schema')`
  const rows = await Promise.all(
    tables.map(({ name }) => testEnv.sql.unsafe(`select row_to_json(t)::text as row from ${name} t`)),
  )
  const haystack = [
    ...testEnv.logs,
    ...rows.flat().map(({ row }) => row),
    ...players.flatMap((player) => player.everything),
  ]
    .join('\n')
    .toLowerCase()
  for (const sign of ['eth_call failed', 'sealed_key', 'bet placed'])
    expect(haystack.includes(sign), sign).toBe(true)

  const keys = [
    testEnv.env.MASTER_KEY,
    ...(await Promise.all(players.map((player) => loadKey(testEnv, player)))),
  ].map((key) => key.slice(-64))
  const encoded = keys.flatMap((key) =>
    ['base64', 'base64url'].map((form) => Buffer.from(key, 'hex').toString(form).slice(0, 40)),
  )
  const secrets = [...keys, ...encoded, testEnv.telegram.token.split(':')[1], testEnv.providerKey]
  expect(secrets.filter((secret) => haystack.includes(secret.toLowerCase()))).toEqual([])
})

it('catches a false verdict that was edited away', async () => {
  const { player, card } = run.taps.find((tap) => tap.player.current(tap.card).text.includes('Bet placed'))
  const { history } = player.current(card)
  history.push({ text: '🚫 Not placed' })
  expect((await audit(run)).faults).toEqual([`player ${player.id}: was falsely told: 🚫 Not placed`])
  history.pop()
})

it('catches a planted double bet, and one stray unit of USDT', async () => {
  const { testEnv, taps } = run
  const onChain = await testEnv.world.bets()
  const { player, stake } = taps.find((tap) => onChain.some(({ nonce }) => nonce === tap.nonce))
  await testEnv.stopBots()
  testEnv.rpc.reset()
  testEnv.world.relayer.script()
  const { betId } = await (await otherWallet(testEnv, player)).bet(
    [testEnv.game().home],
    BigInt(Math.round(stake * 1e6)),
  )
  await testEnv.world.fund({ address: player.address, usdt: '0.000001' })
  const { faults } = await audit(run)
  expect(faults).toContain(`player ${player.id}: the card for ${stake} was bet 2 times`)
  expect(faults).toContain(`player ${player.id}: bet ${betId} has no tap`)
  expect(faults).toContainEqual(expect.stringContaining(`player ${player.id}: holds`))
})
