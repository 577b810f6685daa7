import { Composer } from 'grammy'
import { readStatus } from '../../betting/status.js'
import { readAccount } from '../../chain/account.js'
import { unlessOutage } from '../../chain/rpc.js'
import { formatPol } from '../../domain/amount.js'
import type { AdminNotice } from '../../domain/notice.js'
import type { BotDeps, VisitorContext } from '../context.js'
import { code, lines, moment } from '../html.js'
import type { Letter } from '../letter.js'
import type { Voice } from '../voice.js'

/** To anybody else, /status is a command that does not exist. */
export function admin({ db, rpc, keyring, adminIds }: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer
    .filter((ctx) => adminIds.includes(ctx.from?.id ?? 0))
    .command('status', async (ctx) => {
      const { t } = ctx
      const { pauses, resultsAt, counts } = await readStatus(db)
      const sponsor =
        keyring.sponsorAddress && (await readAccount(rpc, keyring.sponsorAddress).catch(unlessOutage))
      const text = lines(
        t('admin-status', counts),
        resultsAt ? t('admin-results-at', { time: moment(resultsAt, 'dt') }) : t('admin-no-results'),
        sponsor && t('admin-sponsor', { balance: formatPol(sponsor.pol, 'down') }),
        ...pauses.map(({ reason, since }) => t('admin-paused', { reason, time: moment(since, 'dt') })),
        pauses.length === 0 && t('admin-taking-bets'),
      )
      await ctx.show({ text })
    })
  return composer
}

export function adminLetter(t: Voice, notice: AdminNotice): Letter {
  const text =
    notice.kind === 'sponsor-low'
      ? t('admin-sponsor-low', { address: code(notice.address), balance: formatPol(notice.balance, 'down') })
      : t('admin-contract-changed', {
          name: notice.name.toUpperCase(),
          was: code(notice.was ?? '–'),
          now: code(notice.now ?? '–'),
        })
  return { screen: { text } }
}
