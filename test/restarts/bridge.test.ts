import { verifyQuoteSignature } from '@defuse-protocol/one-click-sdk-typescript'
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest'
import { randomAddress } from '../../src/sandbox/bridge/addresses.js'
import { someAddress } from '../harness/addresses.js'
import { addressOn, openTronDeposit, startOneClickProxy } from '../harness/bridge.js'
import { labels } from '../harness/chat.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { connect, pageSettings } from '../harness/own-wallet.js'
import { htmlError, json } from '../harness/proxy.js'
import { erase, openSecurity } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const ADMIN = 77
const HOUR = 3_600

const testEnv = useTestEnv({ bot: false })
let proxy
let oneClick

const startBot = (settings = {}) => testEnv.startBot({ ONECLICK_API_URL: proxy.url, ...settings })
const newPlayer = (profile) => testEnv.player({ usdt: '0', pol: '0' }, profile)
const countRows = async ({ id }) =>
  (await testEnv.sql`select from bridge_deposits where player_id = ${id}`).length

async function restart(settings) {
  await testEnv.stopBots()
  await startBot(settings)
}

beforeAll(async () => {
  proxy = await startOneClickProxy(testEnv.env)
  oneClick = testEnv.sandbox.bridge.oneClick
})
afterAll(() => proxy.stop())
beforeEach(async () => {
  proxy.reset()
  Object.assign(oneClick, { beforeSigning: undefined, temporaryMinimums: false })
  await startBot()
  // Addresses that a test leaves unpaid would be polled all through the later ones.
  return () => testEnv.sql`update bridge_deposits set final = true`
})

it('shows a signed quote for the wallet, follows it across a kill, and announces the money once', async () => {
  await testEnv.stopBots()
  const bot = await testEnv.spawn().ready()
  const player = await newPlayer()
  const { screen, address, refundTo } = await openTronDeposit(player)
  const quote = oneClick.quotes().at(-1)
  expect(verifyQuoteSignature(quote, oneClick.publicKey)).toBe(true)
  expect(quote.quoteRequest).toMatchObject({ recipient: player.address, refundTo, amount: '50000000' })
  expect(address).toBe(quote.quote.depositAddress)
  expect(screen.file.kind).toBe('photo')
  expect(screen.text).toMatch(
    /Send 50\.00 USDT.*At least 49\.50 USDT.*UTC.*Fee: 0\.07 USDT.*49\.93 USDT.*1Click holds the money/s,
  )

  await oneClick.pay(address, '50', 'hold')
  const progress = await player.see('is on its way')
  // A kill before the message's id is stored would have the arrival come as a new message.
  await testEnv.noticesSent()
  await bot.kill()
  await oneClick.pay(address, '0')
  await startBot()
  await player.seeOn(progress, /has arrived\n49\.93 USDT on Polygon/)
  await testEnv.drain()
  expect([player.all('Deposit received: 49.93 USDT').length, await player.usdt()]).toEqual([1, '49.93'])
})

it('leads from the bare command to an address, by buttons and in Spanish', async () => {
  const player = await newPlayer({ languageCode: 'es' })
  const first = await player.say('/deposit')
  expect([addressOn(first), proxy.seen(/./)]).toEqual([player.address, []])
  expect(labels(first)).toEqual(expect.arrayContaining(['Tron', 'TON', 'Solana', 'Ethereum', 'BNB Chain']))
  await player.tap('BNB Chain')
  await player.tap('USDC')
  expect((await player.say('1.250')).text).toContain('1250.00')
  await player.say('12,5')
  expect((await player.say(randomAddress('tron'))).text).toContain('no es una dirección de BNB Chain')
  expect((await player.say(randomAddress('bsc'))).text).toContain('Envía 12.50 USDC por BNB Chain (BEP20)')
  expect(oneClick.quotes().at(-1).quoteRequest.amount).toBe('12500000000000000000')
})

it('takes a typed network as an answer, and leaves other text to do its usual job', async () => {
  const player = await newPlayer()
  await player.say('/deposit 50')
  expect((await player.say('my bets')).text).not.toContain('Deposit')
  expect((await player.say('trc20')).text).toContain('Which token will you send on Tron?')
  expect((await player.say('usdt')).text).toContain('50.00 USDT on Tron')
  expect((await player.say('/cancel')).text).not.toContain('refund')
  expect([
    (await player.say(randomAddress('tron'))).text.includes('Send 50'),
    await countRows(player),
  ]).toEqual([false, 0])
})

