/** Its message completes a sentence that begins with the setting's name, and never quotes the URL. */
export class DatabaseUrlError extends Error {
  override name = 'DatabaseUrlError'
}

/** libpq's parameters that are acted on, with the variable that each falls back on. */
const VARIABLES = {
  host: 'PGHOST',
  hostaddr: 'PGHOSTADDR',
  port: 'PGPORT',
  dbname: 'PGDATABASE',
  user: 'PGUSER',
  password: 'PGPASSWORD',
  options: 'PGOPTIONS',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  channel_binding: 'PGCHANNELBINDING',
  sslmode: 'PGSSLMODE',
  sslnegotiation: 'PGSSLNEGOTIATION',
  sslrootcert: 'PGSSLROOTCERT',
  sslcrl: 'PGSSLCRL',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslpassword: undefined,
  ssl_min_protocol_version: 'PGSSLMINPROTOCOLVERSION',
} as const

const CHOICES: Readonly<Record<string, readonly string[]>> = {
  sslmode: ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'],
  sslnegotiation: ['postgres', 'direct'],
  channel_binding: ['disable', 'prefer', 'require'],
  gssencmode: ['disable', 'prefer'],
  target_session_attrs: ['any', 'read-write', 'primary'],
  ssl_min_protocol_version: ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'],
}

/** Tuning, for libpq or for one of the drivers, that changes neither where the bot connects nor how safely. */
const IGNORED =
  /^(application_name|fallback_application_name|client_encoding|keepalives\w*|tcp_user_timeout|load_balance_hosts|sslcompression|sslsni|ssl_max_protocol_version|gssencmode|krbsrvname|gsslib|gssdelegation|target_session_attrs|ssl|requiressl|uselibpqcompat|max|idle_timeout|max_lifetime|max_pipeline|backoff|keep_alive|prepare|debug|fetch_types|publications)$/

/** Ignoring these would connect somewhere else, or less safely, than the operator meant. */
const UNSUPPORTED = [
  'service',
  'passfile',
  'require_auth',
  'requirepeer',
  'replication',
  'sslcrldir',
  'sslcertmode',
]

const ESCAPES =
  'In a password, write / as %2F, % as %25 and a space as %20. In .env, a # after a space begins a comment'

export type DatabaseParameters = { [Name in keyof typeof VARIABLES]?: string } & {
  /** Whatever else the URL has, which is sent to the server as settings. */
  serverSettings: Record<string, string>
}

/**
 * Reads a URL by libpq's rules, once for both drivers: postgres.js and pg each read one in a way of their own.
 * `new URL` will not do, since for libpq a # or a ? in a password is just a character, and the host may be empty.
 */
export function parseDatabaseUrl(
  url: string,
  environment: NodeJS.ProcessEnv = process.env,
): DatabaseParameters {
  const given = readParts(url)
  const refused = UNSUPPORTED.find((name) => given.has(name))
  if (refused)
    throw new DatabaseUrlError(
      `has ${refused}, which Sideline does not support. Remove it, and spell the connection out`,
    )
  translateAliases(given)

  const parameters: DatabaseParameters = { serverSettings: {} }
  for (const [name, variable] of Object.entries(VARIABLES)) {
    const value = given.get(name) ?? (variable && environment[variable])
    if (value) Object.assign(parameters, { [name]: value })
  }
  for (const [name, value] of given)
    if (!(name in VARIABLES) && !IGNORED.test(name)) parameters.serverSettings[name] = value
  for (const [name, value] of [...given, ...Object.entries(parameters)]) {
    const choices = Object.hasOwn(CHOICES, name) ? CHOICES[name] : undefined
    if (choices && value && !choices.includes(String(value)))
      throw new DatabaseUrlError(`needs ${name} to be one of ${choices.join(', ')}`)
  }
  const { host = '', port = '5432', connect_timeout = '0' } = parameters
  if (`${host}${port}`.includes(','))
    throw new DatabaseUrlError('names several hosts, which Sideline does not support. Give one')
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new DatabaseUrlError(`has a port that is not a number up to 65535. ${ESCAPES}`)
  if (!/^\d+$/.test(connect_timeout))
    throw new DatabaseUrlError('needs connect_timeout to be a number of seconds')
  if (parameters.channel_binding === 'require' && parameters.sslmode === 'disable')
    throw new DatabaseUrlError(
      'has channel_binding=require, which cannot hold with sslmode=disable. Remove one of them',
    )
  return parameters
}

/** The URL with one more parameter, which overrides any of that name in it. */
export function withParameter(url: string, parameter: string): string {
  const rest = url.slice(url.indexOf('://') + 3)
  return `${url}${rest.includes('?', endOfUser(rest) + 1) ? '&' : '?'}${parameter}`
}

/** Where the @ after the user and password is, or -1. It comes before any / and any parameter that could hold an @. */
function endOfUser(afterScheme: string): number {
  const [start = ''] = afterScheme.split(/\/|[?&](?:user|password|dbname|options|application_name|ssl\w+)=/)
  return start.lastIndexOf('@')
}

function readParts(url: string): Map<string, string> {
  const rest = /^postgres(?:ql)?:\/\/(.*)$/is.exec(url)?.[1]
  if (rest === undefined) throw new DatabaseUrlError('must be a URL that starts with postgres://')
  const at = endOfUser(rest)
  const [, user = '', password = ''] = /^([^:]*):?(.*)$/s.exec(rest.slice(0, Math.max(at, 0))) ?? []
  const [, server = '', dbname = '', query = ''] =
    /^([^/?]*)\/?([^?]*)\??(.*)$/s.exec(rest.slice(at + 1)) ?? []
  if (at === -1 && dbname.includes('@')) throw new DatabaseUrlError(`has a / before its @. ${ESCAPES}`)
  const [, bracketed, plain = '', port = ''] = /^(?:\[(.*)\]|([^:]*)):?(.*)$/s.exec(server) ?? []
  const pairs = query
    .split('&')
    .filter(Boolean)
    .map((pair): [string, string] => {
      const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? []
      if (!name)
        throw new DatabaseUrlError(
          'has a parameter with no value. Write each as name=value, with & between them',
        )
      // A query builder writes a space as +, and `options` has no other use for one.
      return [name, name === 'options' ? value.replaceAll('+', ' ') : value]
    })
  const named = Object.entries({ user, password, host: bracketed ?? plain, port, dbname })
  const parts = [...named.filter(([, value]) => value !== ''), ...pairs]
  return new Map(parts.map(([name, value]) => [unescaped(name), unescaped(value)]))
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    throw new DatabaseUrlError(`has a % that begins no escape. ${ESCAPES}`)
  }
}

/** Other ways to ask for TLS: libpq's older ones, and the drivers' own. */
function translateAliases(given: Map<string, string>): void {
  const ssl = given.get('ssl') ?? given.get('requiressl')
  const modes: Record<string, string> = {
    true: 'require',
    1: 'require',
    false: 'disable',
    0: 'disable',
    'no-verify': 'require',
  }
  const mode = given.get('sslmode') || ssl
  if (mode) given.set('sslmode', modes[mode] ?? mode)
}
