import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import postgres from 'postgres'
import { SetupError } from '../domain/setup-error.js'
import { type Program, runIn } from './postgres-programs.js'

const START_TIMEOUT_MS = 60_000

export interface EmbeddedPostgres {
  url: string
  stop(): Promise<void>
}

interface Running {
  url: string
  pid: number
  /** Connections other than the one that asked. */
  clients: number
}

const clusterIn = (dataDir: string): string => join(dataDir, 'postgres')
const passwordFile = (dataDir: string): string => join(dataDir, 'postgres-password')

function urlOf(dataDir: string, port: number): string {
  return `postgres://sideline:${readFileSync(passwordFile(dataDir), 'utf8').trim()}@127.0.0.1:${port}/postgres`
}

/** Runs a Postgres server of our own in `dataDir`, on a free loopback port, and restarts it if it dies. */
export async function startEmbedded(dataDir: string, log: Logger): Promise<EmbeddedPostgres> {
  const cluster = clusterIn(dataDir)
  if (!existsSync(cluster)) await createCluster(dataDir)
  await stopOrphan(dataDir)

  const port = await freePort()
  const url = urlOf(dataDir, port)
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'log_min_error_statement=panic',
  ]
  const launch = (): Program =>
    runIn(
      cluster,
      'postgres',
      settings.flatMap((setting) => ['-c', setting]),
    )
  let server = launch()
  let stopping = false
  const stop = async (): Promise<void> => {
    stopping = true
    // SIGINT is Postgres's fast shutdown.
    server.child.kill('SIGINT')
    await server.ended
  }

  const deadline = Date.now() + START_TIMEOUT_MS
  while ((await countClients(url)) === undefined) {
    if (server.child.exitCode !== null || Date.now() > deadline) {
      await stop()
      throw new SetupError(`The embedded database in ${cluster} did not start: ${await server.ended}`)
    }
    await sleep(25)
  }

  void (async () => {
    while (!stopping) {
      const output = await server.ended
      if (stopping) return
      log.error({ output }, 'the embedded database stopped and is being restarted')
      await sleep(500)
      if (!stopping) server = launch()
    }
  })()
  return { url, stop }
}

/** The server that is running in this folder. That it takes our password proves that the pid file is its own. */
export async function findEmbedded(dataDir: string): Promise<Running | undefined> {
  const pidFile = join(clusterIn(dataDir), 'postmaster.pid')
  if (!existsSync(pidFile)) return undefined
  const [pid, , , port] = readFileSync(pidFile, 'utf8').split('\n').map(Number)
  if (!pid || !port) return undefined
  const url = urlOf(dataDir, port)
  const clients = await countClients(url)
  return clients === undefined ? undefined : { url, pid, clients }
}

/** A server outlives a bot that was killed, and would keep the next one from starting. */
async function stopOrphan(dataDir: string): Promise<void> {
  let running = await findEmbedded(dataDir)
  // The killed bot's connections take a moment to close.
  for (let tries = 0; running?.clients && tries < 20; tries++) {
    await sleep(100)
    running = await findEmbedded(dataDir)
  }
  if (!running) return
  if (running.clients > 0) {
    throw new SetupError(
      `Another process is using the database in ${dataDir}. Stop it, or give this one its own DATA_DIR. To run several instances, set DATABASE_URL.`,
    )
  }
  process.kill(running.pid, 'SIGINT')
  const deadline = Date.now() + START_TIMEOUT_MS
  while (existsSync(join(clusterIn(dataDir), 'postmaster.pid')) && Date.now() < deadline) await sleep(25)
}

async function createCluster(dataDir: string): Promise<void> {
  // Built aside and then renamed, so that an interrupted first start leaves no half of a cluster.
  const partial = `${clusterIn(dataDir)}.new`
  rmSync(partial, { recursive: true, force: true })
  mkdirSync(partial, { recursive: true, mode: 0o700 })
  const password = randomBytes(24).toString('hex')
  writeFileSync(passwordFile(dataDir), `${password}\n`, { mode: 0o600, flush: true })

  // Without the encoding, a machine with no LANG gets SQL_ASCII.
  const created = ['--username=sideline', '--encoding=UTF8', '--locale=C']
  await finish(runIn(partial, 'initdb', created), dataDir)
  writeFileSync(join(partial, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n')
  // Single-user mode takes the password on stdin, which keeps it out of the process list.
  const single = ['--single', '-c', 'exit_on_error=on', 'postgres']
  await finish(runIn(partial, 'postgres', single, `alter role sideline password '${password}'\n`), dataDir)
  renameSync(partial, clusterIn(dataDir))
}

async function finish(program: Program, dataDir: string): Promise<void> {
  const output = await program.ended
  if (program.child.exitCode !== 0)
    throw new SetupError(`Cannot create the embedded database in ${dataDir}: ${output}`)
}

async function countClients(url: string): Promise<number | undefined> {
  const sql = postgres(url, { max: 1, connect_timeout: 2, fetch_types: false })
  try {
    const [row] =
      await sql`select count(*)::int - 1 as clients from pg_stat_activity where backend_type = 'client backend'`
    return row?.clients
  } catch {
    return undefined
  } finally {
    await sql.end({ timeout: 1 })
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}
