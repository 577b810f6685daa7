import { Composer, type MiddlewareFn } from 'grammy'
import { erasePlayAccount, startPlaying } from '../../../play/accounts.js'
import { listEntries, readPlayAccount } from '../../../play/ledger.js'
import { type BotDeps, holdsWallet, onTap, type PlayerContext, speakTo } from '../../telegram/context.js'
import { openLink } from '../../telegram/deep-links.js'
import { button } from '../../ui/screen.js'
import { showRecoveredWallet } from '../restore/lost-wallet.js'
import { eraseAction } from '../security/actions.js'
import { cancelButton, homeAction, homeButton } from '../start/actions.js'
import { showHome } from '../start/home.js'
import { balanceButton, playAction, pointsAction } from './actions.js'
import { playIntro, pointsScreen } from './screens.js'

const ENTRIES_SHOWN = 8

/** Their features may be left out of the bot, and they must still get an answer. */
const WALLET_COMMANDS = ['deposit', 'withdraw', 'convert', 'recover', 'staking', 'claim', 'inspect', 'tx']

export function playHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(playAction, (ctx) => enterPlay(deps, ctx)),
    onTap(pointsAction, (ctx) => showPoints(deps, ctx)),
  )
  composer.command('play', (ctx) => enterPlay(deps, ctx))
  composer.command(deps.moneyMode === 'play' ? ['points', 'wallet'] : 'points', (ctx) =>
    showPoints(deps, ctx),
  )

  const withoutWallet = composer.filter((ctx) => !holdsWallet(ctx))
  const explain = async (ctx: PlayerContext, key: string): Promise<unknown> =>
    (await showRecoveredWallet(deps, ctx)) || showNote(ctx, key)
  withoutWallet.command(WALLET_COMMANDS, (ctx) => explain(ctx, 'play-no-wallet'))
  if (!deps.realMoney) withoutWallet.command('real', (ctx) => explain(ctx, 'play-only'))
  withoutWallet.use(onTap(eraseAction, (ctx, { sure }) => erase(deps, ctx, sure !== undefined)))
  return composer
}

function showNote(ctx: PlayerContext, key: string): Promise<number> {
  return ctx.show({ text: ctx.t(key), keyboard: [[homeButton(ctx.t), balanceButton(ctx.t)]] })
}

/** A search would repeat an address on a play screen. */
export const refuseAddresses: MiddlewareFn<PlayerContext> = (ctx, next) =>
  ctx.player.moneyMode === 'play' && /0x[0-9a-f]{20}/i.test(ctx.message?.text ?? '')
    ? showNote(ctx, 'play-no-wallet')
    : next()

/** Switches to points, and follows `link` there if it leads anywhere. */
export async function enterPlay(deps: BotDeps, ctx: PlayerContext, link = ''): Promise<void> {
  const { id, appLanguage, moneyMode, hasPlayed } = ctx.player
  if (moneyMode !== 'play') speakTo(deps, ctx, await startPlaying(deps, id, appLanguage))
  if (!(await openLink(deps, ctx, link))) await showHome(deps, ctx, hasPlayed ? undefined : playIntro(ctx.t))
}

async function showPoints(deps: BotDeps, ctx: PlayerContext): Promise<unknown> {
  const { t, player } = ctx
  if (player.moneyMode === 'real')
    return ctx.show({
      text: t('points-in-real-mode'),
      keyboard: [[homeButton(t), button(t.plain('button-play'), playAction.data({}))]],
    })
  const [account, entries] = await Promise.all([
    readPlayAccount(deps.db, player.id),
    listEntries(deps.db, player.id, ENTRIES_SHOWN),
  ])
  return ctx.show(pointsScreen(t, account, entries))
}

async function erase(deps: BotDeps, ctx: PlayerContext, sure: boolean): Promise<unknown> {
  const { t } = ctx
  if (sure)
    return ctx.show({
      text: t((await erasePlayAccount(deps, ctx.player.id)) ? 'play-erased' : 'tap-unknown'),
    })
  return ctx.show({
    text: t('play-erase-warning'),
    keyboard: [
      [cancelButton(t, homeAction.data({}))],
      [button(t.plain('button-confirm-erase'), eraseAction.data({ sure: 'yes' }), 'danger')],
    ],
  })
}
