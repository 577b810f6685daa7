import { randomBytes } from 'node:crypto'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest'
import { randomAddress } from '../../src/sandbox/bridge/addresses.js'
import { someAddress } from '../harness/addresses.js'
import { addressOn } from '../harness/bridge.js'
import { labels } from '../harness/chat.js'
import { backUp, restoreFrom, resume, rotate } from '../harness/operator.js'
import { connect, pageSettings } from '../harness/own-wallet.js'
import { hang, htmlError, loseReply, startProxy } from '../harness/proxy.js'
import { erase, openSecurity, turnOnCodes } from '../harness/security.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

/** A blockhash lasts a minute. */
const PAST_EXPIRY = 70

/** The bridge can pay out before Solana has finalized the transfer, so a finished card tells of both. */
const FINISHED = /has arrived.*Sent from your Swig/s

const testEnv = useTestEnv({ bot: false })
let node
let solana
let oneClick

beforeAll(async () => {
  node = await startProxy(testEnv.env.SOLANA_RPC_URL)
  testEnv.env.SOLANA_RPC_URL = node.url
  solana = testEnv.sandbox.bridge.solana
  oneClick = testEnv.sandbox.bridge.oneClick
})
afterAll(() => node.stop())
beforeEach(async () => {
  node.reset()
  Object.assign(solana, { mode: 'normal', firstAvailableSlot: 0 })
  solana.received.length = 0
  oneClick.beforeSigning = undefined
  await testEnv.startBot()
  return () => testEnv.sql`update bridge_deposits set final = true`
})

async function restart(settings) {
  await testEnv.stopBots()
  await testEnv.startBot(settings)
}

async function readKey(player) {
  await player.say('/deposit')
  await player.tap('From my Swig')
  return addressOn(
    labels(player.screen).includes('Use another Swig') ? await player.tap('Use another Swig') : player.screen,
  )
}

/** A player who has given the bot's key 100 USDC a day of a Swig that holds 500, and has named that Swig. */
async function playerWithSwig({ sol = '0.01', player: given } = {}) {
  const player = given ?? (await testEnv.player({ usdt: '0', pol: '0' }))
  const key = await readKey(player)
  const swig = solana.createSwig('500')
  const grant = (...roles) =>
    solana.setRoles(
      swig.address,
      roles.map((role) => ({ key, ...role })),
    )
  grant({ limit: '100' })
  solana.giveSol(key, sol)
  await player.say(swig.address)
  return Object.assign(player, {
    key,
    swig,
    grant,
    spent: () => 500 - Number(solana.tokenBalance(swig.walletAddress, 'usdc')) / 1e6,
  })
}

const askForCard = (player, amount = '40') =>
  player.say(`/deposit ${amount} usdc swig`, { expected: 'Confirm your top-up' })

async function confirmTopUp(player, amount) {
  const card = await askForCard(player, amount)
  await player.tap('Confirm top-up', card)
  return card
}

/** Keeps the next card from being signed, until the returned function is called. */
const holdSigning = () => node.on(/getLatestBlockhash/, () => htmlError())

it('tops up with one card and one tap, once, and shows what is left until the limit renews', async () => {
  const player = await playerWithSwig()
  expect(player.screen.text).toContain('100.00 USDC left of 100.00 USDC every 24 hours')
  await turnOnCodes(player)
  const card = await askForCard(player)
  const { quote, quoteRequest } = oneClick.quotes().at(-1)
  expect(quoteRequest).toMatchObject({ recipient: player.address, refundTo: player.swig.walletAddress })
  expect(card.text).toMatch(
    new RegExp(
      `Fee: 0.06 USDT.*1Click holds.*0.00205428 SOL.*amount: 40000000.*${quote.depositAddress}`,
      's',
    ),
  )
  expect(solana.received).toEqual([])

  await Promise.all(Array.from({ length: 4 }, () => player.tap('Confirm top-up', card)))
  await player.seeOn(card, FINISHED)
  await testEnv.drain()
  expect([player.spent(), await player.usdt(), player.all('Deposit received').length]).toEqual([
    40,
    '39.94',
    1,
  ])
  expect([new Set(solana.received).size, solana.lamports(player.key)]).toEqual([1, 10_000_000n - 2_054_280n])
  // Solana's own library is the referee of the bytes.
  const { Transaction } = createRequire(import.meta.url)('@solana/web3.js')
  expect(Transaction.from(Buffer.from(solana.received[0], 'base64')).verifySignatures()).toBe(true)

  expect((await player.say('/deposit 61 swig')).text).toContain('which has 60.00 USDC left')
  await testEnv.world.skip(86_500)
  expect((await player.say('/deposit 100 swig')).text).toContain('Confirm your top-up')
})

