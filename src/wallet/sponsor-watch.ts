import { readAccount } from '../chain/account.js'
import { min } from '../domain/amount.js'
import { DAY_MS } from '../domain/durations.js'
import { notifyAdmins } from '../jobs/alerts.js'
import type { PeriodicJob } from '../jobs/periodic-job.js'
import { nobodySeen } from '../players/presence.js'
import type { WalletDeps } from './deps.js'

declare module '../domain/notice.js' {
  interface NoticeKinds {
    'sponsor-low': { address: string; balance: bigint }
  }
}

/**
 * Tells the admins, once a day, that the sponsor holds less than ten players' caps and less than a tenth of the
 * whole cap. `freshAt` is when they were last told.
 */
export function sponsorWatch({
  db,
  rpc,
  signer,
  sponsorCaps,
  log,
  now,
  adminIds,
  timings,
}: WalletDeps): PeriodicJob {
  return {
    name: 'sponsor',
    everyMs: timings.sponsorWatch,
    idle: { when: nobodySeen, everyMs: timings.idlePoll },
    async run({ freshAt }) {
      const address = signer.sponsorAddress
      if (!address) return undefined
      const { pol: balance } = await readAccount(rpc, address)
      if (balance >= min(sponsorCaps.player * 10n, sponsorCaps.all / 10n)) return { freshAt: null }
      if (freshAt && now() - freshAt.getTime() < DAY_MS) return undefined
      log.warn({ address }, 'the gas sponsor is running low')
      await notifyAdmins(db, adminIds, { kind: 'sponsor-low', address, balance })
      return { freshAt: new Date(now()) }
    },
  }
}
