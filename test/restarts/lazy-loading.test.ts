import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { pageSettings } from '../harness/own-wallet.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false })

/** Starts the built bot, and returns those of the patterns that match a module which it loaded. */
async function listLoaded(patterns, settings) {
  const folder = mkdtempSync(join(tmpdir(), 'sideline-loads-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'modules')
  const hook = `import { appendFileSync } from 'node:fs'
    export const load = (url, context, next) => (appendFileSync(${JSON.stringify(file)}, url + '\\n'), next(url, context))`
  const asUrl = (source) => `data:text/javascript,${encodeURIComponent(source)}`
  const register = `import { register } from 'node:module'; register(${JSON.stringify(asUrl(hook))})`
  const bot = await testEnv.spawn(settings, ['start'], ['--import', asUrl(register)]).ready()
  await bot.kill('SIGTERM')
  const loaded = readFileSync(file, 'utf8')
  return patterns.filter((pattern) => pattern.test(loaded))
}

it('loads none of the code of a feature that is off', async () => {
  const optional = [
    /features\/agents\/index/,
    /features\/connect\/handlers/,
    /features\/(bridge|swig|staking|polkadot)\/(index|handlers)/,
    /dist\/(funding\/(bridge|swig)|staking|mcp)\//,
    /clients\/(oneclick\/|swig\/swig|stakewise|subscan\/(subscan|requests|replies))/,
    /clients\/polymarket\//,
    /prom-client/,
  ]
  const off = Object.fromEntries(
    ['ONECLICK_API_KEY', 'SOLANA_RPC_URL', 'SUBSCAN_API_KEY', 'STAKEWISE_API_URL'].map((name) => [name, '']),
  )
  expect(await listLoaded(optional, off)).toEqual([])
  expect(await listLoaded(optional, { ...(await pageSettings()), PLAY_FEED: 'polymarket' })).toEqual(optional)
})

it('loads no wallet feature or worker in a bot for points', async () => {
  const forWallets = [
    ...'cashout claim convert fresh-wallet inspect own-wallet recover security withdraw'
      .split(' ')
      .map((name) => new RegExp(`features/${name}/(index|handlers)`)),
    // The wallet's screen is loaded, since /start can show it.
    /features\/wallet\/(index|call-handlers)/,
    /transaction-worker/,
    /claim-worker/,
    /cashout-worker/,
  ]
  expect(await listLoaded(forWallets, { REAL_MONEY: 'off' })).toEqual([])
  expect(await listLoaded(forWallets, {})).toEqual(forWallets)
})
