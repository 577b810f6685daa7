import { CORE, LP } from '../chain/addresses.js'
import type { Catalogue } from './catalogue.js'
import type { Bet, Ledger, Leg, Result, Stamp } from './ledger.js'
import { EVEN, formatOdds, formatUsdt } from './odds.js'

/** A V3_Bet. Nullable fields that it leaves out are served as null. */
export type Row = Record<string, unknown> & { changeBlock: number }

export function buildRow(bet: Bet, ledger: Ledger, catalogue: Catalogue): Row {
  const { settlement, cashout } = bet
  const core = CORE.toLowerCase()
  // A rejected bet's selections are void whatever their outcomes go on to do.
  const results = bet.legs.map((leg) => (bet.rejected ? 'Canceled' : ledger.outcomeResult(leg)))
  const count = (result: Result): number => results.filter((each) => each === result).length
  const potentialPayout = (bet.amount * bet.odds) / EVEN
  return {
    id: `${core}_${bet.betId}`,
    betId: String(bet.betId),
    nonce: String(bet.nonce),
    type: bet.legs.length > 1 ? 'Express' : 'Ordinar',
    core: { address: core, liquidityPool: { address: LP.toLowerCase(), tokenDecimals: 6 } },
    bettor: bet.bettor,
    owner: bet.owner,
    // Azuro's SDK lists a wallet's cashed-out bets by actor, so the actor stays the seller.
    actor: cashout?.seller ?? bet.owner,
    affiliate: bet.affiliate,
    amount: formatUsdt(bet.amount),
    rawAmount: String(bet.amount),
    potentialPayout: formatUsdt(potentialPayout),
    rawPotentialPayout: String(potentialPayout),
    odds: formatOdds(bet.odds),
    rawOdds: String(bet.odds),
    status: 'Accepted',
    ...(settlement && {
      status: settlement.result === 'Canceled' ? 'Canceled' : 'Resolved',
      result: settlement.result === 'Canceled' ? null : settlement.result,
      payout: formatUsdt(settlement.payout),
      rawPayout: String(settlement.payout),
      settledOdds: formatOdds(settlement.odds),
      rawSettledOdds: String(settlement.odds),
    }),
    isRedeemable: settlement !== undefined && settlement.payout > 0n && !bet.redeemed,
    isRedeemed: bet.redeemed !== undefined,
    isCashedOut: cashout !== undefined,
    cashout: cashout && {
      payout: formatUsdt(cashout.payout),
      rawPayout: String(cashout.payout),
      odds: formatOdds(cashout.odds),
      createdTxHash: cashout.at.txHash,
    },
    isFreebet: false,
    ...stamped('created', bet.created),
    ...stamped('resolved', settlement?.at),
    ...stamped('redeemed', bet.redeemed),
    selections: bet.legs.map((leg, index) => ({
      odds: formatOdds(leg.odds),
      rawOdds: String(leg.odds),
      result: results[index],
      conditionKind: leg.conditionKind === 1 ? 'Live' : 'Prematch',
      outcome: toOutcome(leg, ledger, catalogue),
    })),
    _gamesIds: bet.legs.map((leg) => String(leg.gameId)),
    _conditionIds: bet.legs.map((leg) => String(leg.conditionId)),
    _subBetsCount: bet.legs.length,
    _wonSubBetsCount: count('Won'),
    _lostSubBetsCount: count('Lost'),
    _canceledSubBetsCount: count('Canceled'),
    _updatedAt: String(bet.changed.timestamp),
    changeBlock: bet.changed.block,
  }
}

function toOutcome(leg: Leg, ledger: Ledger, catalogue: Catalogue): object {
  const [conditionId, outcomeId] = [String(leg.conditionId), String(leg.outcomeId)]
  const offer = catalogue.offer({ conditionId, outcomeId })
  const winners = ledger.winners(leg.conditionId)
  const settled = winners?.length ? 'Resolved' : 'Canceled'
  return {
    outcomeId,
    title: offer?.outcome.title,
    result: ledger.outcomeResult(leg),
    condition: {
      conditionId,
      title: offer?.condition.title,
      status: winners ? settled : 'Created',
      gameId: String(leg.gameId),
      wonOutcomeIds: winners?.length ? winners.map(String) : null,
    },
  }
}

function stamped(event: string, stamp: Stamp | undefined): object | undefined {
  return (
    stamp && {
      [`${event}BlockNumber`]: String(stamp.block),
      [`${event}BlockTimestamp`]: String(stamp.timestamp),
      [`${event}TxHash`]: stamp.txHash,
    }
  )
}
