import { parseEther } from 'viem'
import { readAccount } from '../../chain/account.js'
import { quoteSwap, readSwapAllowances } from '../../chain/uniswap.js'
import { max, type Stake, toWholeUnits, usdt, WEI_PER_UNIT } from '../../domain/amount.js'
import { DUST, type Token } from '../../domain/tokens.js'
import type { Swap } from '../../domain/transaction.js'
import type { Owner } from '../../players/wallet-lock.js'
import type { WalletDeps } from '../../wallet/deps.js'
import { type NoOffer, type Offered, offerCall, resolveAmount } from '../../wallet/offer-call.js'

/** POL is bought for network fees, and this pays for hundreds of them. */
export const MAX_USDT_FOR_POL = usdt('20')

/** Converting all of a wallet's POL leaves this, for the swap's own fee and a few more. */
export const POL_KEPT = parseEther('0.5')

/** It covers the card's two minutes, and an approval before the swap. */
const DEADLINE_SECONDS = 360

/* In thousandths: how far a quote may be from a fair price, and how far the swap may then fall below its quote. */
const STABLECOIN = { fromFair: 10n, slippage: 2n }
const POL = { fromFair: 30n, slippage: 10n }

export type NoSwap =
  | NoOffer
  | { kind: 'no-quote' | 'too-much-for-pol' }
  | { kind: 'pol-kept'; available: bigint }
  | { kind: 'too-little'; least: bigint }
  | { kind: 'bad-price'; amount: bigint; quoted: bigint }

/** USDT is converted to POL, and every other token to USDT. */
export const targetOf = (token: Token): Token => (token === 'usdt' ? 'pol' : 'usdt')

/** Asks Uniswap for a quote, checks it, and stores it as the wallet's one open card. `typed` has six decimals. */
export async function offerSwap(
  deps: WalletDeps,
  owner: Owner,
  token: Token,
  typed: Stake,
): Promise<Offered | NoSwap> {
  const { rpc } = deps
  const amount = await chooseAmount(deps, owner, token, typed)
  if (typeof amount !== 'bigint') return amount
  if (amount < DUST[token]) return { kind: 'too-little', least: DUST[token] }

  const trade = { token, amount, into: targetOf(token) }
  const isPol = token === 'pol' || trade.into === 'pol'
  const [quoted, fair, allowances] = await Promise.all([
    quoteSwap(rpc, trade),
    isPol ? quoteAtSpot(deps, trade) : amount,
    readSwapAllowances(rpc, owner.address),
  ])
  if (!quoted || !fair) return { kind: 'no-quote' }
  const { fromFair, slippage } = isPol ? POL : STABLECOIN
  if (max(quoted - fair, fair - quoted) * 1000n > fair * fromFair)
    return { kind: 'bad-price', amount, quoted }

  return offerCall(deps, owner, {
    kind: 'swap',
    ...trade,
    quoted,
    // Slippage never takes it past the bound that the quote had to meet.
    minOut: max((quoted * (1000n - slippage)) / 1000n, (fair * (1000n - fromFair)) / 1000n),
    recipient: owner.address,
    deadline: BigInt(Math.floor(deps.now() / 1000) + DEADLINE_SECONDS),
    needsApproval: token !== 'pol' && (allowances.get(token) ?? 0n) < amount,
  })
}

async function chooseAmount(
  deps: WalletDeps,
  owner: Owner,
  token: Token,
  typed: Stake,
): Promise<bigint | NoSwap> {
  if (token === 'usdt')
    return typed === 'max' || typed > MAX_USDT_FOR_POL ? { kind: 'too-much-for-pol' } : typed
  if (token !== 'pol') {
    const amount = await resolveAmount(deps, owner, token, typed)
    return amount === 0n ? { kind: 'no-token', token, available: 0n } : amount
  }
  const spare = max((await readAccount(deps.rpc, owner.address)).pol - POL_KEPT, 0n)
  const available = toWholeUnits(spare)
  const amount = typed === 'max' ? available : typed * WEI_PER_UNIT
  return amount === 0n || amount > available ? { kind: 'pol-kept', available } : amount
}

/** POL has no par, so a trade is held against the price of one so small that it does not move the pool. */
async function quoteAtSpot(
  { rpc }: WalletDeps,
  trade: Pick<Swap, 'token' | 'into' | 'amount'>,
): Promise<bigint | undefined> {
  const small = DUST[trade.token] * 10n
  const quoted = await quoteSwap(rpc, { ...trade, amount: small })
  return quoted && (quoted * trade.amount) / small
}
