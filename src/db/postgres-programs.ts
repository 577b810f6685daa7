import { type ChildProcess, spawn } from 'node:child_process'
import { chownSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { bundledPostgres, listTree } from './bundled-postgres.js'
import { findInstalledPostgres } from './installed-postgres.js'

/** Postgres refuses to run as root, so under root it runs as `nobody`. */
const NOBODY = 65534

export interface Program {
  child: ChildProcess
  /** False if it is the machine's own Postgres. */
  isBundled: boolean
  /** Resolves with the last of what it wrote to stderr, and the signal that killed it, if one did. */
  ended: Promise<string>
}

/** Runs one of Postgres's programs on a cluster's folder. The machine's own Postgres is preferred to the bundled one. */
export function runIn(
  cluster: string,
  program: 'initdb' | 'postgres',
  args: string[],
  { input = '', onlyBundled = false } = {},
): Program {
  const asRoot = process.getuid?.() === 0
  if (asRoot && statSync(cluster).uid !== NOBODY) {
    for (const path of listTree(cluster)) chownSync(path, NOBODY, NOBODY)
  }
  const user = asRoot ? { uid: NOBODY, gid: NOBODY } : {}
  const installed = onlyBundled ? undefined : findInstalledPostgres(user)
  const child = spawn(join(installed ?? bundledPostgres(asRoot), program), args, {
    cwd: cluster,
    // `nobody` may be unable to walk down to the folder, as under /root, but can use it once it is standing in it.
    env: { PGDATA: asRoot && process.platform === 'linux' ? '/proc/self/cwd' : cluster, LC_ALL: 'C' },
    stdio: ['pipe', 'ignore', 'pipe'],
    // Ctrl-C must reach only the bot, which stops Postgres after its own work has drained.
    detached: true,
    ...user,
  })
  child.stdin.on('error', () => {}).end(input)
  let output = ''
  child.stderr.on('data', (chunk) => {
    output = `${output}${chunk}`.slice(-600)
  })
  const ended = new Promise<string>((resolve) => {
    child
      .on('error', (error) => resolve(error.message))
      .on('close', (_code, signal) => resolve(`${output}${signal ? ` Killed by ${signal}.` : ''}`.trim()))
  })
  return { child, isBundled: installed === undefined, ended }
}

export function hasEnded({ child }: Program): boolean {
  return child.exitCode !== null || child.signalCode !== null
}
