import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { pageSettings } from '../harness/own-wallet.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

/** Runs the built bot during `use`, and returns those of the patterns that match a module or file of words that it loaded. */
async function listLoaded(patterns, settings, use) {
  const folder = mkdtempSync(join(tmpdir(), 'sideline-loads-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = JSON.stringify(join(folder, 'loaded'))
  const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`
  const hook = `import { appendFileSync } from 'node:fs'
    export const load = (url, context, next) => (appendFileSync(${file}, url + '\\n'), next(url, context))`
  const preload = `import fs from 'node:fs'
    import { register, syncBuiltinESMExports } from 'node:module'
    register(${JSON.stringify(asUrl(hook))})
    const { readFileSync } = fs
    fs.readFileSync = (path, ...rest) => {
      if (String(path).endsWith('.ftl')) fs.appendFileSync(${file}, path + '\\n')
      return readFileSync(path, ...rest)
    }
    syncBuiltinESMExports()`
  const bot = await testEnv.spawn(settings, ['start'], ['--import', asUrl(preload)]).ready()
  await use?.()
  await bot.kill('SIGTERM')
  const loaded = readFileSync(JSON.parse(file), 'utf8')
  return patterns.filter((pattern) => pattern.test(loaded))
}

/** Each feature's words, and all its code but `actions.js`, which only names the buttons that lead to it. */
const filesOf = (names) =>
  names
    .split(' ')
    .flatMap((name) => [
      new RegExp(`features/${name}/(?!actions)[\\w-]+\\.js`),
      new RegExp(`features/${name}/en\\.ftl`),
    ])

async function lookAround(player, commands) {
  for (const command of commands.split(' ')) await player.say(command)
}

// This comes first, since a bot that has ever made a wallet keeps the features for wallets.
it('loads no feature or worker for wallets in a bot for points', async () => {
  const forWallets = [
    ...filesOf(
      'cashout claim convert fresh-wallet inspect own-wallet polkadot real-money recover security signing-page wallet withdraw',
    ),
    /(transaction|claim|cashout)-worker/,
    /graphql-request/,
  ]
  async function play() {
    const player = await testEnv.visitor().joinForPoints()
    await player.pick(testEnv.game().home)
    await player.playBet('10')
    await lookAround(player, '/start /bets /points /stats /limits /settings /help /agent /privacy')
    await player.tap('Erase my account')
    await player.see(/Erase your/)
  }
  expect(await listLoaded(forWallets, { ...(await pageSettings()), REAL_MONEY: 'off' }, play)).toEqual([])
  expect(await listLoaded(forWallets, {}, () => testEnv.passes(testEnv.index, /./, 1))).toEqual(forWallets)
})

it('loads no feature whose settings are absent', async () => {
  const optional = [
    ...filesOf('agents bridge connect polkadot staking swig'),
    /dist\/(funding\/(bridge|swig)|staking|mcp)\//,
    /clients\/(oneclick\/|swig\/swig|stakewise|subscan\/(subscan|requests|replies))/,
    /clients\/polymarket\//,
    /prom-client/,
  ]
  const off = Object.fromEntries(
    ['ONECLICK_API_KEY', 'SOLANA_RPC_URL', 'SUBSCAN_API_KEY', 'STAKEWISE_API_URL'].map((name) => [name, '']),
  )
  async function bet() {
    const player = await testEnv.player()
    await player.bet(testEnv.game().home)
    await lookAround(player, '/start /wallet /deposit /bets /claim /inspect /settings /help')
  }
  expect(await listLoaded(optional, off, bet)).toEqual([])
  const on = { ...(await pageSettings()), ...testEnv.sandbox.networks.env, PLAY_FEED: 'polymarket' }
  expect(await listLoaded(optional, on)).toEqual(optional)
})
