import { type Address, parseAbi } from 'viem'
import type { Stablecoin } from '../domain/tokens.js'

export const CHAIN_ID = 137

/** Pinned. No setting and no reply from a service can change where money goes. */
export const USDT: Address = '0xc2132D05D31c914a87C6611C10748AEb04B58e8F'
export const LP: Address = '0x0FA7FB5407eA971694652E6E16C12A52625DE1b8'
export const CORE: Address = '0xF9548Be470A4e130c90ceA8b179FCD66D2972AC7'
export const RELAYER: Address = '0x8dA05c0021e6b35865FDC959c54dCeF3A4AbBa9d'
export const AZURO_BET: Address = '0x7A1c3FEf712753374C4DCe34254B96faF2B7265B'
export const CASHOUT: Address = '0x4a2BB4211cCF9b9eA6eF01D0a61448154ED19095'
export const MULTICALL: Address = '0xcA11bde05977b3631167028862bE2a173976CA11'

export const USDC: Address = '0x3c499c542cEF5E3811e1192ce70d8cC03d5c3359'
export const USDC_E: Address = '0x2791Bca1f2de4661ED88A30C99A7a9449Aa84174'

export const STABLECOIN_ADDRESSES: Record<Stablecoin, Address> = { usdt: USDT, usdc: USDC, usdce: USDC_E }

/** Stands for POL in logs. */
export const NATIVE_TOKEN: Address = '0x0000000000000000000000000000000000001010'

/** All of Azuro's contracts that move tokens. A transfer from one is not a deposit, and a withdrawal to one would be lost. */
export const AZURO_CONTRACTS: readonly Address[] = [
  LP,
  CORE,
  RELAYER,
  AZURO_BET,
  CASHOUT,
  '0x1a0612FE7D0Def35559a1f71Ff155e344Ae69d2C',
  '0xeD5760fC2d2f6d363d73e576173e5e8Ca6A877e1',
]

export const lpAbi = parseAbi([
  'function viewPayout(address core, uint256 tokenId) view returns (uint128)',
  'function withdrawPayouts(address core, uint256[] tokenIds)',
  'event BettorWin(address indexed core, address indexed bettor, uint256 tokenId, uint256 amount)',
])

export const coreAbi = parseAbi([
  'struct BetData { uint256 gameId; uint256 conditionId; uint8 conditionKind; uint128 outcomeId; uint64 odds; }',
  'function nonces(address, uint256) view returns (bool)',
  'function conditions(uint256) view returns (uint128 totalNetBets, uint64 settledAt, uint48 lastDepositId, uint8 winningOutcomesCount, uint8 state, address oracle)',
  'function isOutcomeWinning(uint256 conditionId, uint128 outcome) view returns (bool)',
  'event BetRejected(uint256 indexed tokenId)',
  'event ConditionResolved(uint256 indexed conditionId, uint8 state, uint128[] winningOutcomes, int128 lpProfit, uint64 settledAt)',
  'event NewLiveBet(uint256 indexed tokenId, address indexed bettor, address indexed affiliate, uint8 betType, uint256 nonce, uint128 amount, BetData[] betDatas, uint128 potentialLossLimit)',
  'error AlreadyPaid()',
])

export const azuroBetAbi = parseAbi([
  'function balanceOf(address owner) view returns (uint256)',
  'function ownerOf(uint256 tokenId) view returns (address)',
  'function isApprovedForAll(address owner, address operator) view returns (bool)',
  'function setApprovalForAll(address operator, bool approved)',
  'event ApprovalForAll(address indexed owner, address indexed operator, bool approved)',
])

export const cashoutAbi = parseAbi([
  'event BetCashedOut(address indexed bettingContract, address indexed betOwner, uint256 betId, uint64 odds, uint256 payout)',
])

export const multicallAbi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[] calls) view returns ((bool success, bytes returnData)[])',
  'function getEthBalance(address account) view returns (uint256)',
  'function getBlockNumber() view returns (uint256)',
  'function getCurrentBlockTimestamp() view returns (uint256)',
])
