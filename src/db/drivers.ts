import { existsSync, readFileSync } from 'node:fs'
import { isIP } from 'node:net'
import { homedir, userInfo } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ConnectionOptions, SecureVersion } from 'node:tls'
import { Logger as WorkerLogger } from 'graphile-worker'
import pg from 'pg'
import type { Logger } from 'pino'
import type postgres from 'postgres'
import { waitAtMost } from '../domain/deadline.js'
import { expandHome } from '../domain/paths.js'
import { SetupError } from '../domain/setup-error.js'
import { type DatabaseParameters, parseDatabaseUrl, withParameter } from './database-url.js'

/** Longer than the pauses of an idle bot, which would otherwise spend much of its time on logging in again. */
export const IDLE_CONNECTION_MS = 180_000

const CONNECT_SECONDS = 5
/** A runner that ended badly may never give its connection back. */
const POOL_END_MS = 2_000
const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp']
const UNREACHABLE = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH|ETIMEDOUT|ENOENT)$/

/** What both drivers are given. */
interface Target {
  /** A name, an address, or the folder of a socket. */
  host: string
  port: number
  user: string
  password: string
  database: string
  ssl: ConnectionOptions | false
  sslnegotiation: 'postgres' | 'direct'
  options: string
  connectSeconds: number
}