it('refuses a role with too much power or too little, and an amount that cannot be paid', async () => {
  const player = await playerWithSwig({ sol: '0.002' })
  const quotes = oneClick.quotes().length
  for (const [roles, words, request = '40 usdc'] of [
    [[], 'has no role'],
    [[{ power: 'root' }], 'has a root role'],
    [[{ limit: '100' }, { power: 'manager' }], 'has a root role'],
    [[{ power: 'unlimited', limit: '100' }], 'has no limit'],
    [[{}], 'has no limit'],
    [[{ limit: '100', mayUseTokenProgram: false }], 'may not call the token program'],
    [[{ limit: '100' }], 'no limit for USDT', '40 usdt'],
    [[{ limit: '100' }], "over my role's limit", '100.000001 usdc'],
    [[{ limit: '900' }], 'holds only 500.00 USDC', '600 usdc'],
    [[{ limit: '100' }], '0.00094516 SOL short'],
  ]) {
    player.grant(...roles)
    expect((await player.say(`/deposit ${request} swig`)).text).toContain(words)
  }
  expect(oneClick.quotes()).toHaveLength(quotes)

  solana.giveSol(player.key, '0.01')
  oneClick.beforeSigning = ({ quote }) => Object.assign(quote, { depositMemo: '7' })
  expect((await player.say('40')).text).toContain('failed my checks')
  expect((await player.say(player.swig.walletAddress)).text).toContain('not the one that holds its money')
  expect((await player.say(randomAddress('sol'))).text).toContain('no account at that address')
})

it("lets no player spend another's Swig or confirm their card", async () => {
  const [owner, other] = [await playerWithSwig(), await testEnv.player()]
  expect(await readKey(other)).not.toBe(owner.key)
  expect((await other.say(`/deposit 40 usdc swig ${owner.swig.address}`)).text).toContain('has no role')
  const card = await askForCard(owner)
  await other.press(card.buttons[0][0].callback_data)
  await testEnv.drain()
  expect([other.toast.includes('not for you'), solana.received]).toEqual([true, []])
})

it('signs nothing if the role is widened, or a break begins, after the tap', async () => {
  const [widened, resting] = [await playerWithSwig(), await playerWithSwig()]
  const release = holdSigning()
  const cards = [await confirmTopUp(widened), await confirmTopUp(resting)]
  expect((await widened.say('/deposit 5 usdc swig')).text).toContain('still on its way')
  expect((await erase(widened)).text).toContain('not final yet')
  widened.grant({ power: 'root' })
  await resting.say('/limits')
  for (const label of ['Take a break', /24|day/, 'Confirm the break']) await resting.tap(label)
  release()
  await widened.seeOn(cards[0], /Not sent.*role in your Swig changed/s)
  await resting.seeOn(cards[1], /Not sent.*a break/s)
  expect(solana.received).toEqual([])
})

it('ends a card when it expires, is replaced or cancelled, or the player goes to play money', async () => {
  const player = await playerWithSwig()
  const [replaced, expired] = [await askForCard(player), await askForCard(player, '30')]
  await player.tap('Confirm top-up', replaced)
  expect(player.toast).toContain('out of date')
  await testEnv.world.skip(130)
  expect((await player.tap('Confirm top-up', expired)).text).toMatch(/had expired.*30\.00 USDC/s)
  expect((await player.tap('Cancel')).text).toContain('Nothing was signed')
  const left = await askForCard(player)
  await player.say('/play')
  await player.tap('Confirm top-up', left)
  await testEnv.drain()
  expect([player.toast.includes('out of date'), solana.received]).toEqual([true, []])
})

it('stores the bytes before it sends them, and sends the same ones after a kill and a lost reply', async () => {
  const player = await playerWithSwig()
  await testEnv.stopBots()
  const bot = await testEnv.spawn().ready()
  node.on(/sendTransaction/, hang)
  const card = await confirmTopUp(player)
  const { body } = await until(() => node.seen(/sendTransaction/)[0])
  await bot.kill()
  const [row] = await testEnv.sql`select signed_bytes from swig_top_ups where player_id = ${player.id}`
  expect(row.signed_bytes).toBe(JSON.parse(body).params[0])

  node.reset()
  node.on(/sendTransaction/, loseReply)
  await testEnv.startBot()
  await player.seeOn(card, FINISHED)
  expect([[...new Set(solana.received)], player.spent()]).toEqual([[row.signed_bytes], 40])
})

