import { afterEach, beforeAll, expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { withOperatorTools } from '../harness/operator.js'
import { addToBook, openSecurity, turnOnCodes, walletAddress } from '../harness/security.js'
import { confirmWithdrawal, holdSigning, nonceAt, usdtAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ env: { ADMIN_IDS: '77' } })
const REFUSAL = 'changed by somebody else'

let admin
beforeAll(() => {
  admin = testEnv.visitor({ id: 77 })
  return admin.say('/status')
})

afterEach(() => {
  const others = testEnv.logs.filter(
    (line) => !/forged, changed or replayed|dropped a stored update/.test(line),
  )
  testEnv.logs.splice(0, testEnv.logs.length, ...others)
})

const alarm = (player) => admin.see(new RegExp(`forged, edited or replayed.*Player: ${player.id}\\b`, 's'))
const transfer = (to, amount = 50_000_000) =>
  testEnv.sql.json({ kind: 'send', token: 'usdt', to, amount: { $bigint: String(amount) } })
const idle = (player) =>
  until(
    async () =>
      (
        await testEnv.sql`select from transactions where player_id = ${player.id} and state in ('queued', 'sent', 'mined')`
      ).length === 0,
  )

it('signs nothing for an inserted transaction, with or without a card', async () => {
  const [player, thief] = [await testEnv.player(), someAddress()]
  const cardId = 'f'.repeat(20)
  await testEnv.sql`insert into call_cards (id, player_id, call, state, expires_at) values (${cardId}, ${player.id}, ${transfer(thief)}, 'taken', now() + interval '1 hour')`
  const origins = [
    null,
    { kind: 'call', id: cardId },
    { kind: 'top-up', id: '1' },
    { kind: 'constructor', id: '1' },
  ]
  for (const origin of origins) {
    await testEnv.sql`insert into transactions (player_id, sender, call, origin, queued_at, due_at)
      values (${player.id}, ${player.address}, ${transfer(thief)}, ${origin && testEnv.sql.json(origin)}, now(), 'epoch')`
  }
  await alarm(player)
  await idle(player)
  expect(await nonceAt(testEnv, player.address)).toBe(0)
  await player.withdraw(`1 ${someAddress()}`)
})

it('confirms no card that was edited after it was shown', async () => {
  const player = await testEnv.player()
  const withdrawal = await player.say(`/withdraw 5 ${someAddress()}`)
  await testEnv.sql`update call_cards set call = ${transfer(someAddress())} where player_id = ${player.id}`
  await player.tap('Confirm withdrawal', withdrawal)
  expect(player.toast).toContain(REFUSAL)
  const bet = await player.card(testEnv.game().home)
  await testEnv.sql`update quotes set bets = jsonb_set(bets, '{0,order,amount,$bigint}', '"90000000"') where player_id = ${player.id}`
  await player.tap('Confirm bet', bet)
  expect(player.toast).toContain(REFUSAL)
  await alarm(player)
  await testEnv.drain()
  expect([await nonceAt(testEnv, player.address), player.orders()]).toEqual([0, []])
})

it.each([
  [
    'transaction',
    (player, call) => testEnv.sql`update transactions set call = ${call} where player_id = ${player.id}`,
  ],
  [
    'transaction and its card',
    async (player, call) => {
      await testEnv.sql`with card as (update call_cards set call = ${call} where player_id = ${player.id}) update transactions set call = ${call} where player_id = ${player.id}`
    },
  ],
])('signs no %s that was edited after Confirm', async (_name, edit) => {
  const player = await testEnv.player()
  const release = holdSigning(testEnv)
  const card = await confirmWithdrawal(player, `5 ${someAddress()}`)
  await edit(player, transfer(someAddress()))
  release()
  await player.seeOn(card, REFUSAL)
  await alarm(player)
  expect(await nonceAt(testEnv, player.address)).toBe(0)
})

it('signs no order that was edited after Confirm', async () => {
  const player = await testEnv.player()
  holdSigning(testEnv)
  const card = await player.confirm(testEnv.game().home)
  await testEnv.sql`update orders set bet = jsonb_set(bet, '{order,minOdds,$bigint}', '"1"') where player_id = ${player.id}`
  expect((await player.seeOn(card, 'Not placed')).text).toContain(REFUSAL)
  await alarm(player)
  expect(player.orders()).toEqual([])
})

const requeue = (player) =>
  testEnv.sql`update transactions set state = 'queued', nonce = null, gas = null, attempts = '[]', hash = null, block = null, due_at = 'epoch' where player_id = ${player.id}`

it.each([
  [
    'copied',
    (
      player,
    ) => testEnv.sql`insert into transactions (player_id, sender, call, origin, notice, queued_at, due_at)
    select player_id, sender, call, origin, notice, queued_at, 'epoch' from transactions where player_id = ${player.id}`,
  ],
  ['put back', requeue],
  [
    'put back with every trace of its signature gone',
    async (player) => {
      await testEnv.sql`delete from row_macs where player_id = ${player.id} and subject like 'transaction:%'`
      await requeue(player)
    },
  ],
])('does not pay a withdrawal again whose row is %s', async (_name, replay) => {
  const [player, to] = [await testEnv.player(), someAddress()]
  await player.withdraw(`5 ${to}`)
  await replay(player)
  await alarm(player)
  await idle(player)
  await testEnv.noticesSent()
  expect([await usdtAt(testEnv, to), await nonceAt(testEnv, player.address)]).toEqual([5_000_000n, 1])
  expect(player.everything.join()).not.toContain('Not withdrawn')
})

