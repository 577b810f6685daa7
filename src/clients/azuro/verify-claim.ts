import { decodeFunctionData, type Hex } from 'viem'
import { z } from 'zod'
import { CHAIN_ID, LP, lpAbi } from '../../chain/contracts.js'
import { encodeCall } from '../../chain/encode-call.js'
import { address, uint } from '../schemas.js'
import { exactly, toVerdict, type Verdict } from './verify-order.js'

/**
 * Checks that Pinwin's transaction is the LP's withdrawal of exactly these bets, and gives them in its order.
 * Pinwin's guide expects the core instead, which cannot pay.
 */
export function verifyClaim(payload: unknown, betIds: readonly string[]): Verdict<string[]> {
  const sorted = (ids: readonly string[]): string => ids.toSorted().join()
  const schema = z.object({
    to: exactly(address, LP),
    data: z
      .string()
      .transform(withdrawnIds)
      .refine((ids) => sorted(ids) === sorted(betIds)),
    value: z.union([z.string().regex(/^(0x)?0+$/), z.literal(0)]).nullish(),
    chainId: exactly(uint, BigInt(CHAIN_ID)),
  })
  return toVerdict(schema.transform(({ data }) => data).safeParse(payload))
}

/** Empty unless our own encoding of those ids gives the same bytes, which pins the function and the core too. */
function withdrawnIds(data: string): string[] {
  try {
    const { args } = decodeFunctionData({ abi: lpAbi, data: data.toLowerCase() as Hex })
    const betIds = [args[1]].flat().map(String)
    return encodeCall({ kind: 'claim', betIds }).data === data.toLowerCase() ? betIds : []
  } catch {
    return []
  }
}
