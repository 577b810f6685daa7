import { z } from 'zod'
import { countBets, listBets } from '../betting/bet-lists.js'
import { formatPol, formatUsdt } from '../domain/amount.js'
import { type ListedBet, standingOdds } from '../domain/bet.js'
import type { MoneyMode } from '../domain/money-mode.js'
import { formatOdds } from '../domain/odds.js'
import { PRICING } from '../domain/pricing.js'
import { readPlayAccount } from '../play/ledger.js'
import { countPlayBets, listPlayBets } from '../play/play-bet-lists.js'
import { hasWallet } from '../players/players.js'
import { readFunds } from '../wallet/funds.js'
import { type Agent, describeMode } from './agent.js'
import { defineTool, type Tool } from './tool.js'

const BETS_PER_PAGE = 20

/** Points have USDT's decimals, and an agent gets both with no separators. */
export function describeBet(bet: ListedBet, moneyMode: MoneyMode): object {
  return {
    bet_id: bet.betId,
    state: bet.state,
    stake: formatUsdt(bet.stake),
    odds: formatOdds(standingOdds(bet, PRICING[moneyMode].combineOdds), 'decimal'),
    payout: bet.state === 'open' ? null : formatUsdt(bet.payout),
    paid: bet.paid && bet.payout > 0n,
    placed_at: bet.placedAt,
    transaction: bet.hash,
    picks: bet.legs.map(({ game, market, outcome, odds, result }) => ({
      game,
      market,
      outcome,
      odds: formatOdds(odds, 'decimal'),
      result,
    })),
  }
}

export function accountTools({ deps, player }: Agent): Tool[] {
  const { db, moneyMode } = deps
  const [count, list] = moneyMode === 'play' ? [countPlayBets, listPlayBets] : [countBets, listBets]
  return [
    defineTool({
      name: 'get_balance',
      description:
        "What the player can stake, in USDT or in points, whichever mode they are in. It gives no address: deposits are the player's own business.",
      input: z.object({}),
      readOnly: true,
      async run() {
        if (moneyMode === 'play' || !hasWallet(player))
          return {
            ...describeMode('play'),
            available: formatUsdt((await readPlayAccount(db, player.id)).balance),
          }
        const [{ available, reserved, pol }, { toClaim }] = await Promise.all([
          readFunds(deps, player),
          count(db, player.id),
        ])
        return {
          ...describeMode('real'),
          available: formatUsdt(available),
          reserved: formatUsdt(reserved),
          to_claim: formatUsdt(toClaim),
          pol: formatPol(pol, 'down'),
        }
      },
    }),
    defineTool({
      name: 'list_bets',
      description: `The player's bets in their present mode, newest first, ${BETS_PER_PAGE} at a time.`,
      input: z.object({
        status: z.enum(['open', 'claimable', 'settled']).default('open'),
        offset: z.number().int().min(0).max(1_000_000).default(0),
      }),
      readOnly: true,
      async run({ status, offset }) {
        const [counts, bets] = await Promise.all([
          count(db, player.id),
          list(db, player.id, status, { offset, limit: BETS_PER_PAGE }),
        ])
        return {
          ...describeMode(moneyMode),
          total: counts[status],
          bets: bets.map((bet) => describeBet(bet, moneyMode)),
        }
      },
    }),
  ]
}
