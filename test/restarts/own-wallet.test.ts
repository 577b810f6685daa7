import { randomBytes } from 'node:crypto'
import { parseSignature, serializeCompactSignature, signatureToCompactSignature } from 'viem'
import { beforeEach, expect, it } from 'vitest'
import { cashoutBody } from '../../src/clients/azuro/cashouts.js'
import { orderBody } from '../../src/clients/azuro/typed-order.js'
import { buttonOn, labels } from '../harness/chat.js'
import { loadKey } from '../harness/elsewhere.js'
import { follow, startGroup } from '../harness/group.js'
import {
  acceptContractChange,
  backUp,
  holdsKey,
  restoreFrom,
  resume,
  rotate,
  withOperatorTools,
} from '../harness/operator.js'
import {
  betOnPage,
  connect,
  KeyWallet,
  linkOn,
  openPage,
  PageVisit,
  pageSettings,
  signIn,
} from '../harness/own-wallet.js'
import { htmlError } from '../harness/proxy.js'
import { deploySafeWallet } from '../harness/safe-wallet.js'
import { erase, openSecurity, turnOnCodes, walletAddress } from '../harness/security.js'
import { startSponsoredBot } from '../harness/sponsor.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

let settings
beforeEach(async () => {
  settings = await pageSettings()
  await testEnv.startBot(settings)
})

/** A confirmed bet whose approval is given, so that the page's next step is the signature. */
async function readyToSign(player, stake = '5') {
  const card = await player.confirm(testEnv.game().home, stake)
  const page = await openPage(player, card)
  await page.press()
  return { card, page }
}

/** As that, with a signature that the bot has not yet been given. */
async function signedElsewhere() {
  const player = await connect(testEnv.visitor())
  const { card, page } = await readyToSign(player)
  const { request } = await page.handOut()
  return { player, card, page, request, signature: await player.wallet.request(request) }
}

/** Posts the order to Azuro as somebody else who has the signature would. */
async function postBehindItsBack(player, request, signature) {
  const { clientData, bets } = JSON.parse(request.params[1]).message
  const order = { ...bets[0], clientData, selections: bets }
  const reply = await fetch(`${testEnv.world.env.AZURO_API_URL}/bet/orders/ordinar`, {
    method: 'POST',
    body: orderBody(order, player.address, signature),
  })
  expect(reply.status).toBe(201)
}

const takeAlarms = () => testEnv.logs.splice(0).filter((line) => line.includes('forged, changed or replayed'))

const RESTRICTIONS = [
  [
    'a break',
    'Your break began',
    async (player) =>
      player.tap('Confirm the break', await player.press('lb:six-months', await player.say('/limits'))),
  ],
  [
    'a pause',
    'paused before it was signed',
    () => testEnv.sql`insert into pauses values ('operator', now())`,
  ],
  [
    'a lower limit',
    'one of your /limits',
    async (player) => {
      await player.press('le:stake-day', await player.say('/limits'))
      await player.say('4')
    },
  ],
]

it.each(RESTRICTIONS)('hands out nothing after %s', async (_name, words, restrict) => {
  const player = await connect(testEnv.visitor())
  const { card, page } = await readyToSign(player)
  const { step } = await page.view()
  await restrict(player)
  const view = await page.ask({ action: 'hand-out', step: step.id, account: player.address })
  expect(view.request).toBeUndefined()
  expect(view.card).toContain(words)
  expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
  await resume(testEnv)
})

it.each(RESTRICTIONS)(
  'posts no signature that comes after %s, and follows its nonce',
  async (_name, words, restrict) => {
    const { player, card, page, signature } = await signedElsewhere()
    await restrict(player)
    expect((await page.submit(signature)).card).toContain(words)
    expect((await player.seeOn(card, 'Not sent')).text).toMatch(new RegExp(`${words}.*stays reserved`, 's'))
    await resume(testEnv)
    await testEnv.world.skip(310)
    expect((await player.seeOn(card, 'Not placed')).text).toContain(words)
    expect(player.orders()).toEqual([])
  },
)

it('says that a signature is late, on the page and in the chat, and never posts it', async () => {
  const { player, card, page, signature } = await signedElsewhere()
  await testEnv.world.skip(292)
  const view = await page.submit(signature)
  expect([view.problem, view.card]).toEqual([
    expect.stringContaining('too late'),
    expect.stringContaining('expired'),
  ])
  await player.seeOn(card, 'came too late')
  await testEnv.world.skip(20)
  expect(linkOn(await player.seeOn(card, 'Not placed'))).toBeUndefined()
  expect(player.orders()).toEqual([])
})

