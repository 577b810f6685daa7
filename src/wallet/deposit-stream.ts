import { and, inArray, isNotNull, isNull, sql } from 'drizzle-orm'
import type { Moralis } from '../clients/moralis.js'
import type { Db } from '../db/database.js'
import { wallets } from '../db/schema/wallets.js'
import { type PeriodicJob, readProgress, saveProgress } from '../jobs/periodic-job.js'
import type { WalletDeps } from './deps.js'

/** Moralis takes five batches in five minutes. */
const BATCH_GAP_MS = 61_000
const BATCH_SIZE = 10_000

/** The name under which the moment is kept when the stream was last seen working. */
const STREAM_SEEN = 'moralis-stream'

/** Whether Moralis can be counted on to report a deposit to any wallet. */
export async function streamCoversAllWallets(db: Db, now: number): Promise<boolean> {
  const { freshAt } = await readProgress(db, STREAM_SEEN)
  if (!freshAt || now - freshAt.getTime() > BATCH_GAP_MS * 2) return false
  return (
    (
      await db
        .select({ id: wallets.playerId })
        .from(wallets)
        .where(and(isNotNull(wallets.address), isNull(wallets.streamId)))
        .limit(1)
    ).length === 0
  )
}

/** Keeps one Moralis stream alive, with every wallet on it. `freshAt` is when Moralis was last called. */
export function depositStream({ db, log, now, timings }: WalletDeps, moralis: Moralis): PeriodicJob {
  return {
    name: 'moralis',
    everyMs: timings.moralisUpkeep,
    async run({ freshAt }) {
      if (freshAt && now() - freshAt.getTime() < BATCH_GAP_MS) return undefined
      try {
        // The stream is found by its tag, so a creation whose reply was lost does not lead to a second stream.
        const { id, status, namesTransfer } = (await moralis.findStream()) ?? (await moralis.createStream())
        if (!namesTransfer) await moralis.updateStream(id)
        if (status === 'error') await moralis.activate(id)
        const waiting = await db
          .select({ address: wallets.address })
          .from(wallets)
          .where(sql`${wallets.address} is not null and ${wallets.streamId} is distinct from ${id}`)
          .limit(BATCH_SIZE)
        const addresses = waiting.flatMap((row) => row.address ?? [])
        if (addresses.length > 0) {
          await moralis.addAddresses(id, addresses)
          await db.update(wallets).set({ streamId: id }).where(inArray(wallets.address, addresses))
        }
        // A stream that the operator has paused stays paused.
        const working = status !== 'paused' && addresses.length < BATCH_SIZE
        await saveProgress(db, STREAM_SEEN, { freshAt: working ? new Date(now()) : null })
      } catch (error) {
        await saveProgress(db, STREAM_SEEN, { freshAt: null })
        log.warn({ error }, 'cannot keep the Moralis stream; the log scan still finds deposits')
      }
      return { freshAt: new Date(now()) }
    },
  }
}
