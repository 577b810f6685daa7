import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'

export type Env = Record<string, string | undefined>

/** The environment, and under it the `.env` file if there is one. */
export function readEnv(environment: Env, file = '.env'): Env {
  return { ...(existsSync(file) ? parse(decodeText(readFileSync(file))) : {}), ...environment }
}

/** Notepad and PowerShell save UTF-16, or UTF-8 with a mark. TextDecoder drops the mark. */
export function decodeText(bytes: Buffer): string {
  const startsWith = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second
  if (startsWith(0xff, 0xfe) || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (startsWith(0xfe, 0xff) || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder().decode(bytes)
}
