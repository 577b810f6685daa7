import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { installWallet } from '../harness/browser-wallet.js'
import { market, plainGames } from '../harness/games.js'
import { connect, KeyWallet, linkOn, openPage, pageSettings } from '../harness/own-wallet.js'
import { needProgram } from '../harness/programs.js'
import { useTestEnv } from '../harness/use-test-env.js'

const HOSTILE = '<img src=x onerror=alert(1)>'
const settings = await pageSettings()
const testEnv = useTestEnv({
  env: settings,
  otherNetworks: true,
  games: [
    ...plainGames(5),
    {
      teams: [HOSTILE, 'Zebras</b><script>'],
      startsIn: 86_400,
      markets: [market('Winner', [HOSTILE, '2'], ['Zebras', '2'])],
    },
  ],
})

const VULTISIG = { name: 'Vultisig', rdns: 'me.vultisig' }
const REFUSAL = { code: 4001, message: 'User rejected the request.' }

/** Chromium at phone size. It also checks that the page breaks no rule of its CSP and asks nobody else for anything. */
async function openPhone(test, options = {}) {
  const executablePath = needProgram(test, 'chromium', 'chromium-browser', 'google-chrome')
  const browser = await chromium.launch({ executablePath })
  const context = await browser.newContext({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    ...options,
  })
  const page = await context.newPage()
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => /Content.Security/i.test(message.text()) && faults.push(message.text()))
  page.on('request', (request) => {
    const { origin, pathname, search } = new URL(request.url())
    const sent = pathname + search + (request.headers().referer ?? '')
    if (origin !== settings.PUBLIC_URL || /[0-9a-f]{20}/.test(sent)) faults.push(request.url())
  })
  onTestFinished(async () => {
    await browser.close()
    expect(faults).toEqual([])
  })
  return {
    context,
    page,
    tap: (name) => page.getByRole('button', { name }).tap(),
    see: (text) => page.getByText(text).first().waitFor(),
  }
}

it('connects and bets with a wallet that announces itself as Vultisig does, beside another', async (test) => {
  const { context, page, tap, see } = await openPhone(test)
  const [player, wallet, other] = [
    testEnv.visitor(),
    new KeyWallet(testEnv.world),
    new KeyWallet(testEnv.world),
  ]
  wallet.chainId = '0x1'
  await installWallet(context, other, { name: 'MetaMask', rdns: 'io.metamask' }, { isMetaMask: true })
  await installWallet(context, wallet, VULTISIG, { isMetaMask: true })
  await testEnv.world.fund({ address: wallet.address, usdt: '100', pol: '1' })
  await player.say('/connect')
  await page.goto(linkOn(await player.tap(/18/)))
  await see('Choose your wallet')
  expect(await page.getByRole('button').allTextContents()).toEqual(['MetaMask', 'Vultisig'])
  expect(wallet.asked).toEqual([])
  await tap('Vultisig')
  await see('Go back to the chat')
  await player.tap('Use this wallet', await player.see(wallet.address))

  const { gameId } = testEnv.world.catalogue.games().find(({ title }) => title.includes('Zebras'))
  const [{ conditionId, outcomes }] = testEnv.world.catalogue.conditions(gameId)
  const card = await player.confirm({ conditionId, outcomeId: outcomes[0].outcomeId })
  await page.goto((await openPage(player, card)).url.href)
  await see(`Winner: ${HOSTILE}`)
  await see('Stake 5.00 USDT')
  await page.getByText('What you are signing').tap()
  await see(/Digest: \S+/.exec(card.text)[0])
  expect(await page.locator('main img, main script').count()).toBe(0)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)

  await tap('MetaMask')
  await see('on another account')
  await player.seeOn(card, 'on another account')
  await tap('Vultisig')
  await tap(/^Approve 5.20 USDT/)
  await tap(/^Sign the bet/)
  await see('Bet placed')
  await player.seeOn(card, 'Bet placed')
  expect([wallet.chainId, other.asked]).toEqual(['0x89', ['eth_requestAccounts']])
})

