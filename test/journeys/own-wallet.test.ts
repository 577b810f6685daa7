import { hexToString } from 'viem'
import { parseSiweMessage } from 'viem/siwe'
import { describe, expect, it } from 'vitest'
import { labels } from '../harness/chat.js'
import {
  betOnPage,
  connect,
  KeyWallet,
  linkOn,
  openPage,
  PageVisit,
  pageSettings,
} from '../harness/own-wallet.js'
import { walletAddress } from '../harness/security.js'
import { useTestEnv } from '../harness/use-test-env.js'

const settings = await pageSettings()
const testEnv = useTestEnv({ env: settings })

describe.concurrent("a player's own wallet", () => {
  it('joins with no key, bets, wins and claims', async () => {
    const [player, wallet] = [testEnv.visitor(), new KeyWallet(testEnv.world)]
    await testEnv.world.fund({ address: wallet.address, usdt: '100', pol: '1' })
    await player.say('/start')
    expect(linkOn(await player.tap('Use my own wallet'))).toBeUndefined()
    const page = new PageVisit(linkOn(await player.tap(/18/)), wallet)
    const { request } = await page.handOut()
    expect(parseSiweMessage(hexToString(request.params[0]))).toMatchObject({
      domain: `127.0.0.1:${settings.PORT}`,
      address: wallet.address,
      chainId: 137,
      statement: expect.stringContaining(`Telegram user ${player.id}`),
    })
    expect((await page.submit(await new KeyWallet(testEnv.world).request(request))).problem).toContain(
      'another account',
    )
    await page.submit(await wallet.request(request))
    expect((await player.see('Is this your wallet?')).text).toContain(wallet.address)
    expect(await testEnv.sql`select from players where id = ${player.id}`).toHaveLength(0)
    expect((await player.tap('Use this wallet')).text).toContain('100.00 USDT')
    expect((await page.view()).httpStatus).toBe(404)
    Object.assign(player, { wallet, address: wallet.address })

    const game = testEnv.game()
    const card = await player.confirm(game.home, '10')
    const signing = await openPage(player, card)
    expect((await signing.view()).card).toContain(/Digest: \S+/.exec(card.text)[0])
    expect(await signing.finish()).toEqual(['Approve 10.20 USDT', 'Sign the bet'])
    expect(linkOn(await player.seeOn(card, 'Bet placed'))).toBeUndefined()
    await game.settle('home')
    await player.tap('Claim', await player.see(/Bet #\d+ won/))
    const claim = player.screen
    await player.tap('Confirm claim')
    expect(await (await openPage(player, claim)).finish()).toEqual(['Sign and send the claim'])
    await player.seeOn(claim, 'Claimed: 18.50 USDT')
    expect(await player.usdt()).toBe('108.5')
    expect((await player.say('/stats')).text).toContain('8.50')
    expect((await player.say('/withdraw 5')).text).toContain('I hold no key')
    expect(await testEnv.sql`select address, sealed_key from wallets where player_id = ${player.id}`).toEqual(
      [{ address: null, sealed_key: null }],
    )
    expect(player.all('left your wallet')).toEqual([])
  })

  it('saves the approval with a standing allowance, signs singles in turn, cashes out and revokes', async () => {
    const player = await connect(testEnv.visitor())
    async function onPage(confirm, ending) {
      const card = player.screen
      await player.tap(confirm)
      const pressed = await (await openPage(player, card)).finish()
      await player.seeOn(card, ending)
      return pressed
    }
    await player.tap('Allowance')
    await player.say('30', { expected: 'Confirm the allowance' })
    expect(await onPage('Confirm allowance', 'Allowance set')).toEqual(['Approve 30.00 USDT'])
    await player.pick(testEnv.game().home)
    await player.pick(testEnv.game().away)
    await player.tap('Bet as singles')
    await player.say('10', { expected: 'Confirm your' })
    expect(await onPage('Confirm bet', '2 bets placed')).toEqual(['Sign bet 1 of 2', 'Sign bet 2 of 2'])

    await player.say('/bets')
    await player.tap('1.85')
    await player.tap('Cash out')
    expect(await onPage('Confirm cash-out', 'Cashed out: 9.50')).toEqual([
      'Approve cash-outs',
      'Sign the cash-out',
    ])
    for (const revoke of [/^Revoke$/, 'Revoke the cash-out']) {
      await walletAddress(player)
      await player.tap('Allowance')
      await player.tap(revoke)
      expect(await onPage('Confirm allowance', 'Allowance set')).toEqual(['Sign and send the revocation'])
    }
    await walletAddress(player)
    expect(labels(await player.tap('Allowance')).join()).not.toContain('Revoke')
    expect(await player.usdt()).toBe('89.5')
  })

  it('stands beside the held wallet, and each keeps its own bets and money', async () => {
    const [player, game] = [await testEnv.player(), testEnv.game()]
    await player.bet(game.home, '10')
    const stale = await player.card(game.home)
    await connect(player, { usdt: '50', pol: '1' })
    expect(player.screen.text).toMatch(/50\.00 USDT.*I hold for you has 90\.00 USDT/s)
    await player.tap('Confirm bet', stale)
    expect(player.toast).toContain('out of date')
    await betOnPage(player, game.home, '20')
    await player.withdraw(`40 ${player.address}`)
    await game.settle('home')
    await Promise.all([player.see('pays 18.50'), player.see('pays 37.00')])

    await walletAddress(player)
    expect((await player.tap("Switch to the bot's wallet")).text).toContain(player.heldAddress)
    const first = await player.say('/claim')
    expect(first.text).toMatch(/18\.50 USDT.*next \/claim: 1/s)
    await player.tap('Confirm claim')
    await player.seeOn(first, 'Claimed: 18.50')
    const second = await player.say('/claim')
    expect(second.text).toContain(`For your own wallet, ${player.address}`)
    await player.tap('Confirm claim')
    await (await openPage(player, second)).finish()
    await player.seeOn(second, 'Claimed: 37.00')
    await player.bet(testEnv.game().home, '1')
    expect(await player.usdt()).toBe('107')
    expect((await testEnv.world.chain.balances(player.heldAddress)).usdt).toBe(67_500_000n)
  })
})
