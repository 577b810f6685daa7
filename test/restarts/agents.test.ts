import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { beforeEach, expect, it, onTestFinished } from 'vitest'
import { readConfig } from '../../src/app/config.js'
import { connectAgent } from '../harness/agent.js'
import { buttonOn } from '../harness/chat.js'
import { loadKey } from '../harness/elsewhere.js'
import { startEthereum } from '../harness/ethereum.js'
import { freePort } from '../harness/instance.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { expectOnlyPlayScreens } from '../harness/play.js'
import { erase, turnOnCodes } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

let settings
beforeEach(async () => {
  const PORT = String(await freePort())
  settings = { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}` }
  await testEnv.startBot(settings)
})

const readToken = (player) => /sl_\S+/.exec(player.all('sl_').at(-1).text)[0]

async function newToken(player) {
  await player.say('/agent')
  await player.tap('New token')
  return readToken(player)
}

const connect = (token) =>
  connectAgent(
    new StreamableHTTPClientTransport(new URL(`${settings.PUBLIC_URL}/mcp`), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  )

const post = (token, body = { jsonrpc: '2.0', id: 1, method: 'ping' }) =>
  fetch(`${settings.PUBLIC_URL}/mcp`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      accept: 'application/json, text/event-stream',
    },
    body: JSON.stringify(body),
  })

async function withAgent(joining = testEnv.player()) {
  const player = await joining
  const token = await newToken(player)
  const agent = await connect(token)
  async function propose(picks, stake, rest) {
    const named = [picks]
      .flat()
      .map(({ conditionId, outcomeId }) => ({ condition_id: conditionId, outcome_id: outcomeId }))
    const { proposal_id } = await agent.call('propose_bet', { picks: named, stake, ...rest })
    await testEnv.noticesSent()
    return {
      card: player.all('Proposed by your agent').at(-1),
      status: () => agent.call('get_proposal', { proposal_id }),
    }
  }
  return { player, token, agent, propose }
}

it('proposes a bet and its claim, which only the player can confirm, and leaves their slip alone', async () => {
  const { player, agent, propose } = await withAgent()
  const [game, own] = [testEnv.game(), testEnv.game()]
  await player.say('/agent')
  await player.tap('Rename')
  await player.say('<b>Claude')
  await player.pick(own.draw)
  expect((await agent.tools()).join()).not.toMatch(/confirm|withdraw|export|limit/)
  const { card, status } = await propose(game.home, '5')
  expect(card.text).toMatch(
    /agent <b>Claude[\s\S]*Confirm your bet[\s\S]*Stake 5\.00 USDT[\s\S]*What you are signing/,
  )
  await testEnv.drain()
  expect([(await status()).status, player.orders()]).toEqual(['waiting', []])
  await player.tap('Confirm bet', card)
  await player.seeOn(card, 'Bet placed')
  const { bet } = await status()
  expect(bet).toMatchObject({ state: 'open', stake: '5.00', odds: '1.85' })
  expect((await player.say('/slip')).text).toContain(own.title)
  expect((await agent.call('explain_transaction', { hash: bet.transaction })).status).toBe('success')

  await expect(agent.call('propose_claim')).rejects.toThrow('nothing to claim')
  await game.settle('home')
  await player.see('won')
  expect((await agent.call('list_bets', { status: 'claimable' })).bets).toMatchObject([
    { payout: '9.25', paid: false },
  ])
  const older = await agent.call('propose_claim')
  const { proposal_id } = await agent.call('propose_claim')
  expect((await agent.call('get_proposal', older)).status).toBe('cancelled')
  await testEnv.noticesSent()
  const claim = await player.see(/Proposed by[\s\S]*Confirm your claim/)
  await player.tap('Confirm claim', claim)
  await player.seeOn(claim, 'Claimed:')
  expect(await agent.call('get_proposal', { proposal_id })).toMatchObject({ status: 'paid', amount: '9.25' })
  expect(await agent.call('get_balance')).toMatchObject({ mode: 'real', unit: 'USDT', available: '104.25' })
})

it('tells how a proposal ended: cancelled, replaced, expired, paused or rejected by Azuro', async () => {
  const { player, propose } = await withAgent()
  const game = testEnv.game()
  const cancelled = await propose(game.home, '1')
  await player.tap('Cancel', cancelled.card)
  const replaced = await propose(game.home, '2')
  const late = await propose(game.away, '3')
  await player.tap('Confirm bet', replaced.card)
  await testEnv.world.skip(121)
  expect(
    await Promise.all([cancelled, replaced, late].map(async ({ status }) => (await status()).status)),
  ).toEqual(['cancelled', 'cancelled', 'expired'])
  expect((await player.tap('Confirm bet', late.card)).text).toContain('Ask your agent for another')
  expect((await late.status()).status).toBe('expired')

  const paused = await propose(game.home, '4')
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  await player.tap('Confirm bet', paused.card)
  await resume(testEnv)
  await player.tap('Confirm bet', paused.card)
  expect(await paused.status()).toMatchObject({
    status: 'refused',
    reason: expect.stringContaining('paused'),
  })

  const rejected = await propose(game.home, '5')
  testEnv.world.relayer.script({ reject: { error: 'TooHighMinPrice' }, when: 'now' })
  await player.tap('Confirm bet', rejected.card)
  await player.seeOn(rejected.card, 'Not placed')
  expect(await rejected.status()).toMatchObject({
    status: 'not_placed',
    reason: expect.stringContaining('rejected by Azuro: odds'),
  })
  expect((await player.tap('Back to the slip')).text).toMatch(/not on your slip[\s\S]*empty/)
  expect(player.orders()).toHaveLength(1)
})

it("takes no amount for anything older while an agent's card is open", async () => {
  const { player, propose } = await withAgent()
  await player.say('/limits')
  await player.tap('Stake per bet')
  const { status } = await propose(testEnv.game().home, '5')
  expect((await player.say('2')).text).toContain('Confirm or cancel the card first')
  expect((await status()).status).toBe('waiting')
  await player.pick(testEnv.game().draw)
  expect((await player.say('3')).text).toMatch(/Draw[\s\S]*Stake 3\.00/)
  expect((await status()).status).toBe('cancelled')
})

it('sends no card for bad input, too much, a pause, a limit or a break, and says why', async () => {
  const { player, agent, propose } = await withAgent()
  const [game, other] = [testEnv.game(), testEnv.game()]
  await player.say('/limits')
  await player.tap('Stake per bet')
  await player.say('20')
  for (const [picks, stake, why] of [
    [game.home, '1,5', 'such as'],
    [game.home, 5, 'string'],
    [game.home, '0', 'more than zero'],
    [game.home, '21', 'limit'],
    [[game.home, game.away], '1', 'one game'],
    [[game.score, other.home], '1', 'not allowed in a combo'],
    [{ ...game.home, outcomeId: '99' }, '1', 'unknown, closed'],
  ])
    await expect(propose(picks, stake)).rejects.toThrow(why)
  await expect(propose(game.home, '1', { mode: 'play' })).rejects.toThrow('in real mode')
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  await expect(propose(game.home, '1')).rejects.toThrow('paused')
  await resume(testEnv)
  await testEnv.sql`insert into exclusions (user_id, until) values (${player.id}, now() + interval '1 day')`
  await expect(propose(game.home, '1')).rejects.toThrow('on a break')
  await expect(agent.call('search_games')).rejects.toThrow('on a break')
  expect((await agent.call('get_balance')).available).toBe('100.00')
  expect(player.all('Proposed')).toEqual([])
})

it("takes no URL and no network that is not set up, passes on no key, and shows nobody else's proposal", async () => {
  const [ana, ben] = [await withAgent(), await withAgent()]
  const address = ana.player.address
  await expect(
    ana.agent.call('check_address_type', {
      address,
      network: 'polygon',
      rpc_url: testEnv.env.PINWIN_API_URL,
    }),
  ).rejects.toThrow('only by "sideline mcp"')
  await expect(ana.agent.call('check_address_type', { address, network: 'arbitrum' })).rejects.toThrow(
    'one of polygon',
  )
  expect(testEnv.pinwin.seen(/./)).toEqual([])
  const key = await loadKey(testEnv, ben.player)
  await expect(ana.agent.call('explain_transaction', { hash: key })).rejects.toThrow('private key')
  await expect(ana.agent.call('search_games', { query: ana.token })).rejects.toThrow('sent nowhere')
  expect([testEnv.rpc.seen(new RegExp(key.slice(2))), testEnv.azuro.seen(/sl_/)]).toEqual([[], []])
  const { proposal_id } = await (await ana.propose(testEnv.game().home, '1')).status()
  await expect(ben.agent.call('get_proposal', { proposal_id })).rejects.toThrow('no such proposal')
})

it('stores a token only as a hash, asks a code for it, logs it, and ends it on Revoke, erasure or a restore', async () => {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  const nextCode = await turnOnCodes(player)
  await player.say('/agent')
  expect((await player.tap('New token')).text).toContain('make a token for an agent')
  expect(await testEnv.sql`select from agent_tokens where player_id = ${player.id}`).toHaveLength(0)
  await player.say(await nextCode(), { expected: 'sl_' })
  const token = readToken(player)
  expect((await post(token)).status).toBe(200)
  expect((await player.say(`my token is ${token}`)).text).toContain('I have deleted the message')
  expect((await backUp(testEnv)).join() + testEnv.logs.join()).not.toContain(token.slice(3))
  await player.say('/agent')
  await player.tap('Revoke Agent 1')
  expect((await post(token)).status).toBe(401)
  await player.say('/wallet')
  expect((await player.tap('Security')).text).toMatch(/Token of Agent 1 revoked\n.*Token made for Agent 1/)
  await testEnv.world.skip(181)
  await testEnv.drain()
  expect(player.all('sl_')).toEqual([])

  const [leaver, stayer] = [await testEnv.player({ usdt: '0', pol: '0' }), await testEnv.player()]
  const tokens = [await newToken(leaver), await newToken(stayer)]
  await erase(leaver)
  expect([(await post(tokens[0])).status, (await post(tokens[1])).status]).toEqual([401, 200])
  await restoreFrom(testEnv, await backUp(testEnv))
  await testEnv.startBot(settings)
  await resume(testEnv)
  expect((await post(tokens[1])).status).toBe(401)
})

it('limits requests and proposals, and serves no batch and no stream', async () => {
  const { token, propose } = await withAgent(testEnv.visitor().joinForPoints())
  const { home } = testEnv.game()
  const proposals = await Promise.allSettled(Array.from({ length: 13 }, () => propose(home, '1')))
  expect(
    proposals.filter(({ reason }) => /Too many proposals/.test(reason?.message)).length,
  ).toBeGreaterThanOrEqual(2)
  expect((await post(token, [])).status).toBe(400)
  expect((await post('sl_unknown')).status).toBe(401)
  expect((await fetch(`${settings.PUBLIC_URL}/mcp`)).status).toBe(405)
  const replies = await Promise.all(Array.from({ length: 120 }, () => post(token)))
  expect(replies.find(({ status }) => status === 429).headers.get('retry-after')).toBe('1')
})

it('proposes bets for points to a player in play mode', async () => {
  const { player, agent, propose } = await withAgent(testEnv.visitor().joinForPoints())
  const { card, status } = await propose([testEnv.game().home, testEnv.game().away], '100')
  expect(buttonOn(card, 'Confirm play bet')).toBeDefined()
  await player.tap('Confirm play bet', card)
  expect(await status()).toMatchObject({ status: 'placed', unit: 'points', bet: { odds: '2.92' } })
  expect(await agent.call('get_balance')).toEqual({ mode: 'play', unit: 'points', available: '900.00' })
  expectOnlyPlayScreens(player)
})

it('is not offered without a public URL, which must be HTTPS or on loopback', async () => {
  await testEnv.stopBots()
  await testEnv.startBot({ PORT: settings.PORT })
  expect((await post('sl_any')).status).toBe(404)
  expect((await (await testEnv.player()).say('/agent')).text).toContain('did not understand')
  for (const PUBLIC_URL of [
    'http://bot.example',
    'http://127.0.0.1.example',
    'bot.example',
    'https://bot.example/?a',
  ])
    expect(() => readConfig({ PUBLIC_URL })).toThrow('PUBLIC_URL must')
})

it('passes on no key that has been used only on Ethereum', async () => {
  const ethereum = await startEthereum()
  onTestFinished(ethereum.stop)
  await testEnv.stopBots()
  await testEnv.startBot({ ...settings, ETHEREUM_RPC_URL: ethereum.url })
  const { agent } = await withAgent()
  const key = generatePrivateKey()
  ethereum.fund(privateKeyToAddress(key))
  await expect(agent.call('explain_transaction', { hash: key })).rejects.toThrow('private key')
  expect(testEnv.rpc.seen(new RegExp(key.slice(2)))).toEqual([])
})
