import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { Hono } from 'hono'
import { keccak256 } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it, onTestFinished } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { openSubscan } from '../../src/app/subscan.js'
import { createHttpClient } from '../../src/clients/http-client.js'
import { POLKADOT_CHAINS } from '../../src/clients/subscan/chains.js'
import { listen } from '../../src/sandbox/listen.js'
import { someAddress } from '../harness/addresses.js'
import { connectAgent } from '../harness/agent.js'
import { loadKey } from '../harness/elsewhere.js'
import { BIN, freePort } from '../harness/instance.js'
import { ALICE, addTransfer, DOT, somePolkadotAddress } from '../harness/polkadot.js'
import { htmlError, json } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

async function sideline(args, settings = {}) {
  const run = testEnv.spawn(settings, args)
  return { code: await run.exited, output: run.output }
}

const refusal = (words) => ({ code: 1, output: expect.stringContaining(words) })

function clientWith(settings) {
  const config = readConfig({ ...testEnv.env, ...settings })
  return openSubscan(config, createHttpClient(config), testEnv.world.now)
}

/** A client of one plain base, which gives every request the same answer. */
async function clientOf(answer) {
  const paths = []
  const server = await listen(
    new Hono().post('*', (c) => {
      paths.push(c.req.path)
      return answer()
    }),
  )
  onTestFinished(server.close)
  return { client: clientWith({ SUBSCAN_API_URL: `${server.url}/` }), paths }
}

it('prints an account and an extrinsic, as text and as JSON', async () => {
  const address = somePolkadotAddress()
  const post = (route, body) =>
    fetch(`${testEnv.sandbox.url}/subscan/${route}`, { method: 'POST', body: JSON.stringify(body) })
  await post('balance', { ...DOT, address, amount: '4.2' })
  await post('balance', { ...DOT, address, amount: '1', symbol: 'X\u001b[2J', assetId: 'assets/7' })
  const sent = await post('transfer', { ...DOT, from: address, to: ALICE.polkadot, amount: '2.5' })
  const { hash } = await sent.json()

  const { output } = await sideline(['inspect', address])
  expect(output).toContain('Balances:\n  4.2 DOT\n  1 "X [2J" (token assets/7)\n')
  expect(output).toContain(`UTC  2.5 DOT from ${address} to ${ALICE.polkadot}`)
  expect(JSON.parse((await sideline(['inspect', address, '--json'])).output)).toMatchObject({
    network: 'assethub-polkadot',
    balances: [{ amount: '42000000000', decimals: 10, native: true }, { native: false }],
    transfers: [{ amount: '25000000000', decimals: 10 }],
  })
  expect((await sideline(['tx', hash])).output).toMatch(/Status: success in block[\s\S]*Fee: 0.0015 DOT/)
  expect(await sideline(['tx', hash, '--network', 'kusama'])).toEqual(refusal('no such extrinsic'))
})

it('keeps from Subscan a key, and a hash that was meant for somebody else', async () => {
  const { requests } = testEnv.sandbox.subscan
  const before = requests.length
  const key = generatePrivateKey()
  await testEnv.world.fund({ address: privateKeyToAddress(key), pol: '1' })
  const { hash } = addTransfer(testEnv)
  const runs = await Promise.all([
    sideline(['tx', key, '--network', 'polkadot']),
    sideline(['tx', hash, '--network', 'polygon']),
    sideline(['tx', hash, '--rpc-url', testEnv.env.POLYGON_RPC_URL]),
    sideline(['inspect', ALICE.polkadot], { SUBSCAN_API_KEY: '' }),
  ])
  expect(runs).toEqual(
    ['private key', 'no such transaction', 'no such transaction', 'must set SUBSCAN_API_KEY'].map(refusal),
  )
  expect(requests.slice(before)).toEqual([])
})

it('has the doctor try the key on every network', async () => {
  expect((await sideline(['doctor'])).output).toMatch(/^ok +Subscan: the key works on Polkadot.*Astar$/m)
  expect(await sideline(['doctor'], { SUBSCAN_API_KEY: 'revoked' })).toEqual(
    refusal('FAIL  Subscan\n      Fix: On Polkadot Asset Hub, Subscan refused the API key'),
  )
})

