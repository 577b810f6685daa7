import { Composer } from 'grammy'
import { readStatus } from '../../../betting/status.js'
import { readAccount } from '../../../chain/account.js'
import { unlessOutage } from '../../../chain/rpc.js'
import { formatPol } from '../../../domain/amount.js'
import type { BotDeps, VisitorContext } from '../../telegram/context.js'
import { lines, moment } from '../../ui/html.js'

/** To anybody else, /status is a command that does not exist. */
export function adminHandlers({
  db,
  rpc,
  signer,
  adminIds,
  azuro,
  realMoney,
  walletsInUse,
}: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer
    .filter((ctx) => adminIds.includes(ctx.from?.id ?? 0))
    .command('status', async (ctx) => {
      const { t } = ctx
      const { pauses, resultsAt, deposits, oldestWorkAt, counts } = await readStatus(
        db,
        signer.sponsorAddress,
      )
      const sponsor =
        walletsInUse &&
        signer.sponsorAddress &&
        (await readAccount(rpc, signer.sponsorAddress).catch(unlessOutage))
      const text = lines(
        t('admin-status', counts),
        t('admin-open-play-bets', counts),
        walletsInUse &&
          (resultsAt ? t('admin-results-at', { time: moment(resultsAt, 'dt') }) : t('admin-no-results')),
        oldestWorkAt && t('admin-oldest-work', { time: moment(oldestWorkAt, 'dt') }),
        deposits.missingBlocks > 0 && t('admin-missing-blocks', { count: deposits.missingBlocks }),
        sponsor && t('admin-sponsor', { balance: formatPol(sponsor.pol, 'down') }),
        ...pauses.map(({ reason, since }) => t('admin-paused', { reason, time: moment(since, 'dt') })),
        !realMoney
          ? t('admin-real-money-off')
          : (await azuro.isTakingBets())
            ? pauses.length === 0 && t('admin-taking-bets')
            : t('admin-azuro-status'),
      )
      await ctx.show({ text })
    })
  return composer
}
