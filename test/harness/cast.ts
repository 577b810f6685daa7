import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'

const platform = `@foundry-rs/cast-${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
const binary = join(
  dirname(createRequire(import.meta.url).resolve(`${platform}/package.json`)),
  'bin',
  'cast',
)

export const CAST_FOLDER = dirname(binary)

/** The binary itself, since its npm wrapper exits 0 when it fails. */
export const cast = async (...args) => (await promisify(execFile)(binary, args)).stdout.trim()