it('takes every network, in plain words too, and deletes no address as a secret', async () => {
  const player = await newPlayer()
  for (const [words, blockchain, title] of [
    ['/deposit TON 20 USDT', 'ton', 'TON'],
    ['deposit 20 usdc on solana', 'sol', 'Solana'],
    ['/deposit 20usdt ERC-20', 'eth', 'Ethereum'],
    ['/deposit usdt 20 bep20', 'bsc', 'BNB Chain'],
    ['/deposit 20 usdt arbitrum', 'arb', 'Arbitrum'],
    ['/deposit 20 usdc base', 'base', 'Base'],
  ]) {
    const screen = await player.say(`${words} ${randomAddress(blockchain)}`)
    expect(screen.text).toMatch(new RegExp(`Send 20.00 USD. on ${title}`))
    expect(oneClick.tokenAt(addressOn(screen)).blockchain).toBe(blockchain)
  }
  expect((await player.say(`/deposit 20 usdt ton 0:${'ab'.repeat(32)}`)).text).toContain('begins with UQ')
  expect((await player.say('/deposit 20 usdc tron')).text).toContain('I do not take USDC on Tron')
})

it('shows a memo, and puts the Azuro warning over every address', async () => {
  const player = await newPlayer({ languageCode: 'es' })
  const memo = `<b>${'7'.repeat(57)}</b>`
  oneClick.beforeSigning = ({ quote }) => Object.assign(quote, { depositMemo: memo })
  testEnv.world.closeAzuro(true)
  await restart()
  await expect
    .poll(async () => {
      await testEnv.world.skip(600)
      return (await player.say('/deposit')).text
    })
    .toMatch(/^⚠️ Azuro no acepta/)
  const screen = await player.say(`/deposit 20 usdt ton ${randomAddress('ton')}`, { expected: 'Comisión' })
  const shown = player.all(addressOn(screen))
  expect(shown.length).toBeGreaterThan(0)
  for (const { text } of shown)
    expect([text.startsWith('⚠️ Azuro no acepta'), text.includes(memo)]).toEqual([true, true])
  await oneClick.pay(addressOn(screen), '20')
  await player.see('ha llegado')
})

it('shows no address for a quote that is changed, misdirected or too dear, and tells the admins once', async () => {
  const admin = testEnv.visitor({ id: ADMIN })
  await admin.say('/start')
  await restart({ ADMIN_IDS: String(ADMIN) })
  const signed = (change) => () => Object.assign(oneClick, { beforeSigning: change })
  const inTransit = (change) => () => proxy.edit(/v0\/quote/, (reply) => void change(reply))
  const faults = [
    inTransit(({ quote }) => Object.assign(quote, { depositAddress: randomAddress('tron') })),
    inTransit(({ quote }) => Object.assign(quote, { depositMemo: '1' })),
    inTransit((reply) => Object.assign(reply, { signature: undefined })),
    inTransit(({ quoteRequest }) => Object.assign(quoteRequest, { customRecipientMsg: 'x' })),
    signed(({ quoteRequest }) => Object.assign(quoteRequest, { recipient: someAddress() })),
    signed(({ quoteRequest }) => Object.assign(quoteRequest, { refundTo: randomAddress('tron') })),
    signed(({ quoteRequest }) => Object.assign(quoteRequest, { destinationAsset: 'nep141:wrap.near' })),
    signed(({ quoteRequest }) => Object.assign(quoteRequest, { recipientType: 'INTENTS' })),
    signed(({ quote }) => Object.assign(quote, { amountIn: '500000000' })),
    signed(({ quote }) => Object.assign(quote, { minAmountIn: '50000001' })),
    signed(({ quote }) => Object.assign(quote, { minAmountOut: '1' })),
    signed(({ quote }) => Object.assign(quote, { deadline: new Date(testEnv.world.now()).toISOString() })),
    signed(({ quote }) => Object.assign(quote, { depositAddress: someAddress() })),
    signed(({ quote }) => Object.assign(quote, { amountOut: '47000000', minAmountOut: '46900000' })),
  ]
  const replies = []
  for (const fault of faults) {
    const player = await newPlayer()
    proxy.reset()
    oneClick.beforeSigning = undefined
    fault()
    const screen = await player.say(`/deposit 50 usdt tron ${randomAddress('tron')}`)
    expect([addressOn(screen), screen.file, await countRows(player)]).toEqual([undefined, undefined, 0])
    replies.push(/failed my checks|fee of 3\.00 USDT/.exec(screen.text)?.[0])
  }
  expect(replies).toEqual([...Array(faults.length - 1).fill('failed my checks'), 'fee of 3.00 USDT'])
  await testEnv.noticesSent()
  expect(admin.all('A quote from 1Click failed')).toHaveLength(1)
})

