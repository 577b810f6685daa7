import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, it } from 'vitest'

/** Top to bottom. Files directly under src/ are the second row. Biome checks for circles. */
const ROWS = [
  ['cli'],
  ['.'],
  ['bot', 'http'],
  ['betting'],
  ['wallet', 'players'],
  ['azuro', 'chain', 'clients', 'db'],
  ['domain'],
]

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '.')
const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder))

function faultOf(file, specifier) {
  const from = folderOf(file)
  if (/^(grammy|@grammyjs)/.test(specifier)) return from === 'bot' ? undefined : 'only bot/ imports grammY'
  if (from === 'domain' && /^(node:(?!crypto)|drizzle|postgres|pino)/.test(specifier))
    return 'domain/ does no I/O'
  if (!specifier.startsWith('.')) return undefined
  const to = folderOf(relative('.', join(dirname(file), specifier)))
  if (from === 'sandbox') return to === 'sandbox' ? undefined : 'sandbox/ imports none of the product'
  if (to === 'sandbox') return from === 'cli' ? undefined : 'only cli/ imports sandbox/'
  if (rowOf(from) === -1 || rowOf(to) === -1) return 'a folder with no row'
  return rowOf(to) < rowOf(from) ? 'an import that runs up' : undefined
}

it('has every import run down the layers or along one', () => {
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

it.each([
  ['betting/quote.ts', '../bot/html.js'],
  ['db/jobs.ts', '../config.js'],
  ['http/server.ts', 'grammy/types'],
  ['app.ts', './sandbox/world.js'],
  ['sandbox/world.ts', '../domain/odds.js'],
  ['domain/odds.ts', 'node:fs'],
])('would refuse %s importing %s', (file, specifier) => {
  expect(faultOf(file, specifier)).toBeDefined()
})