it.each(['open', 'cancelled'])('finds a bet that somebody else posts while its card is %s', async (state) => {
  const { player, card, request, signature } = await signedElsewhere()
  if (state === 'cancelled') {
    await player.tap('Cancel', player.current(card))
    await player.seeOn(card, 'You cancelled it')
    expect((await player.say('/wallet', { expected: 'Your wallet' })).text).toContain('5.00 USDT is reserved')
  }
  await postBehindItsBack(player, request, signature)
  await player.seeOn(card, 'Bet placed')
  expect((await player.say('/bets')).text).toContain('1.85')
})

it('frees the stake at once when a page was never used, and ends its link', async () => {
  const player = await connect(testEnv.visitor())
  const cancelled = await player.confirm(testEnv.game().home, '100')
  const page = await openPage(player, cancelled)
  const stranger = await testEnv.player()
  await stranger.press(buttonOn(player.current(cancelled), 'Cancel').callback_data)
  expect(stranger.toast).toContain('not for you')
  await player.tap('Cancel', player.current(cancelled))
  await player.seeOn(cancelled, 'Not placed')
  expect((await page.view()).step).toBeUndefined()

  const card = await player.say('100', { expected: 'Confirm your' })
  await player.tap('Confirm bet')
  const unopened = await openPage(player, card)
  await testEnv.world.skip(292)
  expect((await player.seeOn(card, 'Not placed')).text).toContain('closed or never opened')
  expect((await unopened.view()).card).toMatch(/^<b>This link has expired/)
})

it('takes only the signature of the right bytes by the right account, once, in any usual form', async () => {
  const { player, card, page, request, signature } = await signedElsewhere()
  const altered = { ...request, params: [request.params[0], request.params[1].replace('5000000', '4000000')] }
  for (const wrong of [
    await new KeyWallet(testEnv.world).request(request),
    await player.wallet.request(altered),
    '0x',
    '0x1234',
  ])
    expect((await page.submit(wrong)).problem).toContain('did not use it')
  await player.seeOn(card, 'from another account')
  expect((await page.submit('signed')).httpStatus).toBe(400)
  expect(player.orders()).toEqual([])

  const parsed = parseSignature(signature)
  const forms = [
    `${signature.slice(0, -2)}0${parsed.yParity}`,
    serializeCompactSignature(signatureToCompactSignature(parsed)),
  ]
  for (const view of await Promise.all([...forms, ...forms].map((form) => page.submit(form))))
    expect(view.problem).toBeUndefined()
  expect((await player.seeOn(card, 'Bet placed')).text).not.toContain('⚠️')
  expect(player.orders()).toMatchObject([{ posts: 1, body: { bettorSignature: signature } }])
})

it('warns of too little POL on the card, the page and the chat, and goes on once there is some', async () => {
  const player = await connect(testEnv.visitor(), { usdt: '100' })
  const card = await player.confirm(testEnv.game().home)
  expect(card.text).toContain('POL short')
  const page = await openPage(player, card)
  expect((await page.handOut()).problem).toContain('too little POL')
  await player.seeOn(card, 'too little POL')
  await testEnv.world.fund({ address: player.address, pol: '1' })
  await page.finish()
  await player.seeOn(card, 'Bet placed')
  expect((await page.view()).isWaiting).toBe(false)
})

it('has a link that only its own token opens, that changes nothing, and that is kept nowhere', async () => {
  const player = await connect(testEnv.visitor())
  const card = await player.confirm(testEnv.game().home)
  const page = await openPage(player, card)
  await testEnv.drain()
  const snapshot = async () => [
    await testEnv.sql`select orders.state, handed_out_at, wallet_problem from orders join quotes on quotes.id = quote_id order by orders.id`,
    player.everything,
  ]
  const before = await snapshot()
  const reply = await fetch(page.url)
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'content-security-policy': expect.stringMatching(
      /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'/,
    ),
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  })
  expect((await page.view()).request).toBeUndefined()
  await testEnv.drain()
  expect(await snapshot()).toEqual(before)

  const [name, id, mac] = page.url.hash.slice(1).split('-')
  const other = /-(\w+)-/.exec(new URL(linkOn(await player.say('/connect'))).hash)[1]
  for (const token of [
    `${name}-${id}-${'0'.repeat(32)}`,
    `claim-${id}-${mac}`,
    `connect-${other}-${mac}`,
    `${name}-${id}`,
    '',
  ])
    expect((await page.ask({ action: 'view', token })).httpStatus).toBe(404)
  expect([...(await backUp(testEnv)), ...testEnv.logs].join()).not.toContain(mac)
  expect((await fetch(page.url, { method: 'POST', body: 'x'.repeat(40_000) })).status).toBe(413)
  const flood = await Promise.all(Array.from({ length: 80 }, () => page.view()))
  expect(flood.map(({ httpStatus }) => httpStatus)).toContain(429)
  await player.tap('Cancel', player.current(card))
})

