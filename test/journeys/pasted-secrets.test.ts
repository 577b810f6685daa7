import { english, french, generateMnemonic, generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, it } from 'vitest'
import { loadKey } from '../harness/elsewhere.js'
import { startEthereum } from '../harness/ethereum.js'
import { htmlError } from '../harness/proxy.js'
import { sendOther } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const ethereum = await startEthereum()
afterAll(ethereum.stop)
const testEnv = useTestEnv({ env: { ETHEREUM_RPC_URL: ethereum.url } })
const NOTHING = { usdt: '0', pol: '0' }
const WARNING = 'looked like a private key'

async function wentAnywhere(text) {
  const stored = await testEnv.sql`select state from dialogs`
  return JSON.stringify([
    stored,
    testEnv.logs,
    ...[testEnv.rpc, testEnv.azuro].map((proxy) => proxy.seen(/./)),
  ]).includes(text)
}

it('deletes a near miss, in a message, an edit or a caption', async () => {
  const player = await testEnv.player(NOTHING)
  const typo = generateMnemonic(english).replace(/ \w+ /, ' tpyo ')
  const shortKey = generatePrivateKey().slice(2, -1)
  for (const text of [typo, generateMnemonic(french), shortKey, `/tx 0x${shortKey}`, `/search ${shortKey}`]) {
    expect((await player.say(text)).text, text).toMatch(new RegExp(`${WARNING}.*I have deleted`))
    expect(await wentAnywhere(text.slice(10, 30))).toBe(false)
  }
  sendOther(testEnv, player, { text: typo, edit_date: 1 }, 'edited_message')
  sendOther(testEnv, player, { caption: shortKey, photo: [] })
  sendOther(testEnv, player, { text: `/tx ${generatePrivateKey()}`, edit_date: 1 }, 'edited_message')
  await until(() => player.all(WARNING).length === 8)
  await player.say(shortKey.slice(0, 45), { expected: 'Nothing matches' })
  expect(await wentAnywhere(shortKey.slice(10, 30))).toBe(false)
})

it('stores nothing that was typed with an open dialog', async () => {
  const player = await testEnv.player(NOTHING)
  await player.say(`my diary, which is too long to be a search ${'and so on '.repeat(5)}`)
  await until(
    async () => (await testEnv.sql`select from dialogs where key = ${String(player.id)}`).length === 1,
  )
  expect(await wentAnywhere('my diary')).toBe(false)
  await player.say('/withdraw 5 somewhere-private')
  await testEnv.drain()
  expect(await wentAnywhere('somewhere-private')).toBe(false)
  expect((await player.say('still no address')).text).toContain('not an address')
})

it("sends no wallet's key to a provider as if it were a hash", async () => {
  const [player, other] = [await testEnv.player(NOTHING), await testEnv.player(NOTHING)]
  const [onPolygon, onEthereum] = [generatePrivateKey(), generatePrivateKey()]
  await testEnv.world.fund({ address: privateKeyToAddress(onPolygon), pol: '1' })
  ethereum.fund(privateKeyToAddress(onEthereum))
  const mistyped = (await loadKey(testEnv, player)).replace(/.$/, (digit) => (digit === '0' ? '1' : '0'))
  for (const key of [
    mistyped,
    await loadKey(testEnv, other),
    onPolygon,
    onEthereum,
    `0x${testEnv.env.MASTER_KEY}`,
  ]) {
    expect((await player.say(`/tx ${key}`)).text).toContain(WARNING)
    expect(await wentAnywhere(key.slice(2))).toBe(false)
  }
  testEnv.rpc.on(/eth_getBalance/, () => htmlError())
  expect((await player.say(`/tx ${onPolygon}`)).text).toContain('I have no answer')
  expect(await wentAnywhere(onPolygon.slice(2))).toBe(false)
})