it('lets the token list take a token off offer, but never name another', async () => {
  const player = await newPlayer()
  proxy.edit(/v0\/tokens/, (tokens) => [
    null,
    ...tokens.map((token) => {
      if (token.blockchain === 'tron') return { ...token, assetId: 'nep141:wrap.near' }
      return token.blockchain === 'bsc' ? { ...token, decimals: 6 } : token
    }),
  ])
  expect((await player.say(`/deposit 50 usdt tron ${randomAddress('tron')}`)).text).toContain(
    'does not take USDT on Tron',
  )
  expect((await player.say(`/deposit 50 usdt bsc ${someAddress()}`)).text).toContain(
    'does not take USDT on BNB Chain',
  )
  expect(proxy.seen(/v0\/quote/)).toEqual([])
})

it("passes on 1Click's minimums, and takes the next amount as an answer and not a stake", async () => {
  const player = await newPlayer()
  expect((await player.say(`/deposit 1,5 usdt bsc ${someAddress()}`)).text).toContain('2.00 USDT at present')
  oneClick.temporaryMinimums = true
  expect((await player.say('50')).text).toContain('The least from BNB Chain is 1000.00 USDT')
  expect((await player.say('1000')).text).toContain('Send 1000.00 USDT on BNB Chain')
  proxy.on(/v0\/quote/, () => json({ message: `Pay ${someAddress()} instead` }, 400))
  expect((await player.say('2000')).text).toMatch(/^The bridge, 1Click, would not quote[^0]*$/)
  proxy.on(/./, () => htmlError())
  expect((await player.say('3000')).text).toContain('1Click is not answering')
  expect(await countRows(player)).toBe(1)
})

it('follows a shortfall to arrival or refund, a failure to its refund, and an unpaid address to its end', async () => {
  const players = [await newPlayer(), await newPlayer(), await newPlayer(), await newPlayer()]
  const [toppedUp, short, failed, idle] = players
  const opened = await Promise.all(players.map((player) => openTronDeposit(player)))
  await oneClick.pay(opened[0].address, '40')
  await oneClick.pay(opened[1].address, '40')
  await oneClick.pay(opened[2].address, '50', 'fail')
  await toppedUp.see(/Tron is short.*1Click has 40\.00 USDT, so 9\.50 USDT is missing/s)
  await short.see('Tron is short')
  await failed.see('from Tron failed')
  await oneClick.pay(opened[0].address, '10')
  await oneClick.pay(opened[2].address, '0', 'refund')
  await toppedUp.see('has arrived')
  await failed.see('was refunded')

  await testEnv.world.skip(2.1 * HOUR)
  expect((await short.see('was refunded')).text).toMatch(
    new RegExp(`${opened[1].refundTo}.*39\\.70 USDT`, 's'),
  )
  await idle.see('has expired')
  await oneClick.pay(opened[3].address, '50')
  await idle.see('was refunded')
  await testEnv.drain()
  expect(players.map((player) => player.all(/Deposit received|Tron is short|was refunded/).length)).toEqual([
    2, 2, 1, 1,
  ])
})

it("announces no money on 1Click's word, and says when a deposit is late or pays too little", async () => {
  const player = await newPlayer()
  const older = await testEnv.world.chain.send({ to: player.address, usdt: '49.93' })
  await testEnv.drain()
  await testEnv.finalize()
  await openTronDeposit(player)
  const hashes = [
    older,
    `0x${'1'.repeat(64)}`,
    await testEnv.world.chain.send({ to: someAddress(), usdt: '49.93' }),
    await testEnv.world.chain.sendLookalike({ to: player.address, amount: '49.93' }),
  ]
  const claim = (swapDetails) => proxy.edit(/v0\/status/, () => ({ status: 'SUCCESS', swapDetails }))
  claim({ amountOut: '49930000', destinationChainTxHashes: hashes.map((hash) => ({ hash })) })
  await player.see('is on its way')
  await testEnv.drain()
  proxy.on(/v0\/status/, () => htmlError())
  await testEnv.world.skip(1.1 * HOUR)
  await player.see('is late')
  expect([player.all('has arrived').length, player.all('Deposit received').length]).toEqual([0, 1])

  await testEnv.world.chain.send({ to: player.address, usdt: '30' })
  claim({ amountOut: '30000000', destinationChainTxHashes: [] })
  await player.see(/has arrived\n30\.00 USDT.*less than the 49\.4307 USDT/s)
})

