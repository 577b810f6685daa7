// Installs the package outside the checkout, from `npm pack` or with --git from the repository, and bets in its demo.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { startTelegram } from '../../src/sandbox/telegram/telegram.js'
import { Chat } from '../harness/chat.js'
import { runCli } from '../harness/instance.js'

const folder = mkdtempSync(join(tmpdir(), 'sideline-installed-'))
const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

function source() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(process.cwd())}`
  return join(folder, npm('.', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1))
}

const telegram = await startTelegram()
let demo
try {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  npm(folder, 'install', '--loglevel=error', '--prefer-offline', source())
  const bin = join(folder, 'node_modules', '.bin', 'sideline')
  demo = runCli(
    ['demo'],
    // With no Postgres on PATH, the package must bring its own.
    { BOT_TOKEN: telegram.token, TELEGRAM_API_ROOT: telegram.url, PATH: '' },
    { cwd: folder, bin },
  )
  const [control] = await demo.printed(/http:\/\/127\.0\.0\.1:\d+/)

  const chat = new Chat(telegram, telegram.user({ id: 7, firstName: 'Ana' }))
  await chat.say('/start')
  const address = (await chat.tap('18 or over')).buttons[0][0].copy_text.text
  const body = JSON.stringify({ address, usdt: '10', pol: '1' })
  await fetch(`${control}/fund`, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  for (const label of ['Home', 'Harbour City', 'Harbour City 1.85', /^5 USDT/, 'Confirm bet'])
    await chat.tap(label)
  await chat.see('Bet placed')
  const bets = await (await fetch(`${control}/bets`)).json()
  if (bets.length !== 1 || bets[0].bettor !== address)
    throw new Error(`The chain has these bets: ${JSON.stringify(bets)}`)
  console.log('The installed demo placed a bet.')
} finally {
  await demo?.kill('SIGTERM')
  await telegram.stop()
  rmSync(folder, { recursive: true, force: true })
}
