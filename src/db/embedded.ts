import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Logger } from 'pino'
import postgres from 'postgres'
import { SetupError } from '../domain/setup-error.js'
import { clusterIn, createCluster, hasCluster, isAlive, readPassword } from './embedded-folder.js'
import { hasEnded, type Program, runIn } from './postgres-programs.js'

const START_TIMEOUT_MS = 60_000

export interface EmbeddedPostgres {
  url: string
  stop(): Promise<void>
}

interface Running {
  url: string
  pid: number
  /** Another process has connections to it, or has just started it. */
  inUse: boolean
}

function buildUrl(dataDir: string, port: number): string {
  return `postgres://sideline:${readPassword(dataDir)}@127.0.0.1:${port}/postgres`
}

/** Runs a Postgres server of our own in `dataDir`, on a free loopback port, and restarts it if it dies. */
export async function startEmbedded(
  dataDir: string,
  log: Logger,
  extraSettings: readonly string[] = [],
): Promise<EmbeddedPostgres> {
  const cluster = clusterIn(dataDir)
  if (!hasCluster(dataDir)) await createCluster(dataDir, log)
  await stopOrphan(dataDir)

  const port = await freePort()
  const url = buildUrl(dataDir, port)
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'log_min_error_statement=panic',
    // The cluster's name is this process's id, so that another process can tell whose server it is.
    `cluster_name=${process.pid}`,
    ...extraSettings,
  ]
  let onlyBundled = false
  const launch = (): Program =>
    runIn(
      cluster,
      'postgres',
      settings.flatMap((setting) => ['-c', setting]),
      { onlyBundled },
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
  while (!(await askServer(url))) {
    if (hasEnded(server) && !server.isBundled && !isLocked(await server.ended)) {
      // Builds differ a little. For one, Debian's may not know the time zone that the bundled one chose.
      log.warn(
        { output: await server.ended },
        'the installed Postgres did not start, so the bundled one is tried',
      )
      onlyBundled = true
      server = launch()
    } else if (hasEnded(server) || Date.now() > deadline) {
      await stop()
      const output = await server.ended
      if (isLocked(output)) throw inUseError(dataDir)
      throw new SetupError(
        `The embedded database in ${cluster} did not start. Check that this user owns the folder and that the disk has room. Postgres said: ${output}`,
      )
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
  const url = buildUrl(dataDir, port)
  const server = await askServer(url)
  return server && { url, pid, ...server }
}

/** A server outlives a bot that was killed, and would keep the next one from starting. */
async function stopOrphan(dataDir: string): Promise<void> {
  let running = await findEmbedded(dataDir)
  // The killed bot's connections take a moment to close.
  for (let tries = 0; running?.inUse && tries < 20; tries++) {
    await sleep(100)
    running = await findEmbedded(dataDir)
  }
  if (!running) return
  if (running.inUse) throw inUseError(dataDir)
  process.kill(running.pid, 'SIGINT')
  const deadline = Date.now() + START_TIMEOUT_MS
  while (existsSync(join(clusterIn(dataDir), 'postmaster.pid')) && Date.now() < deadline) await sleep(25)
}

/** Undefined unless the server takes a connection. */
async function askServer(url: string): Promise<Omit<Running, 'url' | 'pid'> | undefined> {
  const sql = postgres(url, { max: 1, connect_timeout: 2, fetch_types: false, ssl: false })
  try {
    const [row] = await sql`select count(*)::int - 1 as clients, current_setting('cluster_name') as owner,
      now() - pg_postmaster_start_time() < interval '1 minute' as young
      from pg_stat_activity where backend_type = 'client backend'`
    const owner = Number(row?.owner)
    // A bot that has only just started the server may not have connected yet.
    return { inUse: row?.clients > 0 || (row?.young && owner > 0 && owner !== process.pid && isAlive(owner)) }
  } catch {
    return undefined
  } finally {
    await sql.end({ timeout: 1 })
  }
}

/** Whether Postgres's last words say that another server has the folder. */
function isLocked(output: string): boolean {
  return /lock file "postmaster.pid"/.test(output) && !/Permission denied|No space/.test(output)
}

function inUseError(dataDir: string): SetupError {
  return new SetupError(
    `Another process is using the database in ${dataDir}. Stop it, or give this one its own DATA_DIR. To run several instances, set DATABASE_URL.`,
  )
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}