it('calls a top-up not sent only when Solana proves it, and otherwise not known', async () => {
  const player = await playerWithSwig()
  const sent = () => testEnv.passes(node, /sendTransaction/, 2)
  solana.mode = 'drop'
  const dropped = await confirmTopUp(player)
  await sent()
  const endOutage = node.on(/./, () => htmlError())
  await testEnv.world.skip(PAST_EXPIRY)
  await testEnv.drain()
  expect(player.current(dropped).text).toContain('outcome is not known until')
  endOutage()
  await player.seeOn(dropped, /Not sent.*before it expired/s)
  expect(labels(await player.say('/deposit')).join()).not.toContain('⏳')

  const forgotten = await confirmTopUp(player)
  await sent()
  solana.firstAvailableSlot = solana.slot + 1
  await testEnv.world.skip(PAST_EXPIRY)
  await player.seeOn(forgotten, 'Outcome not known')

  for (const [mode, words] of [
    ['unchecked', 'failed on Solana'],
    ['normal', 'Solana refused it'],
  ]) {
    Object.assign(solana, { mode: 'drop', firstAvailableSlot: 0 })
    player.grant({ limit: '100' })
    const card = await confirmTopUp(player)
    await sent()
    player.grant()
    solana.mode = mode
    if (mode === 'normal') await sent().then(() => testEnv.world.skip(PAST_EXPIRY))
    await player.seeOn(card, words)
  }
  expect(player.spent()).toBe(0)
})

it('takes an amount that is typed again after an outage as a top-up, and not as a stake', async () => {
  const player = await playerWithSwig({ player: await testEnv.player() })
  await player.pick(testEnv.game().home)
  await player.say('/deposit swig')
  const endOutage = node.on(/./, () => htmlError())
  expect((await player.say('40')).text).toContain('Solana is not answering')
  endOutage()
  expect((await player.say('40')).text).toContain('Confirm your top-up')
})

it('never asks the player to pay a top-up themselves', async () => {
  const player = await playerWithSwig()
  const openStatus = async () => {
    await player.say('/deposit')
    return (await player.tap('40.00 USDC · Solana')).text
  }
  solana.mode = 'drop'
  const card = await confirmTopUp(player)
  await testEnv.passes(node, /sendTransaction/, 2)
  expect(await openStatus()).toMatch(/Sending.*Do not send it again/s)
  expect(labels(player.screen)).toEqual(['👛 Wallet', '↻ Refresh'])

  solana.firstAvailableSlot = solana.slot + 1
  await testEnv.world.skip(PAST_EXPIRY)
  await player.seeOn(card, 'Outcome not known')
  expect(await openStatus()).toContain('Outcome not known')
  expect((await player.tap('Stop waiting for it')).text).toMatch(/Outcome not known.*not waiting for this/s)
  expect((await erase(player)).text).toContain('erased')
})

it("offers the key's SOL back once its role has been removed", async () => {
  const player = await playerWithSwig()
  player.grant()
  expect((await player.say('/deposit swig')).text).toContain('has no role')
  const card = await player.tap('Send back 0.01 SOL')
  await player.tap('Confirm return', card)
  await player.seeOn(card, '✅ Sent')
  expect(solana.lamports(player.key)).toBe(0n)
})

it('says to wait for a limit to renew only if that would help', async () => {
  const player = await playerWithSwig()
  expect((await player.say('/deposit 150 swig')).text).toContain('smaller amount, or raise the limit')
  await player.seeOn(await confirmTopUp(player), FINISHED)
  expect((await player.say('/deposit 100 swig')).text).toContain('wait for the limit to renew')
})

it("keeps a player's key through an erasure and a rotation", async () => {
  const player = await playerWithSwig()
  expect((await erase(player)).text).toContain('erased')
  expect(await testEnv.sql`select from swig_links where player_id = ${player.id}`).toHaveLength(0)
  await testEnv.stopBots()
  const MASTER_KEY = randomBytes(32).toString('hex')
  await rotate(testEnv, { MASTER_KEY, MASTER_KEY_OLD: testEnv.env.MASTER_KEY })
  testEnv.env.MASTER_KEY = MASTER_KEY
  await testEnv.startBot()
  expect(await readKey(await player.join())).toBe(player.key)
})

