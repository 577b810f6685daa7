import { inArray, sql } from 'drizzle-orm'
import type { Moralis } from '../chain/moralis.js'
import type { Routine } from '../db/routine.js'
import { wallets } from '../db/schema/wallets.js'
import type { WalletDeps } from './wallet.js'

/** Moralis takes five batches in five minutes. */
const BATCH_GAP_MS = 61_000
const BATCH_SIZE = 10_000

/** Keeps one Moralis stream alive, with every wallet on it. `freshAt` is when Moralis was last called. */
export function depositStream({ db, log, now }: WalletDeps, moralis: Moralis, everyMs: number): Routine {
  return {
    name: 'moralis',
    everyMs,
    async run({ freshAt }) {
      if (freshAt && now() - freshAt.getTime() < BATCH_GAP_MS) return undefined
      try {
        // Found by its tag, so a creation whose reply was lost does not lead to a second stream.
        const { id, status } = (await moralis.findStream()) ?? (await moralis.createStream())
        if (status === 'error') await moralis.activate(id)
        const waiting = await db
          .select({ address: wallets.address })
          .from(wallets)
          .where(sql`${wallets.streamId} is distinct from ${id}`)
          .limit(BATCH_SIZE)
        const addresses = waiting.map((row) => row.address)
        if (addresses.length > 0) {
          await moralis.addAddresses(id, addresses)
          await db.update(wallets).set({ streamId: id }).where(inArray(wallets.address, addresses))
        }
      } catch (error) {
        log.warn({ error }, 'cannot keep the Moralis stream; the log scan still finds deposits')
      }
      return { freshAt: new Date(now()) }
    },
  }
}
