import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { z } from 'zod'
import { problems } from './azuro/request.js'

export class FeedFolderError extends Error {
  override readonly name = 'FeedFolderError'
}

export type SavedReply = { file: string; reply: unknown }

/** The folder's .json files, by name. */
export async function readFeedFolder(folder: string): Promise<SavedReply[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((cause: NodeJS.ErrnoException) => {
    throw new FeedFolderError(`Cannot read the feed folder ${folder} (${cause.code})`, { cause })
  })
  const files = entries
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.json$/i.test(entry.name))
    .map((entry) => join(folder, entry.name))
  const saved: SavedReply[] = []
  for (const file of files.sort()) saved.push({ file, reply: await readJson(file) })
  return saved
}

async function readJson(file: string): Promise<unknown> {
  try {
    const bytes = await readFile(file)
    return JSON.parse(new TextDecoder(detectEncoding(bytes)).decode(bytes))
  } catch (cause) {
    throw new FeedFolderError(`Cannot read ${file} as JSON: ${(cause as Error).message}`, { cause })
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a BOM. */
function detectEncoding([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

export function parseSaved<Output>(schema: z.ZodType<Output>, input: unknown, what: string): Output {
  const parsed = schema.safeParse(input)
  if (!parsed.success) throw new FeedFolderError(`Cannot use ${what}: ${problems(parsed.error)}`)
  return parsed.data
}

export function listUnder(key: string, value: unknown): unknown[] {
  const list = (value as Record<string, unknown> | null)?.[key]
  return Array.isArray(list) ? list : []
}
