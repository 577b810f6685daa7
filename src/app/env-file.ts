import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { resolve } from 'node:path'
import { parse } from 'dotenv'
import { hasCluster } from '../db/embedded-folder.js'
import { expandHome, MASTER_KEY_FILE } from '../domain/paths.js'
import { SetupError } from '../domain/setup-error.js'
import { decodeText, isGarbled } from '../domain/text.js'
import { settingsSchema } from './config.js'

export type Env = Record<string, string | undefined>

type Warn = (warning: string) => void

const PROXY_NAMES = ['HTTPS_PROXY', 'HTTP_PROXY', 'NO_PROXY']

/** A line whose unquoted value runs into a # with no space before it. */
const GLUED_HASH =
  /^[ \t]*(?:export[ \t]+)?(\w+)[ \t]*=(?![ \t]*["'`])[ \t]*?((?:[^#\r\n]*[^#\s])?(?<![ \t])#.*?)(?:[ \t]+#.*|[ \t]*)$/gm

/** As in `/srv/bot #2/data`. A comment has a space after its # too. */
const SPACED_HASH_IN_DATA_DIR = /^[ \t]*(?:export[ \t]+)?DATA_DIR[ \t]*=[ \t]*[^\s"'`#][^#\r\n]*[ \t]#\S/m

/** The environment, and under it the `.env` file if there is one. A variable that is empty counts as unset. */
export function readEnv(environment: Env, file = '.env', warn: Warn = () => {}): Env {
  const text = existsSync(file) ? readText(file) : ''
  const saved = { ...parse(text), ...valuesWithHash(text, file, warn) }
  const env = withoutSocksProxies({ ...withoutBlanks(saved), ...withoutBlanks(environment) }, warn)
  const kept = keepDatabaseInUse({ ...parse(text), ...environment }, env, warn)
  const garbled = Object.keys(saved).find(
    (name) =>
      name in settingsSchema.shape &&
      !(name in kept) &&
      env[name] === saved[name] &&
      isGarbled(env[name] ?? ''),
  )
  if (garbled) {
    throw new SetupError(
      `${garbled} in ${file} is not in UTF-8. The file was probably saved as Windows-1252 ("ANSI"). Save it as UTF-8.`,
    )
  }
  return { ...env, ...kept }
}

function readText(file: string): string {
  try {
    return decodeText(readFileSync(file))
  } catch (error) {
    throw new SetupError(
      `Cannot read ${resolve(file)} (${(error as NodeJS.ErrnoException).code}). Make it a file that this user can read.`,
    )
  }
}

/** It also takes the proxies' names in lower case, as other programs do. */
function withoutBlanks(env: Env): Env {
  const set = Object.entries(env).filter(([, value]) => value?.trim())
  const lowerCase = set.flatMap(([name, value]) =>
    PROXY_NAMES.includes(name.toUpperCase()) ? [[name.toUpperCase(), value]] : [],
  )
  return Object.fromEntries([...lowerCase, ...set])
}

/** A SOCKS proxy is often set for a whole machine. Sideline cannot use one, which is no reason not to start. */
function withoutSocksProxies(env: Env, warn: Warn): Env {
  const socks = PROXY_NAMES.filter((name) => /^socks\w*:\/\//i.test(env[name]?.trim() ?? ''))
  for (const name of socks)
    warn(
      `${name} is a SOCKS proxy, which Sideline cannot use, so it connects directly. Give an http:// or https:// proxy.`,
    )
  return { ...env, ...Object.fromEntries(socks.map((name) => [name, undefined])) }
}

/** dotenv begins a comment at any #. These are the values in which it is part of a password or a path. */
function valuesWithHash(text: string, file: string, warn: Warn): Env {
  const parsed = parse(text)
  const whole: Env = {}
  const warnOfCut = (name: string): void =>
    warn(
      `${name} in ${file} is cut at its #, which begins a comment. If the # is part of it, put it in quotes.`,
    )
  for (const [, name = '', value = ''] of text.matchAll(GLUED_HASH)) {
    const cut = value.slice(0, value.indexOf('#'))
    // Skip this line if a later one sets the same name.
    if (parsed[name] !== cut.trim()) continue
    const inPasswordOrPath =
      /^\w+:\/\/[^/]*#[^/]*@|[?&](password|host|ssl(rootcert|cert|key|password))=[^&]*#/.test(value)
    const freeText = (name === 'DATA_DIR' || name === 'MORALIS_STREAM_SECRET') && cut !== ''
    if (freeText || inPasswordOrPath) whole[name] = value
    else warnOfCut(name)
  }
  if (SPACED_HASH_IN_DATA_DIR.test(text)) warnOfCut('DATA_DIR')
  return whole
}

/**
 * Release 0.1.0 took `~`, `#` and empty variables literally. If the settings, read that way, lead to an embedded
 * database, it holds somebody's keys. This returns the settings that keep the bot on it and off a new, empty one.
 */
function keepDatabaseInUse(literal: Env, env: Env, warn: Warn): Env {
  const folder = resolve(literal.DATA_DIR?.trim() || 'data')
  if (literal.DATABASE_URL?.trim() || !hasCluster(folder)) return {}
  const kept: Env = {}
  const meant = resolve(expandHome(env.DATA_DIR?.trim() ?? 'data', homedir()))
  if (env.DATABASE_URL) {
    kept.DATABASE_URL = undefined
    warn(
      `DATABASE_URL is empty in the environment, and the embedded database in ${folder} stays in use. To use the one in .env, back this one up, restore it there, and remove the empty variable.`,
    )
  }
  if (meant !== folder || /^~[^/]/.test(env.DATA_DIR ?? '') || isGarbled(folder)) {
    kept.DATA_DIR = folder
    if (meant !== folder)
      warn(
        `DATA_DIR means ${meant}, but the database and keys in ${folder} stay in use. Stop the bot and move that folder, by its whole path, to ${meant}.`,
      )
  }
  if (env.MASTER_KEY && !literal.MASTER_KEY?.trim() && existsSync(resolve(folder, MASTER_KEY_FILE))) {
    kept.MASTER_KEY = undefined
    warn(
      `MASTER_KEY is empty in the environment, and ${MASTER_KEY_FILE} in ${folder} stays in use. To use the one in .env, remove the empty variable.`,
    )
  }
  return kept
}
