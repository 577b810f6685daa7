import { unlessDown } from '../../../domain/service-error.js'
import { readPlayAccount } from '../../../play/ledger.js'
import { readFundsIfPossible } from '../../../wallet/funds.js'
import {
  type BotDeps,
  breakEnd,
  holdsWallet,
  isModeOpen,
  type PlayerContext,
} from '../../telegram/context.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { formatOtherTokens } from '../../ui/other-tokens.js'
import { BET_RECORDS } from '../bets/records.js'
import { loadListedGames } from '../browse/listed-games.js'
import { onBreakScreen } from '../limits/screens.js'
import { realMoneyOffScreen } from './real-money-off.js'
import { type Home, homeScreen, TOP_GAMES } from './screens.js'

async function readMoney(
  deps: BotDeps,
  ctx: PlayerContext,
): Promise<Pick<Home, 'balance' | 'takingBets' | 'isEmptyWallet' | 'otherTokens'>> {
  if (deps.moneyMode === 'play' || !holdsWallet(ctx))
    return {
      balance: (await readPlayAccount(deps.db, ctx.player.id)).balance,
      takingBets: true,
      isEmptyWallet: false,
    }
  const [funds, takingBets] = await Promise.all([
    readFundsIfPossible(deps, ctx.player),
    deps.azuro.isTakingBets(),
  ])
  const isEmptyWallet = funds?.usdt === 0n
  return {
    balance: funds?.available,
    takingBets,
    isEmptyWallet,
    // Someone who has sent USDC by mistake must not be told that their wallet is empty.
    otherTokens: formatOtherTokens(ctx.t, isEmptyWallet ? funds : undefined, ctx.player),
  }
}

/** The home screen of the mode that the player is in by now. `note` goes above it. */
export async function showHome(anyDeps: BotDeps, ctx: PlayerContext, note?: Html): Promise<unknown> {
  const { t, player } = ctx
  const deps = anyDeps.inMode(player.moneyMode)
  const until = breakEnd(ctx, deps.now())
  if (until) return ctx.show(onBreakScreen(t, until))
  if (!isModeOpen(deps, player)) return ctx.show(realMoneyOffScreen(t))
  const [money, games, counts] = await Promise.all([
    readMoney(deps, ctx),
    deps.gameLists.topGames({ phase: 'prematch', order: 'popular' }).catch(unlessDown),
    BET_RECORDS[deps.moneyMode].count(deps.db, player.id),
  ])
  const top = await loadListedGames(deps, games?.value.slice(0, TOP_GAMES) ?? [])
  const screen = homeScreen(t, {
    ...money,
    games,
    top,
    counts,
    hasCombos: deps.feed.hasCombos,
    hasFavourites: player.preferences.favourites.length > 0,
  })
  return ctx.show({ ...screen, text: paragraphs(note, screen.text) })
}
