import { randomUUID } from 'node:crypto'
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type Address, type Hex, isAddress, isHash } from 'viem'
import { z } from 'zod'

const block = z.int().nonnegative()

const eventSchema = z.object({
  block,
  index: block,
  change: z.enum(['granted', 'revoked', 'admin']),
  role: z.custom<Hex>((value) => typeof value === 'string' && isHash(value)),
  account: z.custom<Address>((value) => typeof value === 'string' && isAddress(value)).optional(),
})

const historySchema = z.object({
  ranges: z.array(z.object({ from: block, to: block })),
  events: z.array(eventSchema),
})

export type RoleEvent = z.output<typeof eventSchema>

/** A contract's role events, and the blocks that were searched for them. */
export type RoleHistory = z.output<typeof historySchema>

/** A missing or damaged file is an empty history. */
export async function loadHistory(folder: string, address: Address): Promise<RoleHistory> {
  try {
    return historySchema.parse(JSON.parse(await readFile(join(folder, `${address}.json`), 'utf8')))
  } catch {
    return { ranges: [], events: [] }
  }
}

/** Best effort. The rename keeps another process from reading half a file. */
export async function saveHistory(folder: string, address: Address, history: RoleHistory): Promise<void> {
  const draft = join(folder, `${randomUUID()}.tmp`)
  try {
    await mkdir(folder, { recursive: true })
    await writeFile(draft, JSON.stringify(history))
    await rename(draft, join(folder, `${address}.json`))
  } catch {
    await rm(draft, { force: true }).catch(() => {})
  }
}