it('survives an outage of Polygon and a restart between the hand-out and the signature', async () => {
  const { player, card, page, signature } = await signedElsewhere()
  const lift = testEnv.rpc.on(/eth_call/, () => htmlError())
  expect(await page.view()).toMatchObject({
    httpStatus: 503,
    card: expect.stringContaining('Polygon cannot be read'),
  })
  await testEnv.stopBots()
  lift()
  await testEnv.startBot(settings)
  await page.submit(signature)
  await player.seeOn(card, 'Bet placed')
})

it('works with a real Safe, which needs all its owners and no POL', async () => {
  const safe = await deploySafeWallet(testEnv.world)
  const [player, game] = [await connect(testEnv.visitor(), { usdt: '100' }, safe), testEnv.game()]
  const card = await player.confirm(game.home, '10')
  expect(card.text).not.toContain('POL short')
  const page = await openPage(player, card)
  await page.press()
  const owners = safe.signers
  safe.signers = owners.slice(1)
  expect((await page.press()).problem).toContain('A Safe must have all its signatures')
  safe.signers = owners
  await page.finish()
  await player.seeOn(card, 'Bet placed')

  await betOnPage(player, testEnv.game().away, '10')
  await player.say('/bets')
  await player.tap('1.58')
  const cashout = await player.tap('Cash out')
  await player.tap('Confirm cash-out')
  await (await openPage(player, cashout)).finish()
  await player.seeOn(cashout, 'Cashed out: 9.50')
  await game.settle('home')
  const claim = await player.tap('Claim', await player.see(/Bet #\d+ won/))
  await player.tap('Confirm claim')
  await (await openPage(player, claim)).finish()
  await player.seeOn(claim, 'Claimed: 18.50')
  expect(await player.usdt()).toBe('108')
})

it('has the sponsor claim, gives the wallet no POL, and is posted and tailed in groups', async () => {
  await testEnv.stopBots()
  await startSponsoredBot(testEnv, settings)
  const [ana, ben] = [
    await connect(testEnv.visitor({ firstName: 'Ana' })),
    await connect(testEnv.visitor(), { usdt: '9' }),
  ]
  const [friends, game] = [await startGroup(testEnv, [ana, ben]), testEnv.game()]
  await friends.tap(ana, 'Share my bets')
  await friends.as(ana).tap('Placed bets too', await friends.command(ana, 'settings'))
  await betOnPage(ana, game.home, '10')
  const post = await friends.chat.see(game.title)
  await follow(ben, post, /Tail/, /Home/)
  expect((await ben.say('5', { expected: 'Confirm your' })).text).toContain('POL short')

  await game.settle('home')
  await friends.chat.see('Ana won at 1.85')
  const { pol } = await testEnv.world.chain.balances(ana.address)
  await ana.claim(await ana.see(/Bet #\d+ won/))
  expect(await testEnv.world.chain.balances(ana.address)).toMatchObject({ pol, usdt: 108_500_000n })
})

it('offers a claim again that was never signed, and does not call one failed that the wallet was asked for', async () => {
  const [player, game] = [await connect(testEnv.visitor()), testEnv.game()]
  await betOnPage(player, game.home)
  await game.settle('home')
  const unsigned = await player.tap('Claim', await player.see(/Bet #\d+ won/))
  await player.tap('Confirm claim')
  await openPage(player, unsigned)
  await testEnv.world.skip(301)
  await player.seeOn(unsigned, 'Not claimed')

  const asked = await player.tap('Claim again')
  await player.tap('Confirm claim')
  const { request } = await (await openPage(player, asked)).handOut()
  await player.tap('Cancel', player.current(asked))
  expect(linkOn(await player.seeOn(asked, 'will not be asked again'))).toBeUndefined()
  await testEnv.world.skip(61)
  expect((await player.seeOn(asked, 'outcome not known')).text).toContain('can yet take effect')
  await player.wallet.request(request)
  await testEnv.drain()
  expect((await player.say('/claim')).text).toMatch(/already been paid|nothing to claim/)
  expect(await player.usdt()).toBe('104.25')
})

it('corrects a cash-out that was cancelled and then sent by somebody else', async () => {
  const player = await connect(testEnv.visitor())
  await betOnPage(player, testEnv.game().home, '10')
  await player.say('/bets')
  await player.tap('1.85')
  const card = await player.tap('Cash out')
  await player.tap('Confirm cash-out')
  const page = await openPage(player, card)
  await page.press()
  const { request } = await page.handOut()
  const signature = await player.wallet.request(request)
  await player.tap('Cancel', player.current(card))
  expect((await player.seeOn(card, 'not sent')).text).not.toContain('The bet stands')
  expect((await page.submit(signature)).problem).toContain('too late')
  expect(testEnv.azuro.seen(/cashout\/create/)).toEqual([])

  const [row] = await testEnv.sql`select calculation_id, "order" from cashouts where player_id = ${player.id}`
  const body = cashoutBody(row.calculation_id, row.order, signature)
  await fetch(`${testEnv.world.env.AZURO_API_URL}/cashout/create`, { method: 'POST', body })
  expect((await player.see('Correction')).text).toContain('Cashed out: 9.50')
})

it('asks for no approval once a contract has changed, and offers to revoke the one that it has', async () => {
  const player = await connect(testEnv.visitor())
  await betOnPage(player, testEnv.game().home)
  await testEnv.drain()
  const page = await openPage(player, await player.confirm(testEnv.game().home))
  await testEnv.world.chain.upgrade('relayer')
  expect((await page.handOut()).request).toBeUndefined()
  await player.tap('Revoke', await player.see('revoke the allowance'))
  const card = player.screen
  await player.tap('Confirm allowance')
  await (await openPage(player, card)).finish()
  await player.seeOn(card, 'Allowance set')
  expect((await testEnv.world.chain.balances(player.address)).allowance).toBe(0n)
  await acceptContractChange(testEnv)
})

it('needs a code to connect with TOTP on, and keeps codes when a key is made later', async () => {
  const player = await connect(testEnv.visitor())
  const nextCode = await turnOnCodes(player)
  const second = new KeyWallet(testEnv.world)
  await signIn(player, second)
  expect((await player.tap('Use this wallet')).text).toMatch(
    new RegExp(`connect this wallet.*${second.address}`, 's'),
  )
  expect(await walletAddress(player)).toBe(player.address)
  await player.tap('Use this wallet', player.all('Is this your wallet?').at(-1))
  await player.say(await nextCode(), { expected: 'whose key only you have' })
  expect(await walletAddress(player)).toBe(second.address)

  await testEnv.world.fund({ address: second.address, usdt: '9', pol: '1' })
  const card = await player.confirm(testEnv.game().home)
  await walletAddress(player)
  await player.tap('Have the bot hold')
  await player.tap(/18/)
  const held = await walletAddress(player)
  expect(await holdsKey(testEnv, { address: held })).toBe(true)
  await (await openPage(player, card, second)).finish()
  await player.seeOn(card, 'Bet placed')
  await openSecurity(player, 'Export key')
  expect((await player.tap('Show the key')).text).toContain('6 digits')
  expect((await player.tap('Log', await player.tap('Cancel'))).text).toContain(
    `Own wallet connected: ${second.address}`,
  )
})

it("refuses a held wallet, another player's, another's button, and a link that is old or replaced", async () => {
  const [holder, owner, player] = [
    await testEnv.player(),
    await connect(testEnv.visitor()),
    await testEnv.player(),
  ]
  expect((await signIn(player, new KeyWallet(testEnv.world, await loadKey(testEnv, holder)))).text).toContain(
    'I have the key',
  )
  expect((await signIn(player, owner.wallet)).text).toContain('another Telegram account')
  const question = await signIn(player, new KeyWallet(testEnv.world))
  expect((await holder.press(question.buttons[0][0].callback_data)).text).toContain('nothing was changed')
  const link = new PageVisit(linkOn(await player.say('/connect')))
  await player.tap('Use this wallet', question)
  expect(player.toast).toContain('nothing was changed')
  await testEnv.world.skip(601)
  expect((await link.view()).httpStatus).toBe(404)
  expect([await walletAddress(player), await walletAddress(holder)]).toEqual([player.address, holder.address])
})

it('trusts no edited row: not the address, not which wallet a card is for', async () => {
  const player = await connect(await testEnv.player())
  const card = await player.confirm(testEnv.game().home)
  await openPage(player, card)
  await testEnv.sql`with card as (update quotes set own_address = null where player_id = ${player.id})
    update orders set in_own_wallet = false, bettor = ${player.heldAddress} where player_id = ${player.id}`
  await player.seeOn(card, 'changed by somebody else')
  expect(await testEnv.world.chain.balances(player.heldAddress)).toMatchObject({
    usdt: 100_000_000n,
    allowance: 0n,
  })

  const thief = new KeyWallet(testEnv.world).address
  const question = await signIn(player, new KeyWallet(testEnv.world))
  await testEnv.sql`update connect_links set address = ${thief} where user_id = ${player.id}`
  await player.tap('Use this wallet', question)
  expect(player.toast).toContain('nothing was changed')
  await testEnv.sql`update wallets set own_address = ${thief} where player_id = ${player.id}`
  expect((await player.say('/wallet')).text).toContain('changed by somebody else')
  await withOperatorTools(testEnv, undefined, (tools) => tools.repair(player.id))
  expect(await walletAddress(player)).toBe(player.address)
  expect(takeAlarms()).not.toEqual([])
})

it('is erased with money in the wallet but not with an open bet, and can be disconnected with one', async () => {
  const [alone, both, game] = [
    await connect(testEnv.visitor()),
    await connect(await testEnv.player()),
    testEnv.game(),
  ]
  await Promise.all([betOnPage(alone, game.away), betOnPage(both, game.home)])
  await testEnv.drain()
  await connect(alone)
  await testEnv.drain()
  expect((await erase(alone)).text).toContain('bet that is open')
  await both.say('/connect')
  expect((await both.tap('Disconnect')).text).toContain('still have approvals')
  expect((await both.tap('Disconnect anyway')).text).toContain(both.heldAddress)
  await game.settle('home')
  const claim = await both.tap('Claim', await both.see(/Bet #\d+ won/))
  await both.tap('Confirm claim')
  await (await openPage(both, claim)).finish()
  await both.seeOn(claim, 'Claimed: 9.25')

  expect((await erase(alone)).text).toContain('Your own wallet is as it was')
  expect((await backUp(testEnv)).join()).not.toContain(alone.address)
  expect((await connect(alone, { pol: '0' }, alone.wallet)).screen.text).toContain('100.00 USDT')
})

it('works in Spanish and from play mode, and says so when the page or real money is turned off', async () => {
  const spanish = await connect(testEnv.visitor({ languageCode: 'es' }))
  const { conditionId, outcomeId } = testEnv.game().home
  await spanish.say(`/start o_${conditionId}_${outcomeId}`)
  const card = await spanish.say('5')
  await spanish.tap(/Confirmar/)
  expect(await (await openPage(spanish, card)).finish()).toEqual(['Aprobar 5.20 USDT', 'Firmar la apuesta'])
  const player = await connect(await testEnv.visitor().joinForPoints())
  expect((await player.say('/start')).text).toMatch(/Real money.*100\.00 USDT/s)

  await testEnv.stopBots()
  await testEnv.startBot()
  const waiting = await player.confirm(testEnv.game().home)
  expect(labels(await player.seeOn(waiting, 'turned off the page'))).toEqual(['Cancel'])
  await player.tap('Cancel')
  expect(labels(await testEnv.visitor().say('/connect')).join()).not.toContain('own wallet')
  await testEnv.stopBots()
  await testEnv.startBot({ ...settings, REAL_MONEY: 'off' })
  expect(linkOn(await player.say('/connect'))).toBeUndefined()
})

async function confirmAllowance(player, amount) {
  await walletAddress(player)
  await player.tap('Allowance')
  const card = await player.say(amount, { expected: 'Confirm the allowance' })
  await player.tap('Confirm allowance')
  return { card, page: await openPage(player, card) }
}

it('reports the allowance that the player chose in their wallet, if they changed it there', async () => {
  const player = await connect(testEnv.visitor())
  const { card, page } = await confirmAllowance(player, '100')
  const send = player.wallet.send.bind(player.wallet)
  player.wallet.send = ({ to, data }) =>
    send({ to, data: data.slice(0, -8) + (50_000_000).toString(16).padStart(8, '0') })
  await page.press()
  expect((await player.seeOn(card, 'Allowance set')).text).toContain('50.00 USDT')
})

it("asks for the approval that a second card showed, so that it does not use up the first one's", async () => {
  const player = await connect(testEnv.visitor())
  await (await confirmAllowance(player, '25')).page.finish()
  await player.see('Allowance set')
  const cards = [
    await player.confirm(testEnv.game().home, '20'),
    await player.confirm(testEnv.game().home, '20'),
  ]
  expect(await (await openPage(player, cards[1])).finish()).toEqual(['Approve 40.20 USDT', 'Sign the bet'])
  await player.seeOn(cards[1], 'Bet placed')
  expect(await (await openPage(player, cards[0])).finish()).toEqual(['Sign the bet'])
  await player.seeOn(cards[0], 'Bet placed')
})

it('says once that cancelled singles are not sent, and lets the allowance be revoked meanwhile', async () => {
  const player = await connect(testEnv.visitor())
  for (const game of [testEnv.game(), testEnv.game()]) await player.pick(game.home)
  await player.tap('Bet as singles')
  const card = await player.say('5', { expected: 'Confirm your' })
  await player.tap('Confirm bet')
  const page = await openPage(player, card)
  await page.press()
  await page.handOut()
  await player.tap('Cancel', player.current(card))
  expect((await player.seeOn(card, 'Not sent')).text.match(/You cancelled/g)).toHaveLength(1)
  await walletAddress(player)
  await player.tap('Allowance')
  expect((await player.tap(/^Revoke$/)).text).toContain('Confirm the allowance')
})

it('names the held wallet when that lacks POL for a claim, and warns of a look-alike of the own one', async () => {
  const player = await testEnv.player()
  await player.win(testEnv.game())
  await testEnv.world.chain.rpc('anvil_setBalance', [player.address, '0x0'])
  await connect(player)
  expect((await player.say('/claim')).text).toMatch(new RegExp(`Not enough POL.*${player.heldAddress}`, 's'))
  await testEnv.world.fund({ address: player.heldAddress, pol: '1' })
  const twin = `${player.address.slice(0, 8)}${'1'.repeat(30)}${player.address.slice(-4)}`.toLowerCase()
  expect((await player.say(`/withdraw 5 ${twin}`)).text).toMatch(/I hold for you.*only resembles/s)
})

it('does not say after a restore that a transaction was never sent, while the wallet may have it open', async () => {
  const player = await connect(testEnv.visitor())
  const { card, page } = await confirmAllowance(player, '500')
  await testEnv.drain()
  const backup = await backUp(testEnv)
  const { request } = await page.handOut()
  await restoreFrom(testEnv, backup)
  await testEnv.startBot(settings)
  await resume(testEnv)
  await testEnv.world.skip(20)
  await testEnv.drain()
  await player.wallet.request(request)
  await player.seeOn(card, 'Allowance set')
  expect(player.everything.join()).not.toContain('not changed')
})

it('posts nothing that was waiting in a backup, and finds the bets that the backup lacks', async () => {
  const { player, card, page, signature } = await signedElsewhere()
  await testEnv.drain()
  const backup = await backUp(testEnv)
  const newcomer = await connect(testEnv.visitor())
  await betOnPage(newcomer, testEnv.game().away)
  await testEnv.drain()
  await restoreFrom(testEnv, backup)
  await testEnv.startBot(settings)
  await resume(testEnv)
  expect((await page.submit(signature)).problem).toContain('too late')
  await connect(newcomer, { pol: '0' }, newcomer.wallet)
  await testEnv.drain()
  expect((await newcomer.say('/bets', { expected: /bets/i })).text).toContain('1.58')
  await testEnv.world.skip(310)
  await player.seeOn(card, 'Not placed')
  expect(player.orders()).toEqual([])
})

it('keeps the wallet and its waiting card through a rotation of the master key', async () => {
  const { player, card, page, signature } = await signedElsewhere()
  await testEnv.stopBots()
  const MASTER_KEY = randomBytes(32).toString('hex')
  await rotate(testEnv, { MASTER_KEY, MASTER_KEY_OLD: testEnv.env.MASTER_KEY })
  await testEnv.startBot({ ...settings, MASTER_KEY, MASTER_KEY_OLD: testEnv.env.MASTER_KEY })
  await page.submit(signature)
  await player.seeOn(card, 'Bet placed')
  await testEnv.stopBots()
  testEnv.env.MASTER_KEY = MASTER_KEY
  await testEnv.startBot(settings)
  expect(await walletAddress(player)).toBe(player.address)
})
