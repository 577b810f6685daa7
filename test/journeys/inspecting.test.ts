import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { keccak256, toHex, zeroAddress } from 'viem'
import { afterAll, expect, it } from 'vitest'
import { controlAction } from '../../src/bot/features/inspect/actions.js'
import { USDT } from '../../src/chain/contracts.js'
import { OWNER } from '../../src/sandbox/chain/addresses.js'
import { labels } from '../harness/chat.js'
import { loadKey } from '../harness/elsewhere.js'
import { acceptContractChange } from '../harness/operator.js'
import { htmlError, rpcResult } from '../harness/proxy.js'
import { useTestEnv } from '../harness/use-test-env.js'
import { calldata, deployerOn, someone } from '../inspect/contracts.js'

const DATA_DIR = mkdtempSync(join(tmpdir(), 'sideline-inspect-'))
const testEnv = useTestEnv({ env: { DATA_DIR } })
afterAll(() => rmSync(DATA_DIR, { recursive: true, force: true }))

const HASH = keccak256('0x01')

it('shows who controls the money, contract by contract, with a way back', async () => {
  const player = await testEnv.player()
  const implementation = await testEnv.world.chain.upgrade('usdt')
  const { text } = await player.press(controlAction.data({}))
  expect(text).toMatch(/USDT[\s\S]*Matic proxy[\s\S]*pool[\s\S]*transparent[\s\S]*core[\s\S]*relayer/)
  expect(text).toContain(`Proxy admin: ${OWNER}`)
  expect(text).not.toContain('more.')
  expect((await player.tap('USDT')).text).toContain(`Implementation: ${implementation}`)
  expect((await player.tap('Back')).text).toContain('Who controls my money')
  expect((await player.tap('Back')).text).toContain('Your wallet')
  await acceptContractChange(testEnv)
})

it('inspects an address or a link, and takes no URL', async () => {
  const player = await testEnv.player()
  expect((await player.say(`/inspect ${someone()}`)).text).toContain('A plain account')
  expect((await player.say(`/inspect https://polygonscan.com/token/${USDT}`)).text).toContain(
    'This is the USDT',
  )
  for (const input of ['', USDT.replace('D', 'd'), `${USDT} --rpc-url ${testEnv.rpc.url}`])
    expect((await player.say(`/inspect ${input}`)).text).toContain('Send /inspect')
  testEnv.rpc.on(/eth_call/, () => htmlError(), 1)
  expect((await player.say(`/inspect ${someone()}`)).text).toContain('I have no answer')
})

it('keeps hostile names and reasons inert, and a huge Safe within one message', async () => {
  const player = await testEnv.player()
  const node = await deployerOn(testEnv.world.chain.rpc)
  const hostile = `<b>/withdraw\n\u202e@thief ${'x'.repeat(1_000)}`
  const coin = await node.deploy('Coin', 'USDT', hostile)
  const { transactionHash } = await node.send(coin, calldata('Coin', 'refuse', hostile))
  for (const command of [`/inspect ${coin}`, `/tx ${transactionHash}`]) {
    const { text, entities } = await player.say(command)
    const spans = entities.filter(({ type }) => type === 'code')
    expect(spans.map(({ offset, length }) => text.slice(offset, offset + length))).toContainEqual(
      expect.stringContaining('<b>/withdraw @thief'),
    )
  }
  const safe = await node.safe(Array.from({ length: 100 }, someone), 50n)
  expect((await player.say(`/inspect ${safe}`)).text).toMatch(/50 of 100[\s\S]*and \d+ more[\s\S]*partial/)
  expect(labels(player.screen)).toEqual(['🏠 Home'])
})

it('shows the progress of a scan for roles, and the blocks that it covered', async () => {
  const player = await testEnv.player()
  const node = await deployerOn(testEnv.world.chain.rpc)
  const timelock = await node.deploy('TimelockController', 3_600n, [someone()], [], zeroAddress)
  expect((await player.say(`/inspect ${timelock}`)).text).toMatch(/wait 1 h[\s\S]*PROPOSER_ROLE, granted by/)
  testEnv.rpc.on(/eth_blockNumber/, rpcResult(toHex(100_000)))
  testEnv.rpc.on(/eth_getLogs/, rpcResult([]))
  const { history } = await player.say(`/inspect ${timelock}`, { expected: '80001–100000 were searched' })
  expect(history[0].text).toContain('0 of 20,000')
})

it('explains a bet and its payout', async () => {
  const player = await testEnv.player()
  const { betId, notice } = await player.win(testEnv.game(), '5')
  const claimed = await player.claim(notice)
  const [{ hash }] = await testEnv.sql`select hash from bets where bet_id = ${betId}`
  expect((await player.say(`/tx ${hash}`)).text).toContain(
    `Bet #${betId}: 5.00 USDT at 1.85 from your wallet`,
  )
  const { text } = await player.say(claimed.entities.find(({ url }) => url).url)
  expect(text).toMatch(/Succeeded[\s\S]*Network fee[\s\S]*Call: withdrawPayouts/)
  expect(text).toContain(`Payout of bet #${betId}: 9.25 USDT to your wallet`)
})

it('takes a hash after /tx for a hash, and still deletes keys', async () => {
  const player = await testEnv.player()
  expect((await player.say(`/tx ${HASH}`)).text).toContain('no such transaction')
  const key = await loadKey(testEnv, player)
  for (const text of [HASH, `/tx ${HASH} ${HASH}`, `/inspect ${HASH}`, `/tx ${key}`])
    expect((await player.say(text)).text).toContain('looked like a private key')
  expect(testEnv.rpc.seen(new RegExp(key.slice(2)))).toEqual([])
})

it('allows six look-ups a minute', async () => {
  const player = await testEnv.player()
  for (let count = 0; count < 6; count++)
    await player.say(`/inspect ${someone()}`, { expected: 'plain account' })
  expect((await player.say(`/tx ${HASH}`)).text).toContain('Try again in')
  await testEnv.world.skip(61)
  expect((await player.say(`/tx ${HASH}`)).text).toContain('no such transaction')
})
