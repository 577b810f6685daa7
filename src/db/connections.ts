import postgres from 'postgres'
import { Pool } from 'tarn'
import { IDLE_CONNECTION_MS, postgresOptions } from './drivers.js'

/** Statements with more parameters are lists, whose many lengths would each be prepared and kept. */
const MAX_PREPARED_PARAMETERS = 24

/**
 * The timeout frees the locks of an instance that froze, or whose host vanished, in the middle of a transaction.
 * It is set here because PgBouncer refuses it as a parameter of the connection.
 */
const BEGIN = 'begin; set local idle_in_transaction_session_timeout = 15000'

const OUTAGE_CODE = /^(CONNECT|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|57P0|53300|25P03|08)/

/** Postgres was out of reach. A commit that met this may or may not have happened. */
export class DatabaseOutageError extends Error {
  override name = 'DatabaseOutageError'
}

type Parameters = postgres.ParameterOrJSON<never>[]
type Run = (text: string, parameters?: Parameters, asArrays?: boolean) => Promise<unknown>

interface Connection {
  run: Run
  lost: boolean
  end(): Promise<void>
}

/** The part of a postgres.js client that drizzle uses. */
export interface Connections {
  options: Pick<postgres.ParsedOptions, 'parsers' | 'serializers'>
  unsafe(text: string, parameters: Parameters): PromiseLike<unknown> & { values(): Promise<unknown> }
  begin<T>(work: (client: object) => Promise<T>): Promise<T>
  end(): Promise<void>
}

/**
 * A pool of postgres.js connections, each of which is thrown away once it breaks. postgres.js's own pool reuses
 * them: when Postgres goes away in the middle of a transaction, it sends the rest of that transaction either to a
 * closed socket, which ends the process, or down the reopened one, where it runs outside any transaction.
 */
export function createConnections(url: string, size: number, name: string): Connections {
  const options = { parsers: {}, serializers: {} }
  const pool = new Pool<Connection>({
    min: 0,
    max: size,
    idleTimeoutMillis: IDLE_CONNECTION_MS,
    reapIntervalMillis: 60_000,
    create: () => connect(url, name, options),
    validate: (connection) => !connection.lost,
    destroy: (connection) => connection.end(),
  })

  async function borrow<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const connection = await pool.acquire().promise.catch((cause) => {
      throw new DatabaseOutageError('No connection to Postgres is free', { cause })
    })
    return work(connection).finally(() => pool.release(connection))
  }

  return {
    options,
    unsafe: lazily((...query) => borrow((connection) => connection.run(...query))),
    begin: (work) => borrow((connection) => transact(connection, 0, work)),
    end: () => pool.destroy().then(() => {}),
  }
}

function lazily(run: Run): Connections['unsafe'] {
  return (text, parameters) => ({
    values: () => run(text, parameters, true),
    // biome-ignore lint/suspicious/noThenProperty: drizzle awaits this or calls `values`, and only one may run the query
    then: (resolve, reject) => run(text, parameters).then(resolve, reject),
  })
}

async function transact<T>(
  connection: Connection,
  depth: number,
  work: (client: object) => Promise<T>,
): Promise<T> {
  const { run } = connection
  await run(depth === 0 ? BEGIN : `savepoint s${depth}`)
  try {
    const savepoint = <Inner>(inner: (client: object) => Promise<Inner>) =>
      transact(connection, depth + 1, inner)
    const result = await work({ unsafe: lazily(run), savepoint, begin: savepoint })
    if (depth === 0) await run('commit')
    return result
  } catch (error) {
    await run(depth === 0 ? 'rollback' : `rollback to s${depth}`)
    throw error
  }
}

function connect(url: string, name: string, codecs: Connections['options']): Connection {
  const waiting = new Set<(error: Error) => void>()
  const lose = (cause?: unknown): void => {
    connection.lost = true
    for (const reject of waiting)
      reject(new DatabaseOutageError('Lost the connection to Postgres', { cause }))
  }
  const sql = postgres({
    ...postgresOptions(url, name),
    max: 1,
    max_lifetime: null,
    // No column is an array, and asking for the array types is much of the cost of a new connection.
    fetch_types: false,
    onnotice: () => {},
    onclose: () => lose(),
  })
  Object.assign(sql.options.parsers, codecs.parsers)
  Object.assign(sql.options.serializers, codecs.serializers)

  const connection: Connection = {
    lost: false,
    end: () => sql.end({ timeout: connection.lost ? 0 : 2 }),
    run: (text, parameters = [], asArrays = false) =>
      new Promise((resolve, reject) => {
        if (connection.lost) throw new DatabaseOutageError('Lost the connection to Postgres')
        waiting.add(reject)
        const query = sql.unsafe(text, parameters, { prepare: parameters.length <= MAX_PREPARED_PARAMETERS })
        const reply: Promise<unknown> = asArrays ? query.values() : query
        reply
          .then(resolve, (error) => (OUTAGE_CODE.test(String(error.code)) ? lose(error) : reject(error)))
          .finally(() => waiting.delete(reject))
      }),
  }
  return connection
}