it('serves both to an agent on stdio', async () => {
  const agent = await connectAgent(
    new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp'], env: testEnv.env }),
  )
  const { hash, to } = addTransfer(testEnv)
  expect((await agent.call('check_address_type', { address: to })).transfers).toMatchObject([{ to }])
  expect(await agent.call('explain_transaction', { hash })).toMatchObject({
    network: 'assethub-polkadot',
    status: 'success',
  })
  await expect(agent.call('check_address_type', { address: ALICE.generic })).rejects.toThrow(
    'names no network',
  )
  await expect(agent.call('explain_transaction', { hash: keccak256('0x01') })).rejects.toThrow('nor Subscan')
})

it("serves both to a player's agent, but not the player's key as a hash", async () => {
  const PORT = String(await freePort())
  await testEnv.startBot({ PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}` })
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  await player.say('/agent')
  await player.tap('New token')
  const [token] = /sl_\S+/.exec(player.all('sl_').at(-1).text)
  const agent = await connectAgent(
    new StreamableHTTPClientTransport(new URL(`http://127.0.0.1:${PORT}/mcp`), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  )
  const { balances } = await agent.call('check_address_type', { address: ALICE.generic, network: 'polkadot' })
  expect(balances).toMatchObject([{ symbol: 'DOT', amount: '1205000000000' }])
  const key = await loadKey(testEnv, player)
  await expect(agent.call('explain_transaction', { hash: key, network: 'kusama' })).rejects.toThrow(
    'private key',
  )
  expect(testEnv.sandbox.subscan.requests.join()).not.toContain(key)
})

it('reads balances on Moonbeam and Astar, many at once', async () => {
  const address = someAddress()
  const held = [
    { symbol: 'GLMR', decimals: 18, amount: 10n ** 18n + 1n },
    { symbol: 'xcUSDT', decimals: 6, amount: 5n },
  ]
  for (const token of held) testEnv.sandbox.subscan.setBalance({ network: 'moonbeam', address, ...token })
  const client = clientWith({})
  const networks = ['moonbeam', ...Array(7).fill('astar')]
  const found = await Promise.all(networks.map((network) => client.readBalances(network, address)))
  expect(found).toEqual([held, ...Array(7).fill([])])
})

it.each([
  [200, { code: 0, message: 'Success', data: null }],
  [200, { code: 0, message: 'Success', data: {} }],
  [400, { code: 10_004, message: 'Record Not Found' }],
])('takes HTTP %i with %j, at one plain base, for an empty account', async (status, body) => {
  const { client, paths } = await clientOf(() => json(body, status))
  expect(await client.readBalances('astar', someAddress())).toEqual([])
  expect(paths).toEqual(['/api/scan/account/tokens'])
})

it.each([
  [402, {}, 'refused the API key'],
  [400, { code: 403, message: '' }, 'refused the API key'],
  [200, { code: 20_009, message: 'API key invalid' }, 'refused the API key'],
  [200, { code: 10_001, message: 'Params Error' }, 'answered code 10001'],
  [200, {}, 'unknown shape'],
  [200, { code: 0, data: 'nothing' }, 'unknown shape'],
  [404, { code: 404 }, 'HTTP 404'],
  [403, undefined, 'HTTP 403'],
])('never takes HTTP %i with %j for an empty account', async (status, body, words) => {
  const { client } = await clientOf(() => (body ? json(body, status) : htmlError(status)))
  await expect(client.readBalances('astar', someAddress())).rejects.toThrow(words)
})

it('obeys a retry-after that is a date', async () => {
  const date = new Date(testEnv.world.now() + 60_000).toUTCString()
  const { client, paths } = await clientOf(() => json({}, 429, { 'retry-after': date }))
  for (const network of ['astar', 'moonbeam'])
    await expect(client.readBalances(network, someAddress())).rejects.toThrow(/for (60|5\d) s/)
  expect(paths).toHaveLength(1)
})

it('refuses an answer about another extrinsic', async () => {
  const data = { success: true, extrinsic_hash: keccak256('0x02') }
  const { client } = await clientOf(() => json({ code: 0, data }))
  await expect(client.readExtrinsic(POLKADOT_CHAINS[0], { hash: keccak256('0x01') })).rejects.toThrow(
    'another',
  )
})