it("pays a player's own wallet, and announces that too", async () => {
  await restart(await pageSettings())
  const player = await connect(testEnv.visitor(), { usdt: '1' })
  const { address } = await openTronDeposit(player)
  await oneClick.pay(address, '50')
  await player.see('has arrived')
  await testEnv.drain()
  expect([player.all('Deposit received: 49.93 USDT').length, await player.usdt()]).toEqual([1, '50.93'])
})

it('keeps a wallet that a deposit may still pay, until the player says that they sent nothing', async () => {
  const player = await newPlayer()
  const { screen, address } = await openTronDeposit(player)
  expect((await erase(player)).text).toContain('may still pay this wallet')
  await openSecurity(player, 'fresh wallet')
  expect(labels(await player.tap('Make the fresh wallet'))).not.toContain('Switch to the fresh wallet')

  const stranger = await newPlayer()
  await stranger.press(screen.buttons.flat().at(-1).callback_data)
  expect(stranger.toast).toContain('no longer have a record')
  await player.say('/deposit')
  await player.tap('50.00 USDT · Tron')
  await player.tap('I have sent nothing')
  await openSecurity(player, 'fresh wallet')
  await player.tap('Switch to the fresh wallet')
  await oneClick.pay(address, '40')
  expect((await player.see('Tron is short')).text).toMatch(/a wallet that you have left\. Send nothing more/)
  await oneClick.pay(address, '10')
  await player.see('money in a wallet that you have left')

  const leaver = await newPlayer()
  await leaver.tap('Where is it?', (await openTronDeposit(leaver)).screen)
  await leaver.tap('I have sent nothing')
  await erase(leaver)
  expect(await countRows(leaver)).toBe(0)
})

it('starts none in play mode, on a break or with real money off, and follows those that are open', async () => {
  const players = [await newPlayer(), await newPlayer(), await newPlayer()]
  const [playing, resting, other] = players
  const opened = await Promise.all(players.map((player) => openTronDeposit(player)))
  const tryAgain = async (player) => (await player.say(`/deposit 50 usdt tron ${randomAddress('tron')}`)).text
  await playing.say('/play')
  expect(await tryAgain(playing)).toContain('send /real first')
  await resting.say('/limits')
  await resting.tap('Take a break')
  await resting.tap(/24|day/)
  await resting.tap('Confirm the break')
  expect(await tryAgain(resting)).toContain('You are on a break')
  await restart({ REAL_MONEY: 'off' })
  expect(await tryAgain(other)).toContain('do not deposit')

  for (const { address } of opened) await oneClick.pay(address, '50')
  for (const player of players) await player.see('has arrived')
  expect(await Promise.all(players.map(countRows))).toEqual([1, 1, 1])
})

it('shows no address for a signed quote that answered an earlier request', async () => {
  const player = await newPlayer()
  const { refundTo } = await openTronDeposit(player)
  const { quoteRequest, ...signed } = oneClick.quotes().at(-1)
  // The deadline in the echoed request is not signed, so the new one can stand beside the old signature.
  proxy.edit(/v0\/quote/, (reply) => ({ ...reply, ...signed }))
  const askAgain = async () => (await player.say(`/deposit 50 usdt tron ${refundTo}`)).text
  expect(await askAgain()).toContain('failed my checks')
  await testEnv.sql`delete from bridge_deposits where player_id = ${player.id}`
  await testEnv.world.skip(3 * HOUR)
  expect(await askAgain()).toContain('failed my checks')
})

