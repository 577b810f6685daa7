import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream, createWriteStream, existsSync, renameSync, rmSync } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { createGunzip, createGzip } from 'node:zlib'
import { markRestored } from '../betting/restore/mark-restored.js'
import { dump, load } from '../db/backup.js'
import { migrateDatabase } from '../db/migrate.js'
import { SetupError } from '../domain/setup-error.js'
import { withDatabase } from './with-database.js'

export function backup(file: string): Promise<void> {
  if (existsSync(file)) throw new SetupError(`${file} exists already. Give a new file's name.`)
  return withDatabase(
    async ({ db }) => {
      // The file is renamed once it is whole, so that a file under the real name can always be trusted.
      const partial = `${file}.partial`
      const out = createWriteStream(partial, { mode: 0o600, flush: true })
      await once(out, 'open').catch((error) => {
        throw new SetupError(
          `Cannot write ${file} (${error.code}). Give a file in a folder that you can write to.`,
        )
      })
      const gzip = createGzip()
      const written = createHash('sha256')
      const write = (line: string): Promise<void> => {
        written.update(`${line}\n`)
        return new Promise((resolve) => gzip.write(`${line}\n`, () => resolve()))
      }
      try {
        await Promise.all([pipeline(gzip, out), dump(db, write).then(() => gzip.end())])
        if ((await hashLines(partial).catch(() => undefined)) !== written.digest('hex'))
          throw new SetupError(
            `${file} did not read back as it was written, so it was not kept. Check the disk, and try again.`,
          )
        renameSync(partial, file)
      } finally {
        rmSync(partial, { force: true })
      }
      console.log(`Wrote ${file}, and read it back. It opens only with the master key, which is not in it.`)
    },
    { migrate: false },
  )
}

/** Reads a backup as a restore would. Throws if a table's rows are not one JSON array on one line. */
async function hashLines(file: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const line of readLines(file)) {
    hash.update(`${line}\n`)
    if (line.includes('\t')) JSON.parse(line.slice(line.indexOf('\t')))
  }
  return hash.digest('hex')
}

export function restore(file: string): Promise<void> {
  if (!existsSync(file))
    throw new SetupError(`There is no file ${file}. Give one that "sideline backup" wrote.`)
  return withDatabase(
    async ({ db, url, log }) => {
      await load(db, readLines(file), (tx) => markRestored(tx, Date.now()))
      await migrateDatabase(url, log)
      console.log(
        `Restored ${file}. Start the bot with the master key that it had.\nNew bets are paused, because limits and exclusions set after the backup are missing. Players are told so. Run "sideline resume" once they have had time to set them again.`,
      )
    },
    { create: true, migrate: false },
  )
}

/** Lines are split by hand, since `readline` on Node 24 and later also ends a line at U+2028, which a row may hold. */
async function* readLines(file: string): AsyncGenerator<string> {
  const input = createGunzip()
  pipeline(createReadStream(file), input).catch(() => {})
  try {
    let rest = ''
    for await (const chunk of input.setEncoding('utf8')) {
      const lines: string[] = chunk.split('\n')
      lines[0] = rest + lines[0]
      rest = lines.pop() ?? ''
      yield* lines
    }
    if (rest) yield rest
  } catch {
    throw new SetupError(`${file} is damaged, or is not from "sideline backup". Nothing was restored.`)
  }
}