it('never signs a card from a backup, a changed card, or one card twice', async () => {
  const player = await playerWithSwig()
  const release = holdSigning()
  const card = await confirmTopUp(player)
  const backup = await backUp(testEnv)
  release()
  await player.seeOn(card, FINISHED)
  await restoreFrom(testEnv, backup)
  await testEnv.startBot()
  await testEnv.drain()
  expect(player.spent()).toBe(40)

  // The restore has paused bets, which does not stop a top-up.
  await player.seeOn(await confirmTopUp(player, '10'), FINISHED)
  await resume(testEnv)
  await testEnv.drain()
  await testEnv.sql`update swig_top_ups set state = 'confirmed' where player_id = ${player.id} and state = 'sent'`
  await testEnv.drain()
  const changed = await askForCard(player, '10')
  await testEnv.sql`update swig_top_ups set transfer = jsonb_set(transfer, '{quote,depositAddress}', to_jsonb(${randomAddress('sol')}::text)) where state = 'open'`
  await player.tap('Confirm top-up', changed)
  await testEnv.drain()
  expect([player.toast.includes('changed by somebody else'), player.spent()]).toEqual([true, 50])
  expect(testEnv.logs.splice(0).filter((line) => line.includes('a row is forged'))).toHaveLength(2)
})

it('does not call a top-up not sent because its signed row was edited', async () => {
  const player = await playerWithSwig()
  solana.mode = 'drop'
  const card = await confirmTopUp(player)
  await until(() => solana.received.length > 0)
  await testEnv.sql`update swig_top_ups set last_valid_height = 1 where player_id = ${player.id}`
  await player.seeOn(card, /Outcome not known/)
  expect(testEnv.logs.splice(0).filter((line) => line.includes('a row is forged'))).toHaveLength(1)
})

it("pays a player's own wallet, but not past the address lock", async () => {
  await restart(await pageSettings())
  const player = await playerWithSwig({ player: await connect(await testEnv.player(), { usdt: '1' }) })
  await player.seeOn(await confirmTopUp(player), FINISHED)
  expect(await player.usdt()).toBe('40.94')
  await openSecurity(player, 'Address book')
  await player.tap('Add address')
  await player.say(`${someAddress()} Savings`)
  await player.tap('Lock withdrawals')
  expect((await player.say('/deposit 10 usdc swig')).text).toContain('locked to your address book')
})

it("lists a Swig's roles in /inspect, and sends the key's SOL back even with real money off", async () => {
  const player = await playerWithSwig()
  player.grant({ limit: '100' }, { key: randomAddress('sol'), power: 'unlimited' })
  await restart({ REAL_MONEY: 'off', ONECLICK_API_KEY: undefined })
  expect(labels(await player.say(`/inspect ${solana.createSwig('1').address}`)).join()).not.toContain('SOL')
  const { text } = await player.say(`/inspect ${player.swig.address}`)
  expect(text).toMatch(
    /Roles: 3.*Role 0.*Root.*Role 1 · Ed25519 · my key.*100\.00 USDC left.*the token program.*Role 2.*may spend anything/s,
  )
  const card = await player.tap('Send back 0.01 SOL')
  await player.tap('Confirm return', card)
  await player.seeOn(card, '✅ Sent')
  expect([solana.lamports(player.key), solana.lamports(player.swig.walletAddress)]).toEqual([
    0n,
    890_880n + 9_995_000n,
  ])

  player.grant(...Array.from({ length: 60 }, () => ({ limit: '1' })))
  expect((await player.say(`/inspect ${player.swig.address}`)).text).toContain('Roles that do not fit here')
  node.on(/./, () => htmlError())
  expect((await player.say(`/inspect ${player.swig.address}`)).text).toContain('Solana is not answering')
  expect((await player.say(`/inspect ${player.address}`)).text).not.toContain('Solana')
})

it('starts without the SDK, offers no Swig, and has doctor say what to install', async () => {
  await testEnv.stopBots()
  const withoutSdk = ['--require', fileURLToPath(new URL('../harness/without-swig-sdk.cjs', import.meta.url))]
  await testEnv.spawn({}, ['start'], withoutSdk).ready()
  const player = await testEnv.player()
  expect(labels(await player.say('/deposit')).join()).not.toContain('Swig')
  expect((await player.say('/deposit 5 usdc swig')).text).toContain('not set up for Swig')
  const lacking = testEnv.spawn({}, ['doctor'], withoutSdk)
  await lacking.exited
  const { peerDependencies } = createRequire(import.meta.url)('../../package.json')
  expect(lacking.output).toContain(
    `npm install @swig-wallet/classic@${peerDependencies['@swig-wallet/classic']}`,
  )
  expect(node.seen(/./)).toEqual([])
  await testEnv.spawn({}, ['doctor']).printed(/ok +Swig: its SDK loads/)
})