function buildTarget(parameters: DatabaseParameters): Target {
  const port = Number(parameters.port ?? 5432)
  const socket = () =>
    !parameters.password && SOCKET_FOLDERS.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`))
  const host = parameters.hostaddr ?? parameters.host ?? (socket() || 'localhost')
  const user = parameters.user ?? userInfo().username
  const ssl = !host.startsWith('/') && tlsOptions(parameters, parameters.host ?? host)
  return {
    host,
    port,
    user,
    password: parameters.password ?? '',
    database: parameters.dbname ?? user,
    ssl,
    sslnegotiation: ssl && parameters.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    options: parameters.options ?? '',
    connectSeconds: Number(parameters.connect_timeout) || CONNECT_SECONDS,
  }
}

/** `prefer` and `allow` mean no TLS here: `negotiateUrl` has replaced them with what the server takes. */
function tlsOptions(parameters: DatabaseParameters, name: string): ConnectionOptions | false {
  const { sslmode = 'prefer', sslrootcert } = parameters
  // postgres.js has no channel binding. A verified certificate keeps out the same man in the middle.
  const checksName =
    sslmode === 'verify-full' || sslrootcert === 'system' || parameters.channel_binding === 'require'
  if (sslmode === 'disable' || (!checksName && (sslmode === 'prefer' || sslmode === 'allow'))) return false
  const ca = sslrootcert === 'system' ? undefined : readPem('sslrootcert', sslrootcert, 'root.crt')
  return {
    host: name,
    servername: isIP(name) ? undefined : name,
    rejectUnauthorized: checksName || sslmode === 'verify-ca' || ca !== undefined,
    // Without a CA of the operator's own, any site's certificate would pass if the name went unchecked.
    ...(!checksName && ca && { checkServerIdentity: () => undefined }),
    ca,
    crl: readPem('sslcrl', parameters.sslcrl, 'root.crl'),
    cert: readPem('sslcert', parameters.sslcert, 'postgresql.crt'),
    key: readPem('sslkey', parameters.sslkey, 'postgresql.key'),
    passphrase: parameters.sslpassword,
    minVersion: parameters.ssl_min_protocol_version as SecureVersion | undefined,
  }
}

/** The file that a parameter names, or else the one that libpq looks for in the home folder. */
function readPem(parameter: string, file: string | undefined, usualName: string): Buffer | undefined {
  const path = expandHome(file ?? `~/.postgresql/${usualName}`, homedir())
  if (!file && !existsSync(path)) return undefined
  try {
    return readFileSync(path)
  } catch (error) {
    throw new SetupError(
      `Cannot read ${path} (${(error as NodeJS.ErrnoException).code}). Put ${parameter} in DATABASE_URL right.`,
    )
  }
}

export function postgresOptions(
  url: string,
  applicationName: string,
): postgres.Options<Record<string, never>> {
  const parameters = parseDatabaseUrl(url)
  const { host, port, password, options, connectSeconds, ...common } = buildTarget(parameters)
  return {
    ...common,
    // Pass them as lists, which the typings do not know of: postgres.js would split a lone IPv6 address at its colons.
    ...({ host: [host], port: [port] } as object),
    ...(host.startsWith('/') && { path: `${host}/.s.PGSQL.${port}` }),
    password: () => password,
    connect_timeout: connectSeconds,
    connection: { ...parameters.serverSettings, options, application_name: applicationName },
  }
}

function pgOptions(url: string): pg.ClientConfig {
  const { password, connectSeconds, ...common } = buildTarget(parseDatabaseUrl(url))
  // Pass the password as a function, or pg would look in ~/.pgpass, which postgres.js does not.
  return {
    ...common,
    password: () => password,
    connectionTimeoutMillis: connectSeconds * 1000,
    keepAlive: true,
  }
}

export function createClient(url: string): pg.Client {
  return new pg.Client(pgOptions(url))
}

/**
 * A pool for graphile-worker, to be ended with `endWorkerPool`. The worker's own pool takes its error listeners off before its
 * connections have closed, and an error on one of them then ends the process.
 */
export function createWorkerPool(url: string, size: number, log: Logger): pg.Pool {
  return (
    new pg.Pool({ ...pgOptions(url), max: size, idleTimeoutMillis: IDLE_CONNECTION_MS })
      .on('error', (error) => log.warn({ error }, 'lost an idle connection to Postgres'))
      // A connection that is in use reports its error to the query as well.
      .on('connect', (client) => client.on('error', () => {}))
  )
}

/** graphile-worker does not wait for its last queries, and a pool that is ending would never serve them. */
export async function endWorkerPool(pool: pg.Pool): Promise<void> {
  const deadline = Date.now() + POOL_END_MS
  while ((pool.waitingCount > 0 || pool.idleCount < pool.totalCount) && Date.now() < deadline) await sleep(10)
  await waitAtMost(POOL_END_MS, pool.end())
}

/** Connects once, and returns the URL with the TLS mode that the server takes. Throws a SetupError with the cause. */
export async function negotiateUrl(url: string): Promise<string> {
  const { sslmode = 'prefer', channel_binding, sslrootcert } = parseDatabaseUrl(url)
  const isOpen =
    (sslmode === 'prefer' || sslmode === 'allow') && channel_binding !== 'require' && sslrootcert !== 'system'
  const modes = sslmode === 'allow' ? ['disable', 'require'] : ['require', 'disable']
  let fault: NodeJS.ErrnoException | undefined
  for (const candidate of isOpen ? modes.map((mode) => withParameter(url, `sslmode=${mode}`)) : [url]) {
    const client = createClient(candidate).on('error', () => {})
    try {
      await client.connect()
      await client.end()
      return candidate
    } catch (error) {
      void client.end().catch(() => {})
      if (!fault || /does not support SSL/.test(fault.message)) fault = error as Error
      if (isUnreachable(fault)) break
    }
  }
  throw new SetupError(`Cannot open the database: ${explain(fault, channel_binding === 'require')}`)
}

function isUnreachable({ code = '', message }: NodeJS.ErrnoException): boolean {
  return UNREACHABLE.test(code) || /timeout/.test(message)
}

function explain(fault: NodeJS.ErrnoException | undefined, needsBinding: boolean): string {
  if (!fault || isUnreachable(fault))
    return `it does not answer (${fault?.code ?? 'timed out'}). Check DATABASE_URL and that Postgres is running.`
  if (/password must be/.test(fault.message))
    return 'it wants a password. Put one in DATABASE_URL or PGPASSWORD, since ~/.pgpass is not read.'
  if (fault instanceof pg.DatabaseError || !/certificate/i.test(fault.message))
    return `${fault.message}. Check DATABASE_URL.`
  const next = needsBinding
    ? "Sideline meets channel_binding=require by verifying the certificate. Give the CA's file as sslrootcert in DATABASE_URL, or remove channel_binding."
    : "Give the CA's file as sslrootcert in DATABASE_URL, and use the host's name as the certificate has it."
  return `its certificate does not verify (${fault.message.trim()}). ${next}`
}

export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level, message) => {
    if (String(level) === 'error')
      log.warn({ detail: message.split('\n')[0] }, 'the job runner reported a fault')
  })
}
