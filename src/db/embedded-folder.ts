import { randomBytes } from 'node:crypto'
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import type { Logger } from 'pino'
import { explainFileError, SetupError } from '../domain/setup-error.js'
import { type Program, runIn } from './postgres-programs.js'

export const clusterIn = (dataDir: string): string => join(dataDir, 'postgres')

export const hasCluster = (dataDir: string): boolean => existsSync(clusterIn(dataDir))

const passwordFile = (dataDir: string): string => join(dataDir, 'postgres-password')

export const readPassword = (dataDir: string): string => readFileSync(passwordFile(dataDir), 'utf8').trim()

/** Explains a fault of the file system as one of DATA_DIR. */
export function dataDirError(error: unknown, dataDir: string): unknown {
  const sentence = explainFileError(error, dataDir)
  return sentence
    ? new SetupError(`${sentence} DATA_DIR says where the database and the master key are kept.`)
    : error
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/**
 * Each process builds a cluster aside and then renames it. So an interrupted first start leaves no half of one, and
 * of two first starts at once, one cluster wins whole.
 */
export async function createCluster(
  dataDir: string,
  log: Logger,
  onlyBundled: boolean = false,
): Promise<void> {
  const partial = `${clusterIn(dataDir)}.new-${process.pid}`
  mkdirSync(dataDir, { recursive: true, mode: 0o700 })
  removeAbandoned(dataDir)
  mkdirSync(partial, { mode: 0o700 })
  let last: Program | undefined
  try {
    const password = sharedPassword(dataDir, partial)
    // Name the encoding, or a machine with no LANG gets SQL_ASCII.
    last = runIn(partial, 'initdb', ['--username=sideline', '--encoding=UTF8', '--locale=C'], { onlyBundled })
    await finish(last, dataDir)
    writeFileSync(join(partial, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n')
    // Single-user mode takes the password on stdin, which keeps it out of the process list.
    const single = ['--single', '-c', 'exit_on_error=on', 'postgres']
    const input = `alter role sideline password '${password}'\n`
    last = runIn(partial, 'postgres', single, { input, onlyBundled })
    await finish(last, dataDir)
    renameSync(partial, clusterIn(dataDir))
  } catch (error) {
    rmSync(partial, { recursive: true, force: true })
    if (hasCluster(dataDir)) return
    if (!last || last.isBundled) throw error
    log.warn({ err: error }, 'the installed Postgres could not make a database, so the bundled one is tried')
    await createCluster(dataDir, log, true)
  }
}

function removeAbandoned(dataDir: string): void {
  for (const name of readdirSync(dataDir)) {
    const match = /^postgres\.new(?:-(\d+))?$/.exec(name)
    const maker = Number(match?.[1])
    if (match && (!maker || maker === process.pid || !isAlive(maker)))
      rmSync(join(dataDir, name), { recursive: true, force: true })
  }
}

/** The password of whichever process wrote one first. A link appears whole, and never replaces a file. */
function sharedPassword(dataDir: string, scratch: string): string {
  const draft = join(scratch, 'password')
  writeFileSync(draft, `${randomBytes(24).toString('hex')}\n`, { mode: 0o600, flush: true })
  try {
    linkSync(draft, passwordFile(dataDir))
  } catch {
    // It is there already, or this file system has no links.
    if (!existsSync(passwordFile(dataDir))) renameSync(draft, passwordFile(dataDir))
  }
  rmSync(draft, { force: true })
  return readPassword(dataDir)
}

async function finish(program: Program, dataDir: string): Promise<void> {
  const output = await program.ended
  if (program.child.exitCode !== 0)
    throw new SetupError(
      `Cannot create the embedded database in ${dataDir}. Check the disk, or set DATA_DIR to another folder. Postgres said: ${output}`,
    )
}
