import { type Address, zeroAddress } from 'viem'
import { AZURO_CONTRACTS, MULTICALL, NATIVE_TOKEN, STABLECOIN_ADDRESSES } from '../chain/contracts.js'
import { readTransactionCount } from '../chain/nonces.js'
import { rpcFor } from '../chain/other-networks.js'
import { UNISWAP_CONTRACTS } from '../chain/uniswap.js'
import { only } from '../db/database.js'
import type { CallCard } from '../db/schema/wallets.js'
import { callCards } from '../db/schema/wallets.js'
import { resembles } from '../domain/address.js'
import type { BookEntry } from '../domain/address-book.js'
import { type Stake, toWholeUnits, usdt, WEI_PER_UNIT } from '../domain/amount.js'
import { newCardId } from '../domain/card-id.js'
import { OTHER_NETWORKS } from '../domain/networks.js'
import type { Stablecoin, Token } from '../domain/tokens.js'
import { type Call, networkOf, type Recovery, type Transfer } from '../domain/transaction.js'
import type { WalletHolder } from '../players/players.js'
import { addressIfOwn, type Owner } from '../players/wallet-lock.js'
import { CALL_CARD } from './call-card.js'
import { CARD_LIFE_MS, dropOpenCards } from './card-lifecycle.js'
import { type CallRefusal, checkCall, readFundsForCall } from './confirm-call.js'
import type { WalletDeps } from './deps.js'
import { type Funds, readAvailable, readFunds } from './funds.js'
import { feeToKeepBack, type GasCheck, gasFor } from './gas.js'

export const MAX_STANDING_ALLOWANCE = usdt('10000')

/** No price moves under any card but a swap's, so they leave time to check an address and fetch a code. */
const LIFE_MS = 5 * 60_000

const TOKENS_AND_TOOLS: readonly Address[] = [
  ...Object.values(STABLECOIN_ADDRESSES),
  ...Object.values(OTHER_NETWORKS).flatMap(({ tokens }) => Object.values(tokens)),
  NATIVE_TOKEN,
  MULTICALL,
  ...UNISWAP_CONTRACTS,
]

export interface Offered {
  kind: 'offered'
  card: CallCard
  gas: Extract<GasCheck, { cost: bigint }>
}

export type NoOffer = CallRefusal | Exclude<GasCheck, { cost: bigint }>

export interface Withdrawal extends Offered {
  saved: BookEntry | undefined
  /** A known address that this one only looks like. */
  lookalike: Address | undefined
  /** It goes to the fresh wallet that the player is moving to. */
  toNextWallet: boolean
}

/** Why money must not be sent to this address, if it must not. */
export function checkDestination(
  owner: Pick<Owner, 'address'>,
  to: Address,
): 'zero-address' | 'own-address' | 'token-contract' | 'azuro-contract' | undefined {
  if (to === zeroAddress) return 'zero-address'
  if (to === owner.address) return 'own-address'
  if (TOKENS_AND_TOOLS.includes(to)) return 'token-contract'
  return AZURO_CONTRACTS.includes(to) ? 'azuro-contract' : undefined
}

/** Stores the call as the wallet's one open card. */
async function openCallCard(
  deps: WalletDeps,
  owner: Owner,
  call: Call,
  doubtful: boolean,
): Promise<CallCard> {
  const { db, signer, now } = deps
  const nonceFloor = await readTransactionCount(rpcFor(deps, networkOf(call)), owner.address, 'latest')
  const lifeMs = call.kind === 'swap' ? CARD_LIFE_MS : LIFE_MS
  const row = {
    id: newCardId(),
    playerId: owner.id,
    ownAddress: addressIfOwn(owner),
    call,
    doubtful,
    expiresAt: new Date(now() + lifeMs),
  }
  return db.transaction(async (tx) => {
    await dropOpenCards(tx, CALL_CARD, owner.id)
    const card = only(await tx.insert(callCards).values(row).returning())
    await signer.recordCard(tx, 'call', card, { nonceFloor })
    return card
  })
}

async function offer(
  deps: WalletDeps,
  owner: Owner,
  call: Call,
  funds: Funds | undefined,
  doubtful = false,
): Promise<Offered | NoOffer> {
  const refusal = await checkCall(deps, deps.db, owner, call, funds)
  if (refusal) return refusal
  const gas = await gasFor(deps, owner, call)
  return 'cost' in gas ? { kind: 'offered', gas, card: await openCallCard(deps, owner, call, doubtful) } : gas
}

/** A card for any call but a withdrawal: a swap, staking, an allowance, or revoking an approval. */
export async function offerCall(deps: WalletDeps, owner: Owner, call: Call): Promise<Offered | NoOffer> {
  return offer(deps, owner, call, await readFundsForCall(deps, owner, call))
}

/** `typed` has six decimals for every token. `max` is all that is not reserved, and for POL, less the fee. */
export async function offerWithdrawal(
  deps: WalletDeps,
  owner: WalletHolder,
  { token, to, typed, doubtful }: { token: Token; to: Address; typed: Stake; doubtful: boolean },
): Promise<Withdrawal | NoOffer> {
  const funds = await readFunds(deps, owner)
  const amount =
    token === 'pol'
      ? await polToSend(deps, owner, to, typed, funds)
      : await resolveAmount(deps, owner, token, typed)
  if (typeof amount !== 'bigint') return amount
  if (amount === 0n && token !== 'usdt') return { kind: 'no-token', token, available: 0n }
  if (amount === 0n) return { kind: 'no-funds', available: 0n, reserved: funds.reserved }
  return offerTransfer(deps, owner, { kind: 'send', token, to, amount }, { funds, doubtful })
}

/** A withdrawal's card, on any network. `funds` are needed on Polygon. */
export async function offerTransfer(
  deps: WalletDeps,
  owner: WalletHolder,
  call: Transfer | Recovery,
  { funds, doubtful }: { funds?: Funds; doubtful: boolean },
): Promise<Withdrawal | NoOffer> {
  const { to } = call
  const offered = await offer(deps, owner, call, funds, doubtful)
  if (offered.kind !== 'offered') return offered
  const { entries, nextWallet } = await deps.signer.readBook(deps.db, owner.id)
  const saved = entries.find((entry) => entry.address === to)
  const lookalike = saved
    ? undefined
    : [owner.address, owner.ownAddress ?? owner.address, ...entries.map((entry) => entry.address)].find(
        (known) => resembles(to, known),
      )
  return { ...offered, saved, lookalike, toNextWallet: to === nextWallet }
}

/** `max` is all of the stablecoin that is not reserved. */
export async function resolveAmount(
  deps: WalletDeps,
  owner: Owner,
  token: Stablecoin,
  typed: Stake,
): Promise<bigint> {
  if (typed !== 'max') return typed
  return token === 'usdt' ? (await readFunds(deps, owner)).available : readAvailable(deps, owner, token)
}

async function polToSend(
  deps: WalletDeps,
  owner: Owner,
  to: Address,
  typed: Stake,
  { pol }: Funds,
): Promise<bigint | NoOffer> {
  const gas = pol > 0n ? await gasFor(deps, owner, { kind: 'send', token: 'pol', to, amount: 1n }) : undefined
  if (gas?.kind === 'would-revert' || gas?.kind === 'fees-too-high') return gas
  const spare = gas && 'cost' in gas ? pol - feeToKeepBack(gas.cost) : 0n
  const available = spare > 0n ? toWholeUnits(spare) : 0n
  const amount = typed === 'max' ? available : typed * WEI_PER_UNIT
  return amount === 0n || amount > available ? { kind: 'no-token', token: 'pol', available } : amount
}
