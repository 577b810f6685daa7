import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, it } from 'vitest'
import { readConfig, settingsSchema } from '../../src/app/config.js'
import { readEnv } from '../../src/app/env-file.js'
import { runCli } from '../harness/instance.js'

const folder = mkdtempSync(join(tmpdir(), 'sideline-env-'))
afterAll(() => rmSync(folder, { recursive: true }))

it('reports every bad setting at once, by name and without its value', async () => {
  const bad = {
    MASTER_KEY: 'hunter2',
    POLYGON_RPC_URL: 'hunter2.example',
    PORT: 'hunter2',
    MAX_RELAYER_FEE: '1,000',
    WEBHOOK_URL: 'http://127.0.0.1/hunter2',
  }
  const run = runCli(['start'], bad, { cwd: folder })
  expect(await run.exited).toBe(1)
  expect(
    run.output
      .match(/^ {2}\w+/gm)
      .map((name) => name.trim())
      .sort(),
  ).toEqual(['BOT_TOKEN', 'MASTER_KEY', 'MAX_RELAYER_FEE', 'POLYGON_RPC_URL', 'PORT', 'WEBHOOK_SECRET'])
  expect(run.output).not.toContain('hunter2')
})

const TEXT =
  'BOT_TOKEN = "1:abc" \r\n# a comment\r\n  ORDER_SOURCE=\'Direct\'\r\nMAX_RELAYER_FEE=0,25\r\nDATABASE_URL=\r\nPORT=1\r\n'

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('reads a .env saved on Windows as %s, under the environment', (_name, bytes) => {
  const file = join(folder, 'saved.env')
  writeFileSync(file, bytes)
  const config = readConfig(readEnv({ PORT: '2' }, file))
  expect(config).toMatchObject({
    BOT_TOKEN: '1:abc',
    ORDER_SOURCE: 'direct',
    MAX_RELAYER_FEE: 250_000n,
    PORT: 2,
  })
  expect(config.DATABASE_URL).toBeUndefined()
})

it('lists every setting in .env.example, with its true default', () => {
  const entries = [...readFileSync('.env.example', 'utf8').matchAll(/^(?:# )?([A-Z_]+)=(.*)$/gm)].map(
    ([, name, value]) => [name, value],
  )
  expect(entries.map(([name]) => name).sort()).toEqual(Object.keys(settingsSchema.shape).sort())
  expect(readConfig(Object.fromEntries(entries))).toEqual(readConfig({}))
})
