import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { getAddress, isAddress, parseEther } from 'viem'
import { z } from 'zod'
import { AZURO_BETS_URL } from '../clients/azuro/bets-index.js'
import { AZURO_API_URL } from '../clients/azuro/orders.js'
import { PINWIN_API_URL } from '../clients/azuro/pinwin.js'
import { ETHERSCAN_API_URL } from '../clients/etherscan.js'
import { DatabaseUrlError, parseDatabaseUrl } from '../db/database-url.js'
import { parseAmount, usdt, WEI_PER_UNIT } from '../domain/amount.js'
import { FEED_NAMES } from '../domain/money-mode.js'
import { expandHome } from '../domain/paths.js'
import { SetupError } from '../domain/setup-error.js'
import type { Env } from './env-file.js'

const text = z.string({ error: 'is not set' })

const isUrl = (value: string, protocol: RegExp): boolean =>
  URL.canParse(value) && protocol.test(new URL(value).protocol)

const url = (protocol: RegExp, example: string) =>
  text.refine((value) => isUrl(value, protocol), `must be a URL that starts with ${example}`)

const httpUrl = url(/^https?:$/, 'https:// or http://')

/** A base that paths are appended to. */
const base = httpUrl.transform((value) => value.replace(/\/+$/, ''))

/** Agents' tokens travel to it, so plain HTTP will do only within one machine. */
function isSafeForTokens(value: string): boolean {
  if (!URL.canParse(value) || /[?#@]/.test(value)) return false
  const { protocol, hostname } = new URL(value)
  return protocol === 'https:' || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)
}

/** As with curl, a proxy with no scheme is an HTTP one. */
const proxyUrl = text
  .transform((value) => (value.includes('://') ? value : `http://${value}`))
  .refine(
    (value) => isUrl(value, /^https?:$/) && !value.includes('#'),
    'must be an http:// or https:// proxy. In its password, write # as %23 and / as %2F',
  )

const databaseUrl = text.superRefine((value, context) => {
  try {
    parseDatabaseUrl(value)
  } catch (error) {
    if (!(error instanceof DatabaseUrlError)) throw error
    context.addIssue({ code: 'custom', message: error.message })
  }
})

const list = text.transform((value) => value.split(/[\s,]+/).filter(Boolean))

const whole = (least: number, most: number) =>
  text
    .refine(
      (value) => /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most,
      `must be a whole number from ${least} to ${most}`,
    )
    .transform(Number)

const oneOf = <const T extends readonly [string, ...string[]]>(values: T) =>
  text.toLowerCase().pipe(z.enum(values, { error: `must be one of ${values.join(', ')}` }))

const bytes32 = text
  .regex(/^(0x)?[0-9a-f]{64}$/i, 'must be 32 bytes in hex. Make one with: openssl rand -hex 32')
  .transform((value) => Buffer.from(value.slice(-64), 'hex'))

const apiKey = text.regex(/^[\w-]+$/, 'must be the key alone, not a URL')

const amount = text.transform((value, context) => {
  const typed = parseAmount(value)
  if (typed.kind === 'zero') return 0n
  if (typed.kind === 'amount' && typed.value !== 'max') return typed.value
  context.addIssue({
    code: 'custom',
    message: 'must be an amount with no thousands separator, such as 0.50',
  })
  return z.NEVER
})

const pol = amount.transform((value) => value * WEI_PER_UNIT)

const CURVE_ORDER = Buffer.from('fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141', 'hex')

const toPath = (value: string): string => resolve(expandHome(value, homedir()))

/** A key in hex, or the path of a keystore file. What looks like a mistyped key is refused, not taken for a path. */
const keyOrKeystore = text.transform((value, context): Buffer | { path: string } => {
  if (!/^(0x\w*|[0-9a-f]+|\w{60,}|\{.*)$/is.test(value)) return { path: toPath(value) }
  const key = bytes32.safeParse(value).data
  if (key?.some(Boolean) && key.compare(CURVE_ORDER) < 0) return key
  context.addIssue({
    code: 'custom',
    message: 'is not a private key. Give 32 bytes in hex, or the path of a keystore file',
  })
  return z.NEVER
})

type SecretParts<Value> = (value: Value) => (string | undefined)[]

const secretParts = new Map<z.ZodType, SecretParts<never>>()

/** Marks a setting as a secret, to be blanked in every log. `parts` picks the secret out of a larger value. */
function secret<Schema extends z.ZodType>(
  schema: Schema,
  parts: SecretParts<NonNullable<z.output<Schema>>> = (value) => [
    Buffer.isBuffer(value) ? value.toString('hex') : String(value),
  ],
): Schema {
  secretParts.set(schema, parts)
  return schema
}

/** A provider's key can be in any part of its URL. */
function keyedUrlParts(value: string): string[] {
  const { password, pathname, searchParams } = new URL(value)
  return [
    value,
    password,
    ...pathname.split('/').filter((part) => part.length >= 12),
    ...searchParams.values(),
  ]
}

function databaseUrlParts(value: string): (string | undefined)[] {
  const { password, sslpassword } = parseDatabaseUrl(value)
  return [value, password, sslpassword]
}

const proxyPassword = (value: string): string[] => [new URL(value).password]

/** Every setting. A message never repeats the value, which may be a secret. */
export const settingsSchema = z.object({
  BOT_TOKEN: secret(
    text.regex(/^\d+:[\w-]+$/, 'must be the token from @BotFather, such as 123456:ABC-def').optional(),
    (token) => [token.split(':')[1]],
  ),
  TELEGRAM_API_ROOT: base.default('https://api.telegram.org'),
  DATABASE_URL: secret(databaseUrl.optional(), databaseUrlParts),
  DATA_DIR: text
    .default('data')
    .transform((value) => expandHome(value, homedir()))
    .refine(
      (value) => !value.startsWith('~'),
      "starts with ~ and a user's name. Write the folder's whole path",
    )
    .transform((value) => resolve(value)),
  MASTER_KEY: secret(bytes32.optional()),
  MASTER_KEY_OLD: secret(bytes32.optional()),
  WEBHOOK_URL: httpUrl.optional(),
  WEBHOOK_SECRET: secret(
    text.regex(/^[\w-]{1,256}$/, 'must be up to 256 letters, digits, _ or -').optional(),
  ),
  PUBLIC_URL: base
    .refine(
      isSafeForTokens,
      'must start with https://, or with http:// on loopback, and have no user, ? or #',
    )
    .optional(),
  HOST: text.default('0.0.0.0'),
  PORT: whole(0, 65_535).optional(),
  LOG_LEVEL: oneOf(['debug', 'info', 'warn', 'error']).default('info'),
  HTTPS_PROXY: secret(proxyUrl.optional(), proxyPassword),
  HTTP_PROXY: secret(proxyUrl.optional(), proxyPassword),
  NO_PROXY: list.default([]),
  REAL_MONEY: oneOf(['on', 'off']).default('on'),
  PLAY_FEED: oneOf(FEED_NAMES).default('azuro'),
  POLYMARKET_API_URL: base.default('https://gamma-api.polymarket.com'),
  POLYGON_RPC_URL: secret(list.pipe(z.array(httpUrl)).default([]), (urls) => urls.flatMap(keyedUrlParts)),
  ROUTEMESH_API_KEY: secret(apiKey.optional()),
  BLOCKPI_API_KEY: secret(apiKey.optional()),
  BLOCKPI_RU_PER_SECOND: whole(200, 10_000_000).default(400),
  BLOCKEDEN_API_KEY: secret(apiKey.optional()),
  BLOCKEDEN_CU_PER_SECOND: whole(200, 10_000_000).default(1_000),
  ETHERSCAN_API_KEY: secret(apiKey.optional()),
  ETHERSCAN_API_URL: httpUrl.default(ETHERSCAN_API_URL),
  AZURO_API_URL: base.default(AZURO_API_URL),
  AZURO_STREAM_URL: url(/^wss?:$/, 'wss:// or ws://')
    .transform((value) => value.replace(/\/+$/, ''))
    .default('wss://streams.onchainfeed.org/v1/streams'),
  AZURO_BETS_URL: httpUrl.default(AZURO_BETS_URL),
  PINWIN_API_URL: base.default(PINWIN_API_URL),
  ORDER_SOURCE: oneOf(['pinwin', 'direct']).default('pinwin'),
  AFFILIATE_ADDRESS: text
    .refine(
      (value) => isAddress(value) || /^0x[0-9A-F]{40}$/.test(value),
      'must be a 0x address with a valid checksum',
    )
    .transform((value) => getAddress(value.toLowerCase()))
    .optional(),
  MAX_RELAYER_FEE: amount.default(usdt('0.5')),
  ADMIN_IDS: list.pipe(z.array(whole(1, Number.MAX_SAFE_INTEGER))).default([]),
  GAS_SPONSOR_KEY: secret(keyOrKeystore.optional(), (key) =>
    Buffer.isBuffer(key) ? [key.toString('hex')] : [],
  ),
  GAS_SPONSOR_PASSPHRASE: secret(text.optional()),
  GAS_SPONSOR_PASSPHRASE_FILE: text.transform(toPath).optional(),
  SPONSOR_PLAYER_DAILY_POL: pol.default(parseEther('12')),
  SPONSOR_DAILY_POL: pol.default(parseEther('120')),
  ETHEREUM_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  BSC_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  ARBITRUM_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  BASE_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  OPTIMISM_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  SOLANA_RPC_URL: secret(httpUrl.optional(), keyedUrlParts),
  ONECLICK_API_KEY: secret(text.regex(/^[\w.-]+$/, 'must be the token alone, with no "Bearer"').optional()),
  ONECLICK_API_URL: base.default('https://1click.chaindefuser.com'),
  ONECLICK_PUBLIC_KEY: text
    .regex(
      /^(ed25519:)?[1-9A-HJ-NP-Za-km-z]{43,44}$/,
      'must be an Ed25519 key in base58, such as ed25519:reYa…',
    )
    .default('ed25519:reYaWhvwu8Jzo3WUM3zhn6VrhuMEF4eADL17qtRVifc'),
  SUBSCAN_API_KEY: secret(apiKey.optional()),
  SUBSCAN_API_URL: base
    .refine(
      (value) => !/[{}]/.test(value.replaceAll('{network}', '')),
      'may have {network} in it, but no other placeholder',
    )
    .default('https://{network}.api.subscan.io'),
  STAKEWISE_API_URL: secret(httpUrl.optional(), keyedUrlParts),
  SUPPORT_CONTACT: text.max(200, 'must be at most 200 characters').optional(),
  MORALIS_API_KEY: secret(text.regex(/^[\w.-]+$/, 'must be the key alone').optional()),
  MORALIS_STREAM_SECRET: secret(text.optional()),
  MORALIS_WEBHOOK_URL: httpUrl.optional(),
  MORALIS_API_URL: base.default('https://api.moralis-streams.com'),
})

export type Config = z.output<typeof settingsSchema>

type Name = keyof Config

export type ConfigWith<Required extends Name> = Config & { [Key in Required]: NonNullable<Config[Key]> }

/** The first setting is no use without one of the others. */
const NEEDS: readonly [Name, ...Name[]][] = [
  ['WEBHOOK_URL', 'WEBHOOK_SECRET'],
  ['DATABASE_URL', 'MASTER_KEY'],
  ['MORALIS_API_KEY', 'MORALIS_STREAM_SECRET'],
  ['MORALIS_STREAM_SECRET', 'MORALIS_API_KEY'],
  ['MORALIS_API_KEY', 'MORALIS_WEBHOOK_URL', 'WEBHOOK_URL'],
]

/** Reads the settings, and reports every bad one at once. An empty value counts as unset. */
export function readConfig<Required extends Name = never>(
  env: Env,
  required: readonly Required[] = [],
): ConfigWith<Required> {
  const given: Env = Object.fromEntries(
    Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]),
  )
  const parsed = settingsSchema.safeParse(given)
  const problems = new Set([
    ...required.filter((name) => !given[name]).map((name) => `${name} is not set`),
    ...(parsed.error?.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`) ?? []),
    ...NEEDS.filter(([first, ...others]) => given[first] && !others.some((name) => given[name])).map(
      ([first, ...others]) => `${others.join(' or ')} must be set when ${first} is`,
    ),
  ])
  if (parsed.success && problems.size === 0) return parsed.data as ConfigWith<Required>
  throw new SetupError(
    `Put these settings right, in the environment or in .env:\n${[...problems].map((problem) => `  ${problem}`).join('\n')}`,
  )
}

/** PUBLIC_URL, or else WEBHOOK_URL's origin. */
export function findPublicUrl({ PUBLIC_URL, WEBHOOK_URL }: Config): string | undefined {
  const origin = WEBHOOK_URL && new URL(WEBHOOK_URL).origin
  return PUBLIC_URL ?? (origin && isSafeForTokens(origin) ? origin : undefined)
}

/** The Moralis settings, if they are all there. */
export function moralisSettings(
  config: Config,
): { url: string; apiKey: string; secret: string; webhookUrl: string } | undefined {
  const { MORALIS_API_URL: url, MORALIS_API_KEY: apiKey, MORALIS_STREAM_SECRET: secret, WEBHOOK_URL } = config
  const webhookUrl = config.MORALIS_WEBHOOK_URL ?? (WEBHOOK_URL && new URL('/moralis', WEBHOOK_URL).href)
  return apiKey && secret && webhookUrl ? { url, apiKey, secret, webhookUrl } : undefined
}

/** The strings that must never reach a log. */
export function listSecrets(config: Config): string[] {
  return Object.entries(settingsSchema.shape)
    .flatMap(([name, schema]) => {
      const value = config[name as Name]
      return value === undefined ? [] : (secretParts.get(schema)?.(value as never) ?? [])
    })
    .flatMap((part) => (part && part.length >= 6 ? part : []))
}
