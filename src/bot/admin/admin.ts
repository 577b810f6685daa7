import { Composer } from 'grammy'
import { readStatus } from '../../betting/status.js'
import { readAccount } from '../../chain/account.js'
import { unlessOutage } from '../../chain/rpc.js'
import { setMailboxClosed } from '../../db/outbox.js'
import { formatPol } from '../../domain/amount.js'
import type { AdminNotice } from '../../domain/notice.js'
import type { BotDeps, VisitorContext } from '../context.js'
import { code, type Html, lines, moment } from '../html.js'
import type { Letter } from '../letter.js'
import type { Voice } from '../voice.js'

/** To anybody else, /status is a command that does not exist. */
export function admin({ db, rpc, keyring, adminIds, azuro }: BotDeps): Composer<VisitorContext> {
  const composer = new Composer<VisitorContext>()
  composer
    .filter((ctx) => adminIds.includes(ctx.from?.id ?? 0))
    .use(async (ctx, next) => {
      // Warnings that came before an admin first wrote to the bot are waiting, and an admin need not be a player.
      if (ctx.from && !ctx.player) await setMailboxClosed(db, ctx.from.id, false)
      return next()
    })
    .command('status', async (ctx) => {
      const { t } = ctx
      const { pauses, resultsAt, deposits, counts } = await readStatus(db)
      const sponsor =
        keyring.sponsorAddress && (await readAccount(rpc, keyring.sponsorAddress).catch(unlessOutage))
      const text = lines(
        t('admin-status', counts),
        resultsAt ? t('admin-results-at', { time: moment(resultsAt, 'dt') }) : t('admin-no-results'),
        deposits.missingBlocks > 0 && t('admin-missing-blocks', { count: deposits.missingBlocks }),
        sponsor && t('admin-sponsor', { balance: formatPol(sponsor.pol, 'down') }),
        ...pauses.map(({ reason, since }) => t('admin-paused', { reason, time: moment(since, 'dt') })),
        (await azuro.isTakingBets())
          ? pauses.length === 0 && t('admin-taking-bets')
          : t('admin-azuro-status'),
      )
      await ctx.show({ text })
    })
  return composer
}

export function adminLetter(t: Voice, notice: AdminNotice): Letter {
  return { screen: { text: adminText(t, notice) } }
}

function adminText(t: Voice, notice: AdminNotice): Html {
  switch (notice.kind) {
    case 'sponsor-low':
      return t('admin-sponsor-low', {
        address: code(notice.address),
        balance: formatPol(notice.balance, 'down'),
      })
    case 'contract-changed':
      return t('admin-contract-changed', {
        name: notice.name.toUpperCase(),
        was: code(notice.was ?? '–'),
        now: code(notice.now ?? '–'),
      })
    case 'azuro-status':
      return t(notice.takingBets ? 'admin-azuro-open' : 'admin-azuro-closed')
    case 'deposit-gap':
      return t('admin-deposit-gap', { from: String(notice.fromBlock), to: String(notice.toBlock) })
  }
}