it('puts each trouble with a wallet into words, on the page and in the chat, and lets the player go on', async (test) => {
  const { context, page, tap, see } = await openPhone(test)
  const player = await connect(testEnv.visitor())
  const { wallet } = player
  await installWallet(context, wallet)
  const card = await player.confirm(testEnv.game().home)
  const { href } = (await openPage(player, card)).url
  await page.goto(href)
  async function meet(faults, button, words) {
    wallet.faults = faults
    await tap(button)
    await see(words)
    await player.seeOn(card, words)
    wallet.faults = {}
  }
  await meet({ eth_requestAccounts: REFUSAL }, 'Browser wallet', 'You refused it')
  wallet.chainId = '0x38'
  await meet({ wallet_switchEthereumChain: { code: 4902 } }, 'Browser wallet', 'wrong network')
  await tap('Browser wallet')
  await page.getByRole('button', { name: /^Approve/ }).waitFor()
  await meet(
    { eth_sendTransaction: { code: -32000, message: 'insufficient funds for gas' } },
    /^Approve/,
    'too little POL',
  )
  await meet(
    { eth_sendTransaction: { code: -32603, message: 'Internal error' } },
    /^Approve/,
    'could not do it',
  )
  await tap(/^Approve/)
  await meet({ eth_signTypedData_v4: REFUSAL }, /^Sign/, 'You refused it')
  await page.goto('about:blank')
  await player.seeOn(card, 'page was closed')

  await page.goto(href)
  await tap('Browser wallet')
  let dropped = 0
  await page.route('**/sign', (route) =>
    route.request().postData()?.includes('"signed"') && dropped++ === 0 ? route.abort() : route.continue(),
  )
  await tap(/^Sign/)
  await see('Bet placed')
  expect([dropped, (await player.betsOnChain()).length]).toEqual([2, 1])
})

it("offers the wallets' own links where there is none, and speaks Spanish", async (test) => {
  const { page, see } = await openPhone(test, { locale: 'es-ES' })
  const player = testEnv.visitor({ languageCode: 'es' })
  await player.say('/connect')
  const url = linkOn(await player.tap(/18/))
  await page.goto(url)
  await see('Este navegador no tiene cartera')
  expect(await page.getByRole('link').evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    `https://metamask.app.link/dapp/${url.replace('http://', '')}`,
    `https://link.trustwallet.com/open_url?coin_id=60&url=${encodeURIComponent(url)}`,
  ])
  await page.goto(`${url}0`)
  await see('Este enlace ha caducado')
  await page.goto(url.split('#')[0])
  await see('Falta parte del enlace')
})

it('has the wallet switch to Ethereum for a stake, and says so if it will not', async (test) => {
  const { context, page, tap, see } = await openPhone(test)
  const player = await connect(testEnv.visitor())
  const { wallet } = player
  wallet.ethereum = testEnv.sandbox.networks.ethereum
  await wallet.ethereum.fund(wallet.address, { coin: '1' })
  await installWallet(context, wallet, VULTISIG)
  await player.tap('Genesis vault', await player.say('/staking'))
  await player.tap('Stake')
  const card = await player.say('0.5', { expected: 'Confirm your stake' })
  await player.tap('Confirm staking')
  await page.goto((await openPage(player, card)).url.href)
  wallet.faults.wallet_switchEthereumChain = REFUSAL
  await tap('Vultisig')
  await see('add Ethereum (chain 1)')
  wallet.faults = {}
  await tap('Vultisig')
  await tap('Sign and send on Ethereum')
  await see('Nothing more is needed here')
  await player.seeOn(card, '✅ Staked')
  expect(wallet.asked.filter((method) => method === 'eth_sendTransaction')).toHaveLength(1)
})
