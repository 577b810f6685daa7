import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { keccak256, toHex, zeroHash } from 'viem'
import { expect, it, onTestFinished } from 'vitest'
import { startWorld } from '../../src/sandbox/world.js'
import { connectAgent } from '../harness/agent.js'
import { BIN, runCli } from '../harness/instance.js'
import { rpcError } from '../harness/proxy.js'
import { calldata, someone } from '../inspect/contracts.js'
import { useNode } from '../inspect/use-node.js'

const node = useNode()
const KEY = 'a-provider-key-0123456789'

const start = (env = {}) =>
  connectAgent(
    new StdioClientTransport({
      command: process.execPath,
      args: [BIN, 'mcp'],
      cwd: node.folder,
      env: { DATA_DIR: node.folder, POLYGON_RPC_URL: node.url, ETHEREUM_RPC_URL: node.url, ...env },
    }),
  )

it('serves the Token Info tools with no bot and no database', async () => {
  const owners = [someone(), someone()]
  const safe = await node.safe(owners, 2n)
  const timelock = await node.deploy('TimelockController', 60n, owners, [], node.from)
  const PROPOSER = keccak256(toHex('PROPOSER_ROLE'))
  await node.send(timelock, calldata('TimelockController', 'revokeRole', PROPOSER, owners[1]))
  const { proxy } = await node.transparent(safe)
  const agent = await start()
  const where = { network: 'Polygon', rpc_url: `${node.proxy.url}/rpc/137/${KEY}` }
  expect(await agent.tools()).toEqual([
    'check_address_type',
    'explain_transaction',
    'get_contract_roles',
    'get_odds',
    'get_proxy_admin',
    'search_games',
  ])

  const admin = await agent.call('get_proxy_admin', { contract_address: proxy.toLowerCase(), ...where })
  expect(admin).toMatchObject({
    contract_address: proxy,
    network: 'polygon',
    is_proxy: true,
    proxy_type: 'transparent',
    is_proxy_admin_contract: true,
    proxy_admin_owner: safe,
  })
  expect(admin.ownership_chain.map(({ address }) => address)).toEqual([admin.proxy_admin, safe, ...owners])
  expect(await agent.call('get_proxy_admin', { contract_address: safe, ...where })).toMatchObject({
    is_proxy: false,
    proxy_admin: null,
  })
  expect(await agent.call('check_address_type', { address: safe, ...where })).toMatchObject({
    is_contract: true,
    multisig_info: { threshold: 2, owners, owner_count: 2 },
  })
  expect(await agent.call('check_address_type', { address: owners[0], ...where })).toMatchObject({
    address_type: 'EOA',
    is_contract: false,
    multisig_info: null,
  })
  const { roles, total_roles, complete } = await agent.call('get_contract_roles', {
    contract_address: timelock,
    network: 'polygon',
  })
  expect(roles).toContainEqual({
    role_hash: PROPOSER,
    role_name: 'PROPOSER_ROLE',
    admin_role: zeroHash,
    members: [owners[0]],
    total_grants: 2,
    total_revokes: 1,
  })
  expect([total_roles, complete]).toEqual([roles.length, true])

  await expect(agent.call('check_address_type', { address: safe.slice(0, -1), ...where })).rejects.toThrow(
    '40 hex digits',
  )
  await expect(agent.call('check_address_type', { address: safe, network: 'tron' })).rejects.toThrow(
    'one of polygon',
  )
  // The default network is Ethereum, and this node is not.
  await expect(agent.call('check_address_type', { address: safe })).rejects.toThrow('Could not read mainnet')
  node.proxy.on(/./, rpcError(-32_000, `bad key in ${where.rpc_url}`))
  const { message } = await agent
    .call('check_address_type', { address: safe, ...where })
    .catch((error) => error)
  expect(message).toContain('Could not read polygon')
  expect(message).not.toContain(KEY)
})

it('finds games and odds, and says when the feed is down', async () => {
  const world = await startWorld()
  onTestFinished(world.stop)
  const agent = await start(world.env)
  const { games } = await agent.call('search_games', { query: 'harbour city' })
  expect(games[0].title).toBe('Harbour City – Northgate')
  const { markets } = await agent.call('get_odds', { game_id: games[0].game_id })
  expect(markets[0]).toMatchObject({
    market: 'Match Result',
    outcomes: expect.arrayContaining([expect.objectContaining({ name: 'Harbour City', odds: '1.85' })]),
  })
  expect((await agent.call('search_games', { query: 'premier division' })).games.length).toBeGreaterThan(1)
  world.closeAzuro(true)
  await expect(agent.call('get_odds', { game_id: '1' })).rejects.toThrow('Azuro is not answering')
})

it('answers what was piped in before it exits', async () => {
  const run = runCli(['mcp'], { POLYGON_RPC_URL: node.url }, { cwd: node.folder })
  const params = { name: 'check_address_type', arguments: { address: someone(), network: 'polygon' } }
  run.child.stdin.end(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`)
  expect(await run.exited).toBe(0)
  expect(JSON.parse(run.output).result.structuredContent.address_type).toBe('EOA')
})