it("takes none of 1Click's addresses as a refund address", async () => {
  const player = await newPlayer()
  const address = addressOn(await player.say(`/deposit 50 usdt bsc ${someAddress()}`))
  await player.say('/deposit 60 usdt arbitrum')
  expect((await player.say(address.toLowerCase())).text).toMatch(/address of 1Click's.*refund address/s)
  expect((await player.say(someAddress())).text).toContain('Send 60.00 USDT on Arbitrum')
})

it("does not take an amount of a network's coin for one of the token", async () => {
  const player = await newPlayer()
  await player.say(`/deposit usdc solana ${randomAddress('sol')}`)
  expect((await player.say('2 SOL')).text).toContain('Which token will you send on Solana?')
  expect(await countRows(player)).toBe(0)
})

it('asks for the rest of a short deposit only until its deadline', async () => {
  const player = await newPlayer()
  const { address } = await openTronDeposit(player)
  await oneClick.pay(address, '40')
  const short = await player.see('Send the rest')
  expect(short.entities.filter(({ type }) => type === 'code')).toEqual([])
  proxy.on(/v0\/status/, () => htmlError())
  await testEnv.world.skip(2.1 * HOUR)
  const { text } = await player.tap('Refresh', short)
  expect([text.includes('Send nothing more'), /Send the rest|is missing/.test(text)]).toEqual([true, false])
})

it('does not stop watching an expired address while 1Click is down', async () => {
  const player = await newPlayer()
  const { address } = await openTronDeposit(player)
  await testEnv.world.skip(2.1 * HOUR)
  await player.see('has expired')
  const endOutage = proxy.on(/v0\/status/, () => htmlError())
  await oneClick.pay(address, '50')
  await testEnv.world.skip(73 * HOUR)
  await testEnv.drain()
  endOutage()
  await player.see('was refunded')
})

it('takes the transfer of the reported amount when 1Click points to several', async () => {
  const player = await newPlayer()
  await openTronDeposit(player)
  const hashes = [
    await testEnv.world.chain.send({ to: player.address, usdt: '19.9' }),
    await testEnv.world.chain.send({ to: player.address, usdt: '49.93' }),
  ]
  await testEnv.finalize()
  const swapDetails = { amountOut: '49930000', destinationChainTxHashes: hashes.map((hash) => ({ hash })) }
  proxy.edit(/v0\/status/, () => ({ status: 'SUCCESS', swapDetails }))
  expect((await player.see('has arrived')).text).toContain('49.93 USDT on Polygon')
})

it('lists open deposits during a break, and dismisses none that has ended', async () => {
  const player = await newPlayer()
  const { screen, address } = await openTronDeposit(player)
  await player.say('/limits')
  for (const label of ['Take a break', /24|day/, 'Confirm the break']) await player.tap(label)
  expect((await erase(player)).text).toContain('open it under /deposit')
  expect(labels(await player.say('/deposit'))).toContain('⏳ 50.00 USDT · Tron')
  const waiting = await player.tap('Where is it?', screen)
  await oneClick.pay(address, '50')
  await player.see('has arrived')
  expect((await player.tap('I have sent nothing', waiting)).text).toMatch(/has arrived.*Polygonscan$/s)
})

it('follows a deposit after a restore, while bets are paused', async () => {
  const player = await newPlayer()
  const { address } = await openTronDeposit(player)
  await restoreFrom(testEnv, await backUp(testEnv))
  await oneClick.pay(address, '50')
  await startBot()
  await player.see('has arrived')
  await testEnv.drain()
  expect(player.all('Deposit received')).toHaveLength(1)
  await resume(testEnv)
})

it('gives the Polygon address and calls nobody when it is not set up', async () => {
  await restart({ ONECLICK_API_KEY: undefined })
  const player = await newPlayer()
  const screen = await player.say(`/deposit 50 usdt tron ${randomAddress('tron')}`)
  expect([addressOn(screen), labels(screen).join().includes('another network')]).toEqual([
    player.address,
    false,
  ])
  await testEnv.drain()
  expect(proxy.seen(/./)).toEqual([])
})

it('has doctor check the token and the signing key', async () => {
  const doctor = async (settings) => {
    const run = testEnv.spawn(settings, ['doctor'])
    await run.exited
    return run.output
  }
  expect(await doctor({})).toContain('ok    Bridge: 1Click signed a quote, and lists 11 of 11 tokens')
  expect(await doctor({ ONECLICK_PUBLIC_KEY: undefined })).toContain('not signed by ONECLICK_PUBLIC_KEY')
  const refused = await doctor({ ONECLICK_API_KEY: 'wrong-bridge-token' })
  expect([/warn +Bridge: .*401/.test(refused), refused.includes('wrong-bridge-token')]).toEqual([true, false])
})
