// An order as the bettor signs and posts it.
import { type Address, encodeFunctionData, type Hex, hashTypedData } from 'viem'
import { z } from 'zod'
import { abi } from '../chain/abi.js'
import { CHAIN_ID, CORE, OPERATOR, RELAYER } from '../chain/addresses.js'
import type { Rpc } from '../chain/anvil.js'
import type { Call } from '../chain/chain.js'
import { isSignedBy } from '../chain/signatures.js'
import type { Leg } from './ledger.js'
import { AnyAddress } from './request.js'
import { ENVIRONMENT } from './shapes.js'

export const DOMAIN = { name: 'Live Betting', version: '1.0.0', chainId: CHAIN_ID, verifyingContract: CORE }

type Members = { name: string; type: string }[]

export const members = (list: string): Members =>
  list.split(', ').map((member) => {
    const [type = '', name = ''] = member.split(' ')
    return { name, type }
  })

const ClientData: Members = members(
  'string attention, address affiliate, address core, uint256 expiresAt, uint256 chainId, ' +
    'uint256 relayerFeeAmount, bool isFeeSponsored, bool isBetSponsored, bool isSponsoredBetReturnable',
)

export const SINGLE_TYPES: Record<string, Members> = {
  ClientBetData: members('ClientData clientData, SubBet[] bets'),
  ClientData,
  SubBet: members('uint256 conditionId, uint128 outcomeId, uint64 minOdds, uint128 amount, uint256 nonce'),
}

export const COMBO_TYPES: Record<string, Members> = {
  ClientComboBetData: members(
    'ClientData clientData, uint64 minOdds, uint128 amount, uint256 nonce, ComboPart[] bets',
  ),
  ClientData,
  ComboPart: members('uint256 conditionId, uint128 outcomeId'),
}

const uint = (bits: bigint): z.ZodType<bigint, string> =>
  z
    .string()
    .regex(/^\d+$/, 'must be a string of digits')
    .transform(BigInt)
    .pipe(z.bigint().lt(2n ** bits))

const Natural = z.number().int().nonnegative()
export const LowerAddress = AnyAddress.transform((address) => address.toLowerCase() as Address)
export const Signature = z.custom<Hex>((value) => /^0x([0-9a-f]{2})+$/i.test(String(value)), 'must be hex')

export const WireSelection = z.object({ conditionId: uint(256n).transform(String), outcomeId: Natural })
const Terms = z.object({ minOdds: uint(64n), amount: uint(128n), nonce: uint(256n) })

const WireClientData = z.object({
  attention: z.string().max(160),
  affiliate: LowerAddress,
  core: LowerAddress,
  expiresAt: Natural.transform(BigInt),
  chainId: Natural.transform(BigInt),
  relayerFeeAmount: uint(128n),
  isFeeSponsored: z.boolean(),
  isBetSponsored: z.boolean(),
  isSponsoredBetReturnable: z.boolean(),
})

const Envelope = z.object({
  environment: z.literal(ENVIRONMENT),
  bettor: LowerAddress,
  betOwner: LowerAddress,
  bettorSignature: Signature,
})

export type SignedOrder = z.infer<typeof Envelope> &
  z.infer<typeof Terms> & {
    combo: boolean
    clientData: z.infer<typeof WireClientData>
    selections: z.infer<typeof WireSelection>[]
  }

export const SingleOrder: z.ZodType<SignedOrder> = Envelope.extend({
  clientBetData: z.object({ clientData: WireClientData, bet: Terms.extend(WireSelection.shape) }),
}).transform(({ clientBetData: { clientData, bet }, ...envelope }) => {
  const { conditionId, outcomeId, ...terms } = bet
  return { ...envelope, ...terms, combo: false, clientData, selections: [{ conditionId, outcomeId }] }
})

export const ComboOrder: z.ZodType<SignedOrder> = Envelope.extend({
  clientBetData: Terms.extend({ clientData: WireClientData, bets: z.array(WireSelection).min(2) }),
}).transform(({ clientBetData: { bets, ...rest }, ...envelope }) => ({
  ...envelope,
  ...rest,
  combo: true,
  selections: bets,
}))

export async function isSignedByOwner(rpc: Rpc, order: SignedOrder): Promise<boolean> {
  const { clientData, minOdds, amount, nonce, selections } = order
  const terms = { minOdds, amount, nonce }
  const bets = selections.map((each) => ({
    conditionId: BigInt(each.conditionId),
    outcomeId: each.outcomeId,
  }))
  const hash = hashTypedData({
    domain: DOMAIN,
    types: order.combo ? COMBO_TYPES : SINGLE_TYPES,
    primaryType: order.combo ? 'ClientComboBetData' : 'ClientBetData',
    message: order.combo ? { clientData, ...terms, bets } : { clientData, bets: [{ ...bets[0], ...terms }] },
  })
  return isSignedBy(rpc, order.betOwner, hash, order.bettorSignature)
}

/** The transaction that places the order at the odds in these legs. */
export function placement(order: SignedOrder, legs: Leg[]): Call {
  const args = [{ ...order, betType: Number(order.combo), legs, signature: order.bettorSignature }] as const
  return { from: OPERATOR, to: RELAYER, data: encodeFunctionData({ abi, functionName: 'betFor', args }) }
}
