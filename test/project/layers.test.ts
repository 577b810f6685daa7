import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, it } from 'vitest'

const FRONT_ENDS = ['bot', 'http', 'mcp']

/** Top to bottom, as in docs/architecture.md. Biome checks for circles. */
const ROWS = [
  ['cli'],
  ['app'],
  FRONT_ENDS,
  ['betting', 'play', 'funding', 'staking'],
  ['picks', 'wallet', 'inspect'],
  ['signer'],
  ['players'],
  ['clients'],
  ['chain', 'jobs'],
  ['db'],
  ['domain'],
]

/** The only files of `signer/` that others may import, and which folders may. */
const SIGNER_DOORS = {
  'signer/signer.js': /./,
  'signer/pasted-keys.js': /^(bot|cli|mcp)$/,
  'signer/master-keys.js': /^(app|cli)$/,
  'signer/operator.js': /^cli$/,
}

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '.')
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder))

function faultOf(file, specifier) {
  const from = folderOf(file)
  if (/^(grammy|@grammyjs)/.test(specifier)) return from === 'bot' ? undefined : 'only bot/ imports grammY'
  if (from === 'domain' && /^(node:(?!crypto)|drizzle|postgres|pino)/.test(specifier))
    return 'domain/ does no I/O'
  if (FRONT_ENDS.includes(from) && /^(drizzle|postgres)/.test(specifier)) return 'a front end writes no SQL'
  if (!specifier.startsWith('.')) return undefined
  const target = relative('.', join(dirname(file), specifier)).replaceAll('\\', '/')
  const to = folderOf(target)
  if (to === 'signer' && from !== 'signer' && !SIGNER_DOORS[target]?.test(from))
    return "past the signer's door"
  if (from === 'sandbox') return to === 'sandbox' ? undefined : 'sandbox/ imports none of the product'
  if (to === 'sandbox') return from === 'cli' ? undefined : 'only cli/ imports sandbox/'
  if (rowOf(from) === -1 || rowOf(to) === -1) return 'a folder with no row'
  if (to !== from && rowOf(to) === rowOf(from)) return 'an import within a row'
  return rowOf(to) < rowOf(from) ? 'an import that runs up' : undefined
}

it('has every import run down the layers', () => {
  const imports = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...readFileSync(join('src', file), 'utf8').matchAll(/(?:\bfrom |\bimport ?\(?)'([^']+)'/g)].map(
        ([, specifier]) => [file.replaceAll('\\', '/'), specifier],
      ),
    )
  expect(imports.length).toBeGreaterThan(500)
  expect(
    imports.flatMap(([file, specifier]) =>
      faultOf(file, specifier) ? [`${file} -> ${specifier}: ${faultOf(file, specifier)}`] : [],
    ),
  ).toEqual([])
})

it('turns a private key into an account only in the signer', () => {
  const handlers = readdirSync('src', { recursive: true }).filter(
    (file) =>
      file.endsWith('.ts') && /privateKeyTo|createDecipheriv/.test(readFileSync(join('src', file), 'utf8')),
  )
  expect([...new Set(handlers.map((file) => folderOf(file.replaceAll('\\', '/'))))]).toEqual(['signer'])
})

it.each([
  ['betting/place/quote.ts', '../../bot/ui/html.js'],
  ['db/migrate.ts', '../app/config.js'],
  ['chain/rpc.ts', '../clients/http-client.js'],
  ['chain/rpc.ts', '../jobs/worker.js'],
  ['play/ledger.ts', '../betting/bet-lists.js'],
  ['inspect/roles.ts', '../wallet/funds.js'],
  ['bot/telegram/setup.ts', '../../http/metrics.js'],
  ['stray.ts', './domain/odds.js'],
  ['http/server.ts', 'grammy/types'],
  ['bot/telegram/dialog.ts', 'drizzle-orm'],
  ['app/app.ts', '../sandbox/world.js'],
  ['sandbox/world.ts', '../domain/odds.js'],
  ['domain/odds.ts', 'node:fs'],
  ['wallet/gas.ts', '../signer/wallet-keys.js'],
  ['bot/telegram/inbox.ts', '../../signer/operator.js'],
])('would refuse %s importing %s', (file, specifier) => {
  expect(faultOf(file, specifier)).toBeDefined()
})
