import { buildSchema, type GraphQLSchema } from 'graphql'

/** The fields of V3_Bet that can be filtered and ordered on. */
export const BET_FIELDS: Record<string, string> = {
  id: 'ID!',
  betId: 'BigInt!',
  nonce: 'BigInt',
  type: 'BetType!',
  bettor: 'String!',
  owner: 'String!',
  actor: 'String!',
  affiliate: 'String!',
  amount: 'BigDecimal!',
  rawAmount: 'BigInt!',
  potentialPayout: 'BigDecimal!',
  rawPotentialPayout: 'BigInt!',
  payout: 'BigDecimal',
  rawPayout: 'BigInt',
  relayerFeeAmount: 'BigDecimal',
  rawRelayerFeeAmount: 'BigInt',
  odds: 'BigDecimal!',
  rawOdds: 'BigInt!',
  settledOdds: 'BigDecimal',
  rawSettledOdds: 'BigInt',
  status: 'BetStatus!',
  result: 'BetResult',
  isRedeemable: 'Boolean!',
  isRedeemed: 'Boolean!',
  isCashedOut: 'Boolean!',
  isFreebet: 'Boolean!',
  freebetId: 'String',
  freebetOwner: 'String',
  isFreebetAmountReturnable: 'Boolean',
  paymasterContractAddress: 'String',
  isFeeSponsored: 'Boolean',
  createdBlockNumber: 'BigInt!',
  createdBlockTimestamp: 'BigInt!',
  createdTxHash: 'String!',
  resolvedBlockNumber: 'BigInt',
  resolvedBlockTimestamp: 'BigInt',
  resolvedTxHash: 'String',
  redeemedBlockNumber: 'BigInt',
  redeemedBlockTimestamp: 'BigInt',
  redeemedTxHash: 'String',
  _subBetsCount: 'Int!',
  _wonSubBetsCount: 'Int!',
  _lostSubBetsCount: 'Int!',
  _canceledSubBetsCount: 'Int!',
  _updatedAt: 'BigInt!',
}

function filtersOn([name, declared]: [string, string]): string {
  const type = declared.replace('!', '')
  const ordered = type === 'Boolean' || type.startsWith('Bet') ? [] : ['_gt', '_gte', '_lt', '_lte']
  return [
    ...['', '_not', ...ordered].map((operator) => `${name}${operator}: ${type}`),
    ...['_in', '_not_in'].map((operator) => `${name}${operator}: [${type}!]`),
  ].join('\n')
}

export function betsSchema(): GraphQLSchema {
  const fields = Object.entries(BET_FIELDS)
  return buildSchema(`
    scalar BigInt
    scalar BigDecimal
    scalar Bytes

    enum BetStatus { Accepted Canceled Resolved }
    enum BetResult { Lost Won }
    enum BetType { Express Ordinar }
    enum SelectionResult { Canceled Lost Won }
    enum ConditionStatus { Canceled Created Paused Resolved }
    enum V3_SelectionConditionKind { Live Prematch }
    enum OrderDirection { asc desc }
    enum _SubgraphErrorPolicy_ { allow deny }
    enum V3_Bet_orderBy { ${Object.keys(BET_FIELDS).join(' ')} }

    type LiquidityPoolContract { address: String!, tokenDecimals: Int! }
    type CoreContract { address: String!, liquidityPool: LiquidityPoolContract! }
    type Cashout { payout: BigDecimal!, rawPayout: BigInt!, odds: BigDecimal!, createdTxHash: String! }

    type V3_Condition {
      conditionId: BigInt!
      title: String
      status: ConditionStatus!
      gameId: BigInt!
      wonOutcomeIds: [BigInt!]
    }
    type V3_Outcome { outcomeId: BigInt!, title: String, result: SelectionResult, condition: V3_Condition! }
    type V3_Selection {
      odds: BigDecimal!
      rawOdds: BigInt!
      result: SelectionResult
      conditionKind: V3_SelectionConditionKind!
      outcome: V3_Outcome!
    }
    type V3_Bet {
      ${fields.map(([name, type]) => `${name}: ${type}`).join('\n')}
      core: CoreContract!
      cashout: Cashout
      selections(first: Int = 100): [V3_Selection!]!
      _gamesIds: [String!]!
      _conditionIds: [BigInt!]!
    }

    input BlockChangedFilter { number_gte: Int! }
    input V3_Bet_filter {
      ${fields.map(filtersOn).join('\n')}
      _change_block: BlockChangedFilter
      and: [V3_Bet_filter]
      or: [V3_Bet_filter]
    }

    type _Block_ { number: Int!, timestamp: Int, hash: Bytes }
    type _Meta_ { block: _Block_!, deployment: String!, hasIndexingErrors: Boolean! }

    type Query {
      v3Bets(
        first: Int = 100
        skip: Int = 0
        where: V3_Bet_filter
        orderBy: V3_Bet_orderBy
        orderDirection: OrderDirection
        subgraphError: _SubgraphErrorPolicy_! = deny
      ): [V3_Bet!]!
      _meta: _Meta_
    }
  `)
}
