// Transfers from outside the bot, as deposits arrive.
import { type Address, encodeFunctionData, type Hex, parseEther, parseUnits, toHex } from 'viem'
import { abi } from './abi.js'
import { LOOKALIKE, STRANGER, USDT } from './addresses.js'
import { type Chain, FEE_CAP } from './chain.js'

/** Amounts are decimal strings. */
export type Payment = { from?: Address; to: Address; usdt?: string; pol?: string }
export type LookalikePayment = { to: Address; amount: string }

const GAS = 100_000n

/** Each amount is a transaction of its own, USDT first, and the hash is that of the last. */
export async function pay(chain: Chain, { from = STRANGER, to, usdt, pol }: Payment): Promise<Hex> {
  let hash: Hex | undefined
  await chain.rpc('anvil_impersonateAccount', [from])
  if (usdt !== undefined) {
    const amount = parseUnits(usdt, 6)
    await provide(chain, from, amount, 0n)
    hash = await chain.transact({ from, to: USDT, data: transfer(to, amount), gas: GAS })
  }
  if (pol !== undefined) {
    const value = parseEther(pol)
    await provide(chain, from, 0n, value)
    hash = await chain.transact({ from, to, value, gas: GAS })
  }
  if (!hash) throw new TypeError('Give usdt, pol or both')
  return hash
}

export function payLookalike(chain: Chain, { to, amount }: LookalikePayment): Promise<Hex> {
  return chain.transact({ from: STRANGER, to: LOOKALIKE, data: transfer(to, parseUnits(amount, 6)) })
}

/** Makes up what the sender lacks, gas included, so that any address can pay. */
async function provide(chain: Chain, sender: Address, usdt: bigint, pol: bigint): Promise<void> {
  const held = await chain.balances(sender)
  const needed = pol + GAS * FEE_CAP
  if (held.pol < needed) await chain.rpc('anvil_setBalance', [sender, toHex(needed)])
  if (held.usdt < usdt) await chain.fund(sender, usdt - held.usdt, 0n)
}

function transfer(to: Address, amount: bigint): Hex {
  return encodeFunctionData({ abi, functionName: 'transfer', args: [to, amount] })
}
