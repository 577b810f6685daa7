import { parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { holdSigning, nonceAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })
const polAt = async (address) => (await testEnv.world.chain.balances(address)).pol

async function startWithSponsor() {
  const GAS_SPONSOR_KEY = generatePrivateKey()
  const address = privateKeyToAddress(GAS_SPONSOR_KEY)
  await testEnv.world.fund({ address, pol: '300' })
  await testEnv.startBot({ GAS_SPONSOR_KEY })
  async function withdraw(...args) {
    const run = testEnv.spawn({ GAS_SPONSOR_KEY }, ['sponsor', 'withdraw', ...args])
    return { code: await run.exited, output: run.output }
  }
  return { address, withdraw }
}

const queued = () =>
  until(
    async () =>
      (await testEnv.sql`select from transactions where player_id is null and state = 'queued'`).length,
  )

it("shares the sponsor's nonces with a claim, past the caps, and then sends the rest", async () => {
  const { address, withdraw } = await startWithSponsor()
  const [player, to] = [await testEnv.player(), someAddress()]
  await player.tap('Claim', (await player.win(testEnv.game())).notice)
  const release = holdSigning(testEnv)
  const claim = await player.tap('Confirm claim')
  const sending = withdraw('200,5', to)
  await queued()
  release()
  expect(await sending).toEqual({ code: 0, output: expect.stringContaining('Sent, in 0x') })
  await player.seeOn(claim, 'Claimed')
  expect([await polAt(to), await nonceAt(testEnv, address)]).toEqual([parseEther('200.5'), 2])

  expect(await withdraw('500', to)).toEqual({ code: 1, output: expect.stringContaining('at most') })
  expect((await withdraw('all', to)).code).toBe(0)
  expect(await polAt(address)).toBeLessThan(parseEther('0.05'))
})

it('signs nothing for an order whose address was changed in the database', async () => {
  const { address, withdraw } = await startWithSponsor()
  const release = holdSigning(testEnv)
  void withdraw('5', someAddress())
  await queued()
  await testEnv.sql`update transactions set call = jsonb_set(call, '{to}', to_jsonb(${someAddress()}::text)) where state = 'queued'`
  release()
  await until(async () => (await testEnv.sql`select from transactions where failure = 'unauthentic'`).length)
  expect(await nonceAt(testEnv, address)).toBe(0)
  testEnv.logs.length = 0
})

it('does not pay an order again when its row is rolled back', async () => {
  const [{ withdraw }, to] = [await startWithSponsor(), someAddress()]
  expect((await withdraw('5', to)).code).toBe(0)
  await testEnv.sql`update transactions set state = 'queued', attempts = '[]', nonce = null, hash = null, block = null
    where call->>'to' = ${to}`
  await until(async () => (await testEnv.sql`select from transactions where failure = 'unwanted'`).length)
  expect(await polAt(to)).toBe(parseEther('5'))
})
