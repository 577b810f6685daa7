import { tailBet } from '../../betting/tail.js'
import { showBets } from '../bets/bets.js'
import { showGame } from '../browse/game.js'
import { showClaim } from '../claim/claim.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { breakOf, showLimits } from '../limits/limits.js'
import { addPick, showSlip } from '../slip/slip.js'
import { showWallet } from '../wallet/wallet.js'

type Opener = (deps: BotDeps, ctx: PlayerContext, first: string, second: string) => Promise<unknown>

/** The payloads of t.me/<bot>?start=. People have saved these links, so never change one. */
const BETTING_LINKS: readonly [RegExp, Opener][] = [
  [/^g_(\d+)$/, (deps, ctx, gameId) => showGame(deps, ctx, gameId)],
  [/^o_(\d+)_(\d+)$/, (deps, ctx, conditionId, outcomeId) => addPick(deps, ctx, { conditionId, outcomeId })],
  [
    /^t_([0-9a-f]{32})$/,
    async (deps, ctx, alias) =>
      showSlip(deps, ctx, ctx.t((await tailBet(deps, ctx.player.id, alias)) ? 'tail-loaded' : 'tail-gone')),
  ],
  [/^slip$/, (deps, ctx) => showSlip(deps, ctx)],
]

const ACCOUNT_LINKS: readonly [RegExp, Opener][] = [
  [/^claim$/, (deps, ctx) => showClaim(deps, ctx)],
  [/^limits$/, (deps, ctx) => showLimits(deps, ctx)],
  [/^bets$/, (deps, ctx) => showBets(deps, ctx, 0)],
  [/^(wallet|withdraw)$/, (deps, ctx) => showWallet(deps, ctx)],
]

/** Follows a deep link's payload. False if it leads nowhere in particular. */
export async function openLink(deps: BotDeps, ctx: PlayerContext, link: string): Promise<boolean> {
  for (const [pattern, open] of [...ACCOUNT_LINKS, ...(breakOf(ctx, deps.now()) ? [] : BETTING_LINKS)]) {
    const match = pattern.exec(link)
    if (match) return open(deps, ctx, match[1] ?? '', match[2] ?? '').then(() => true)
  }
  return false
}
