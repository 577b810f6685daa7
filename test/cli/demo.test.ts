import { chromium } from 'playwright-core'
import { expect, it, onTestFinished } from 'vitest'
import { startTelegram } from '../../src/sandbox/telegram/telegram.js'
import { Chat } from '../harness/chat.js'
import { runCli } from '../harness/instance.js'
import { needProgram } from '../harness/programs.js'

function started(args, env = {}) {
  const run = runCli(args, env)
  onTestFinished(() => run.kill('SIGTERM'))
  return run
}

/** Starts the demo, and presses Start on its page in Chromium at phone size. */
async function openDemo(context, env) {
  const browserPath = needProgram(context, 'chromium', 'chromium-browser', 'google-chrome')
  const demo = started(['demo'], env)
  const [url] = await demo.printed(/http:\/\/127\.0\.0\.1:\d+/)
  const browser = await chromium.launch({ executablePath: browserPath })
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, hasTouch: true })
  const tap = (name) => page.getByRole('button', { name }).last().tap()
  const see = (text) => page.getByText(text).last().waitFor()
  const say = async (text) => {
    await page.getByLabel('Message', { exact: true }).fill(text)
    await page.keyboard.press('Enter')
  }
  await page.goto(url)
  await tap(/^Start$/)
  return { demo, page, tap, see, say }
}

it('plays the whole journey on the chat page, in Chromium at phone size', async (context) => {
  // A real operator's settings must not leak into the demo.
  const { demo, page, tap, see, say } = await openDemo(context, {
    DATABASE_URL: 'postgres://127.0.0.1:9/real',
    POLYGON_RPC_URL: 'http://127.0.0.1:9',
  })
  await tap('18 or over')
  await see('POL for network fees')
  await tap('Fund wallet')
  await see('100 USDT')
  for (const name of [
    /Sports/,
    /Football/,
    /Premier Division · England/,
    /Harbour City – Northgate/,
    /Harbour City 1\.85/,
    /^5 USDT/,
  ])
    await tap(name)
  await see('Confirm your bet')
  await tap('Confirm bet')
  await see('Bet placed')
  await tap('Finish a game')
  await tap(/^Win/)
  await tap('Claim 9.25 USDT')
  await tap('Confirm claim')
  await see('Claimed: 9.25 USDT')
  await say('/wallet')
  await see('104.25 USDT')

  await page.getByRole('tab', { name: 'League' }).tap()
  await see('Season 1 has started')
  await tap('Share my bets')
  await tap('OK')
  await tap('🎲 Play')
  await see('You start with')
  await say('300 on kingsmere')
  await see('Stake 300 points')
  await page.getByText('300 on kingsmere').tap()
  await say('100 on kingsmere')
  await see('Stake 100 points')
  await tap('Confirm play bet')
  await page
    .getByText(/Play money[\s\S]*Bet placed/)
    .last()
    .waitFor()
  await tap('Finish a game')
  await tap(/^Win/)
  await see(/paid \d+ points/)
  await page.getByRole('tab', { name: 'League' }).tap()
  await say('/season')
  await see('1 won of 1')

  await page.getByRole('tab', { name: 'Private' }).tap()
  /** Opens the signing page from the chat, and presses its buttons in turn. */
  async function onSigningPage(link, buttons, ending) {
    const [signing] = await Promise.all([page.context().waitForEvent('page'), tap(link)])
    for (const name of ['Play wallet', ...buttons]) await signing.getByRole('button', { name }).click()
    await signing.getByText(ending).waitFor()
    await signing.close()
  }
  await say('/connect')
  await onSigningPage('Connect a wallet', [], 'Signed in')
  await tap('Use this wallet')
  await see('whose key only you have')
  await say('5 on westhaven')
  await tap(/^Confirm bet/)
  await onSigningPage('Open to sign', [/^Approve/, /^Sign/], 'Bet placed')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390)
  expect(await demo.kill('SIGINT')).toBe(0)
}, 120_000)

it("marks every screen as play money when it runs on the operator's own bot", async () => {
  const telegram = await startTelegram()
  onTestFinished(telegram.stop)
  await started(['demo'], { BOT_TOKEN: telegram.token, TELEGRAM_API_ROOT: telegram.url }).ready()
  const chat = new Chat(telegram, telegram.user({ id: 7, firstName: 'Ana' }))
  await chat.say('/start')
  await chat.tap('18 or over')
  await chat.tap('Sports')
  expect(chat.everything).toHaveLength(4)
  for (const text of chat.everything) expect(text).toMatch(/^🧪 Play money/)
})

it('prints the sandbox as one line of JSON, and serves its control routes', async () => {
  const [line] = await started(['sandbox', '--json']).printed(/^.*\n$/)
  const { env, control } = JSON.parse(line)
  for (const [name, value] of Object.entries(env))
    if (!/_(TOKEN|KEY)$/.test(name)) expect(new URL(value).hostname).toBe('127.0.0.1')
  expect(await (await fetch(`${control}/bets`)).json()).toEqual([])
})

it('names a feed folder that is not there', async () => {
  const run = started(['sandbox', '--feed', 'no-such-folder'])
  expect(await run.exited).toBe(1)
  expect(run.output).toMatch(/^Cannot start the sandbox: .*no-such-folder/)
})
