import { expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ games: undefined })

it('takes a newcomer from /start to a claimed win', async () => {
  const ana = testEnv.visitor()
  const welcome = await ana.say('/start')
  expect(welcome.text).toMatch(/holds its key.*18 or over.*allowed to bet where you live/s)
  expect(await testEnv.sql`select 1 from wallets`).toHaveLength(0)

  const wallet = await ana.tap('18 or over')
  ana.address = wallet.buttons[0][0].copy_text.text
  expect(wallet.text).toContain(ana.address)
  expect(wallet.text).toContain('only on the Polygon network')
  expect(wallet.file.kind).toBe('photo')
  await testEnv.world.fund({ address: ana.address, usdt: '20', pol: '0.5' })
  testEnv.rpc.reset()
  expect((await ana.say('/wallet', { expected: 'Your wallet' })).text).toMatch(/20\.00 USDT\n0\.50 POL/)
  expect(testEnv.rpc.seen(new RegExp(ana.address.slice(2), 'i'))).toHaveLength(1)

  const sports = await ana.say('/sports', { expected: 'Choose a sport' })
  await ana.tap('Football')
  await ana.tap('Premier Division · England')
  const game = await ana.tap('Harbour City – Northgate')
  expect(game.id).toBe(sports.id)
  expect(game.entities).toContainEqual(expect.objectContaining({ type: 'date_time' }))
  expect(labels(game).slice(0, 3)).toEqual(['Harbour City 1.85', 'Draw 3.60', 'Northgate 4.20'])

  await ana.tap('Harbour City 1.85')
  const card = await ana.tap(/^5 USDT/)
  expect(card.text).toContain('Match Result: Harbour City')
  expect(card.text).toContain('Odds 1.85, lowest accepted 1.83 (2% slippage)')
  expect(card.text).toContain('Stake 5.00 USDT, fee 0.00\nReturns 9.25 USDT if it wins')
  expect(card.text).toContain("First approves 5.20 USDT for Azuro's relayer")
  expect(card.entities).toContainEqual(expect.objectContaining({ type: 'expandable_blockquote' }))
  expect(ana.orders()).toEqual([])

  await ana.tap('Confirm bet')
  const receipt = await ana.seeOn(card, 'Bet placed')
  expect(receipt.entities.find(({ url }) => url).url).toMatch(
    /^https:\/\/polygonscan\.com\/tx\/0x[0-9a-f]{64}$/,
  )
  expect(await testEnv.world.chain.balances(ana.address)).toMatchObject({
    usdt: 15_000_000n,
    allowance: 200_000n,
  })
  expect((await ana.say('/bets')).text).toMatch(/is open.*Harbour City.*returns 9\.25 USDT/s)

  const [{ gameId }] = await testEnv.world.openGames()
  await testEnv.world.finishGame(gameId, 'win')
  await ana.tap('Claim', await ana.see(/won.*pays 9\.25 USDT/s))
  expect(ana.screen.text).toMatch(
    /Pays 9\.25 USDT.*Source: Pinwin.*to: 0x0FA7FB54.*function: withdrawPayouts/s,
  )
  await ana.seeOn(await ana.tap('Confirm claim'), 'Claimed: 9.25 USDT')
  expect(await ana.usdt()).toBe('24.25')
  expect((await ana.say('/bets')).text).toMatch(/won.*paid 9\.25 USDT/s)
})

it('makes no wallet for someone who has not passed the age check', async () => {
  const kim = testEnv.visitor()
  for (const text of ['/wallet', '/sports', '5']) expect((await kim.say(text)).text).toContain('Welcome')
  expect((await kim.tap('No')).text).toContain('no wallet was made')
  expect((await kim.say('/privacy')).text).toContain('What Sideline stores')
  expect(await testEnv.sql`select 1 from players where id = ${kim.id}`).toHaveLength(0)
})

it('keeps one wallet however often the age check is tapped', async () => {
  const ben = testEnv.visitor()
  const welcome = await ben.say('/start')
  const first = await ben.tap('18 or over', welcome)
  expect((await ben.tap('18 or over', welcome)).text).toBe(first.text)
})

it('carries a deep link through the age check', async () => {
  const { gameId, title } = testEnv.world.catalogue.games().find(({ state }) => state === 'Prematch')
  const eva = testEnv.visitor()
  await eva.say(`/start g_${gameId}`)
  expect((await eva.tap('18 or over')).text).toContain(title.split(' - ')[0])
})