it('does not confirm a card again that is reopened, or sign a bet again that is put back', async () => {
  const [player, to] = [await testEnv.player(), someAddress()]
  const withdrawal = await confirmWithdrawal(player, `5 ${to}`)
  await player.seeOn(withdrawal, 'Withdrawal sent')
  const [{ id }] =
    await testEnv.sql`update call_cards set state = 'open' where player_id = ${player.id} returning id`
  await player.press(`k:${id}`, withdrawal)
  expect(player.toast).toContain(REFUSAL)

  const bet = await player.bet(testEnv.game().home)
  await testEnv.sql`update orders set state = 'confirmed', final = false, body = null, posts = 0, answered = false, due_at = 'epoch' where player_id = ${player.id}`
  await admin.see(`order:${player.id}:`)
  await testEnv.drain()
  expect(player.current(bet).text).toContain('Bet placed')
  expect([await usdtAt(testEnv, to), testEnv.azuro.seen(/POST .*bet\/orders/).length]).toEqual([
    5_000_000n,
    1,
  ])
})

it('shows no deposit address that was edited, and the operator can put it right', async () => {
  const [player, thief] = [await testEnv.player(), someAddress()]
  await testEnv.sql`update wallets set address = ${thief} where player_id = ${player.id}`
  for (const command of ['/wallet', '/start wallet'])
    expect((await player.say(command)).text).toContain(REFUSAL)
  await alarm(player)
  await testEnv.world.fund({ address: thief, usdt: '3' })
  await testEnv.drain()
  expect(player.everything.join()).not.toMatch(new RegExp(`${thief}|3.00 USDT`))
  const repair = testEnv.spawn({}, ['keys', 'repair', String(player.id)])
  expect([await repair.exited, repair.output]).toEqual([0, expect.stringContaining(player.address)])
  expect(await walletAddress(player)).toBe(player.address)
})

it('shows no address of a wallet that the player has left, if its row is put back', async () => {
  const player = await testEnv.player({ usdt: '0', pol: '0' })
  const [{ sealed_key }] = await testEnv.sql`select sealed_key from wallets where player_id = ${player.id}`
  await openSecurity(player, 'Move to a fresh wallet')
  await player.tap('Make the fresh wallet')
  await player.tap('Switch to the fresh wallet')
  await testEnv.sql`update wallets set address = ${player.address}, sealed_key = ${sealed_key} where player_id = ${player.id}`
  expect((await player.say('/wallet')).text).toContain(REFUSAL)
  await expect(withOperatorTools(testEnv, undefined, (tools) => tools.repair(player.id))).rejects.toThrow(
    'retired wallet',
  )
})

it('will not open a key that was copied to another row', async () => {
  const [victim, thief] = [await testEnv.player(), await testEnv.player()]
  await testEnv.sql`update wallets set sealed_key = (select sealed_key from wallets where player_id = ${victim.id}) where player_id = ${thief.id}`
  await thief.press('ze:key')
  expect(thief.toast).toContain(REFUSAL)
  await alarm(thief)
})

it('notices any change to TOTP, the lock or the address book', async () => {
  const [player, saved, thief] = [await testEnv.player(), someAddress(), someAddress()]
  await addToBook(player, `${saved} Binance`)
  await player.tap('Lock withdrawals')
  await turnOnCodes(player)
  // That handler ends its prompt after it has replied. The next reply shows that the row is settled.
  await player.say('/help')
  const { sql } = testEnv
  const mine = sql`player_id = ${player.id}`
  const [guards] = await sql`select * from safeguards where ${mine}`
  const [entry] = await sql`select * from address_book where ${mine}`
  const [{ sealed_code_secret }] = await sql`select sealed_code_secret from wallets where ${mine}`
  const edits = [
    () => sql`update safeguards set codes_on = false where ${mine}`,
    () => sql`update safeguards set book_locked_until = null where ${mine}`,
    () => sql`update safeguards set totp_ends_at = 'epoch' where ${mine}`,
    () => sql`update safeguards set code_accepted_at = now() where ${mine}`,
    () => sql`delete from safeguards where ${mine}`,
    () => sql`update address_book set address = ${thief} where ${mine}`,
    () => sql`insert into address_book values (${player.id}, ${thief}, 'Mine', 'epoch')`,
    () => sql`update wallets set sealed_code_secret = null where ${mine}`,
  ]
  for (const edit of edits) {
    await edit()
    expect((await player.say(`/withdraw 5 ${thief}`)).text, String(edit)).toContain(REFUSAL)
    await sql`with a as (delete from safeguards where ${mine}), b as (delete from address_book where ${mine})
      update wallets set sealed_code_secret = ${sealed_code_secret} where ${mine}`
    await sql`insert into safeguards ${sql(guards)}`
    await sql`insert into address_book ${sql(entry)}`
    expect((await player.say(`/withdraw 5 ${thief}`)).text).toContain('locked to your address book')
  }
  await alarm(player)

  await edits[0]()
  await edits[1]()
  await sql`insert into spare_wallets values (${thief}, 1, 'v1.AAAA', ${player.id})`
  await withOperatorTools(testEnv, undefined, (tools) => tools.repair(player.id))
  await player.see('put your account back in use')
  expect((await openSecurity(player, 'Address book')).text).toMatch(/It is empty.*locked to these/s)
  expect((await player.tap('Unlock')).text).toContain('This code is to')
})

it('tells the admins of a forged stored update', async () => {
  await testEnv.sql`insert into stored_updates (id, sealed, key_version, due_at) values (1, 'v1.AAAA', 1, 'epoch')`
  expect((await admin.see('update:1')).text).toContain('Nothing was signed')
  await testEnv.drain()
})
