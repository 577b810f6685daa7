import { readPayouts } from '../../chain/payouts.js'
import { shareReads } from '../../chain/shared-reads.js'
import type { BetRow } from '../../db/schema/betting.js'
import { betsClaimedBy } from '../../domain/transaction.js'
import type { WalletHolder } from '../../players/players.js'
import { type GasCheck, gasFor } from '../../wallet/gas.js'
import { canSponsor } from '../../wallet/sponsor.js'
import type { BettingDeps } from '../deps.js'
import { type CrowdReads, isFree, listBetsToTry, withOwners } from './offer-claim.js'

/** Reads what these players' sponsored claims need in a handful of requests, where each alone would make six. */
export async function readForCrowd(deps: BettingDeps, players: readonly WalletHolder[]): Promise<CrowdReads> {
  const bets = new Map<number, BetRow[]>()
  for (const player of players) bets.set(player.id, await listBetsToTry(deps.db, player))
  const owned = players.flatMap((player) => withOwners(player, bets.get(player.id)?.filter(isFree) ?? []))
  return {
    bets,
    payouts: await readPayouts(deps.rpc, owned),
    checkGas: shareGasChecks({ ...deps, rpc: shareReads(deps.rpc) }),
  }
}

/**
 * Claims of as many bets cost about the same, so one estimate serves them all. Each player's caps are still checked.
 * The cost only sets what is booked: the sponsor estimates again before it signs, and books any difference.
 */
function shareGasChecks(deps: BettingDeps): CrowdReads['checkGas'] {
  const byBetCount = new Map<number, Promise<GasCheck>>()
  return async (owner, call) => {
    const count = betsClaimedBy({ call }).length
    const earlier = byBetCount.get(count)
    const alike = earlier && (await earlier.catch(() => undefined))
    if (alike?.kind === 'sponsored' && (await canSponsor(deps, owner.id, call, alike.cost))) return alike
    const check = gasFor(deps, owner, call)
    if (alike?.kind !== 'sponsored') byBetCount.set(count, check)
    return check
  }
}
