import { hkdfSync } from 'node:crypto'
import { expect, it } from 'vitest'
import { seal } from '../../src/signer/envelope.js'
import { openSecurity } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ timings: { leaseRenewal: 50 } })
const TOLD = 'cannot tell what it answered'
let updateId = 9_000_000

/** Text that an instance stored just before it died. It returns a function that ends that instance's lease. */
async function typedToDeadInstance(player, text) {
  const id = ++updateId
  const typedAt = new Date(testEnv.world.now())
  const message = {
    message_id: player.messages.at(-1).id + 1,
    date: Math.floor(typedAt / 1000),
    chat: { id: player.id, type: 'private' },
    from: { id: player.id, is_bot: false, first_name: 'Ana' },
    text,
  }
  const masterKey = Buffer.from(testEnv.env.MASTER_KEY, 'hex')
  const key = Buffer.from(hkdfSync('sha256', masterKey, '', 'sideline stored updates', 32))
  const sealed = seal(
    key,
    Buffer.from(JSON.stringify({ update_id: id, message })),
    `update:${id}:${typedAt.getTime()}`,
  )
  return async () => {
    await testEnv.sql`insert into stored_updates (id, sealed, key_version, stored_at, due_at)
      values (${id}, ${sealed}, 1, ${typedAt}, ${typedAt})`
    await until(async () => (await testEnv.sql`select from stored_updates`).length === 0)
  }
}

async function askForPassphrase(player) {
  await openSecurity(player, 'Export key')
  await player.tap(/file/)
}

it('keeps a passphrase from search when its prompt has ended meanwhile', async () => {
  const player = await testEnv.player()
  await askForPassphrase(player)
  const recover = await typedToDeadInstance(player, 'my-real-passphrase-9')
  await player.say('/wallet', { expected: 'Your wallet' })
  await recover()
  expect(player.all(TOLD)).toHaveLength(1)
  expect(testEnv.azuro.seen(/passphrase/)).toEqual([])
  expect(player.everything.join()).not.toContain('my-real')
})

it('does not take a search for a passphrase that was asked for later', async () => {
  const player = await testEnv.player()
  const recover = await typedToDeadInstance(player, 'harbour city northgate')
  await askForPassphrase(player)
  await recover()
  expect(player.all(TOLD)).toHaveLength(1)
  expect(testEnv.botApi.seen(/sendDocument/)).toEqual([])
})

it('does not take an amount for the answer to a later question, which stays open', async () => {
  const player = await testEnv.player()
  const recover = await typedToDeadInstance(player, '7')
  await player.pick(testEnv.game().home)
  await player.tap('Other')
  await recover()
  expect(player.all(TOLD)).toHaveLength(1)
  expect(player.all('Confirm your bet')).toEqual([])
  await player.say('6', { expected: 'Stake 6.00' })
})

it('still answers text that nothing has overtaken', async () => {
  const player = await testEnv.player()
  await (await typedToDeadInstance(player, 'zzzz'))()
  await player.see('Nothing matches')
})
