import { type Address, erc20Abi, erc721Abi, getAddress, type Log, parseAbi, parseEventLogs } from 'viem'
import { CASHOUT, CORE, cashoutAbi, coreAbi, LP, lpAbi } from '../chain/contracts.js'
import { combinedOdds } from '../domain/odds.js'

/** Polygon logs every move of POL from here. */
const NATIVE_TOKEN: Address = '0x0000000000000000000000000000000000001010'

const nativeAbi = parseAbi([
  'event LogTransfer(address indexed token, address indexed from, address indexed to, uint256 amount, uint256 input1, uint256 input2, uint256 output1, uint256 output2)',
])

/** Amounts are in base units, and odds have twelve decimals. */
export type Effect =
  | { kind: 'transfer'; token: Address; from: Address; to: Address; amount: bigint }
  | { kind: 'native-transfer'; from: Address; to: Address; amount: bigint }
  | { kind: 'nft-transfer'; token: Address; from: Address; to: Address; tokenId: string }
  | { kind: 'approval'; token: Address; owner: Address; spender: Address; amount: bigint }
  | { kind: 'approval-for-all'; token: Address; owner: Address; spender: Address; approved: boolean }
  | { kind: 'bet'; betId: string; bettor: Address; amount: bigint; odds: bigint; legs: number }
  | { kind: 'payout' | 'cashout'; betId: string; bettor: Address; amount: bigint }

/** No supply comes near this, and an unlimited allowance that is spent from stays above it. */
export const isUnlimited = (amount: bigint): boolean => amount >= 2n ** 255n

/** Any contract can emit any event, so bets and payouts count only from Azuro's pinned contracts on Polygon. */
export function decodeEffect(log: Log, onPolygon: boolean): Effect | undefined {
  const source = getAddress(log.address)
  return (onPolygon ? pinnedEffect(source, [log]) : undefined) ?? tokenEffect(source, [log])
}

function pinnedEffect(source: Address, logs: Log[]): Effect | undefined {
  switch (source) {
    case CORE: {
      const bet = parseEventLogs({ abi: coreAbi, eventName: 'NewLiveBet', logs })[0]?.args
      if (!bet) return undefined
      const { tokenId, bettor, amount, betDatas } = bet
      const odds = combinedOdds(betDatas.map((leg) => leg.odds))
      return { kind: 'bet', betId: String(tokenId), bettor, amount, odds, legs: betDatas.length }
    }
    case LP: {
      const win = parseEventLogs({ abi: lpAbi, logs })[0]?.args
      return win && { kind: 'payout', betId: String(win.tokenId), bettor: win.bettor, amount: win.amount }
    }
    case CASHOUT: {
      const sale = parseEventLogs({ abi: cashoutAbi, logs })[0]?.args
      return (
        sale && { kind: 'cashout', betId: String(sale.betId), bettor: sale.betOwner, amount: sale.payout }
      )
    }
    case NATIVE_TOKEN: {
      const move = parseEventLogs({ abi: nativeAbi, logs })[0]?.args
      return move && { kind: 'native-transfer', from: move.from, to: move.to, amount: move.amount }
    }
    default:
      return undefined
  }
}

function tokenEffect(token: Address, logs: Log[]): Effect | undefined {
  const [coin] = parseEventLogs({ abi: erc20Abi, logs })
  if (coin?.eventName === 'Transfer')
    return { kind: 'transfer', token, from: coin.args.from, to: coin.args.to, amount: coin.args.value }
  if (coin?.eventName === 'Approval') {
    const { owner, spender, value } = coin.args
    return { kind: 'approval', token, owner, spender, amount: value }
  }
  const [item] = parseEventLogs({ abi: erc721Abi, logs })
  if (item?.eventName === 'Transfer') {
    const { from, to, tokenId } = item.args
    return { kind: 'nft-transfer', token, from, to, tokenId: String(tokenId) }
  }
  if (item?.eventName !== 'ApprovalForAll') return undefined
  const { owner, operator, approved } = item.args
  return { kind: 'approval-for-all', token, owner, spender: operator, approved }
}
