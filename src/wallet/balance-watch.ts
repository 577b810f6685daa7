import type { Address } from 'viem'
import { readBalanceDigests, WALLETS_PER_CALL } from '../chain/balance-digests.js'
import type { BlockRange } from '../chain/logs.js'
import { scanTransfers } from '../chain/transfers.js'
import { max } from '../domain/amount.js'
import { chunk } from '../domain/chunk.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import { listWalletsSeenLately, nobodySeen } from '../players/presence.js'
import { readScannedBlock } from './deposit-scan.js'
import { streamCoversAllWallets } from './deposit-stream.js'
import { announceDeposits } from './deposits.js'
import type { WalletDeps } from './deps.js'
import { announceOutflows, readOutflowsScannedBlock } from './outflows.js'

/** More than the blocks of either scan's period. Anything older is left to the scans. */
const LOOK_BACK_BLOCKS = 300n

/** While Moralis reports deposits, only outflows are left to find, and a pass is made this often. */
const WITH_MORALIS_MS = 30_000

/**
 * Gives the players who were seen lately their deposit and outflow notices in seconds. It compares their balances with
 * the last pass, and reads logs only for the wallets that have changed. It is only a head start: whatever it misses, the
 * scans of all wallets find, and no transfer is announced twice.
 */
export function balanceWatch(deps: WalletDeps, { usesMoralis }: { usesMoralis: boolean }): PeriodicJob {
  const { db, rpc, now, timings } = deps
  /** The wallets that held something at this instance's last pass. Before its first, every wallet counts as changed. */
  let known: Map<Address, bigint> | undefined
  return {
    name: 'balance-watch',
    everyMs: timings.balanceWatch,
    idle: { when: nobodySeen, everyMs: timings.idlePoll },
    async run({ freshAt }) {
      const ranLately = freshAt !== null && now() - freshAt.getTime() < WITH_MORALIS_MS
      if (usesMoralis && ranLately && (await streamCoversAllWallets(db, now()))) return undefined
      const seen = await listWalletsSeenLately(db, now())
      const wallets = seen.filter((address) => /^0x[0-9a-f]{40}$/i.test(address))
      const current = new Map<Address, bigint>()
      const changed: Address[] = []
      let toBlock = 0n
      for (const batch of chunk(wallets, WALLETS_PER_CALL)) {
        const { block, digests } = await readBalanceDigests(rpc, batch)
        toBlock = max(toBlock, block)
        for (const [index, address] of batch.entries()) {
          const digest = digests[index] ?? 0n
          if (digest !== 0n) current.set(address, digest)
          if (!known || digest !== (known.get(address) ?? 0n)) changed.push(address)
        }
      }
      if (changed.length > 0) await announceTransfers(deps, changed, toBlock)
      known = current
      return usesMoralis ? { freshAt: new Date(now()) } : undefined
    },
  }
}

async function announceTransfers(deps: WalletDeps, wallets: Address[], toBlock: bigint): Promise<void> {
  const { db, rpc } = deps
  const after = (scanned: bigint | null): BlockRange => ({
    fromBlock: max(scanned === null ? toBlock : scanned + 1n, toBlock - LOOK_BACK_BLOCKS),
    toBlock,
  })
  for await (const transfers of scanTransfers(rpc, 'to', wallets, after(await readScannedBlock(db))))
    await announceDeposits(deps, transfers)
  for await (const transfers of scanTransfers(
    rpc,
    'from',
    wallets,
    after(await readOutflowsScannedBlock(db)),
  ))
    await announceOutflows(deps, transfers)
}
