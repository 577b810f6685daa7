import type { Address } from 'viem'
import { z } from 'zod'
import { ServiceError } from '../domain/service-error.js'
import type { Harvest } from '../domain/staking.js'
import type { HttpClient } from './http-client.js'
import { address, decimal, describeIssue, hash, uint } from './schemas.js'

const STAKER_QUERY = `query Staker($address: Bytes!) {
  allocators(first: 50, where: { address: $address }) { vault { id } assets totalEarnedAssets }
  exitRequests(first: 50, orderBy: timestamp, where: { receiver: $address, isClaimed: false }) {
    vault { id } positionTicket timestamp totalAssets
  }
}`

const VAULT_QUERY = `query Vault($id: ID!) {
  vault(id: $id) { apy rewardsRoot proofReward proofUnlockedMevReward proof }
}`

/** Earnings and rewards are negative after a penalty. */
const signed = z
  .string()
  .regex(/^-?\d{1,78}$/)
  .transform(BigInt)

const vaultId = z.object({ id: address }).transform(({ id }) => id)

const stakerReply = z.object({
  allocators: z.array(z.object({ vault: vaultId, assets: uint, totalEarnedAssets: signed })),
  exitRequests: z.array(
    z.object({ vault: vaultId, positionTicket: uint, timestamp: uint, totalAssets: uint }),
  ),
})

/** A vault that has never had a reward has no proof. */
const vaultReply = z.object({
  vault: z
    .object({
      apy: decimal.transform(Number).optional().catch(undefined),
      rewardsRoot: hash.nullable(),
      proofReward: signed.nullable(),
      proofUnlockedMevReward: uint.nullable(),
      proof: z.array(hash).max(64).nullable(),
    })
    .nullable(),
})

export type Staker = z.output<typeof stakerReply>

export interface VaultFacts {
  /** In percent a year. */
  apy: number | undefined
  harvest: Harvest | undefined
}

/** StakeWise's subgraph. It only says where to look: what is signed is checked on Ethereum. It throws ServiceError. */
export interface StakeWise {
  readStaker(staker: Address): Promise<Staker>
  readVault(vault: Address): Promise<VaultFacts | undefined>
}

export function connectStakeWise(http: HttpClient, url: string): StakeWise {
  const service = http.service('StakeWise')

  async function ask<T>(query: string, variables: object, data: z.ZodType<T>): Promise<T> {
    const { status, body } = await service.json(url, { query, variables })
    if (status !== 200) throw new ServiceError(service.name, `answered HTTP ${status}`, { status })
    const parsed = z.object({ data }).safeParse(body)
    if (!parsed.success)
      throw new ServiceError(service.name, `sent an unknown shape: ${describeIssue(parsed.error)}`)
    return (parsed.data as { data: T }).data
  }

  // An address in mixed case matches nothing, and gives no error.
  return {
    readStaker: (staker) => ask(STAKER_QUERY, { address: staker.toLowerCase() }, stakerReply),
    async readVault(id) {
      const { vault } = await ask(VAULT_QUERY, { id: id.toLowerCase() }, vaultReply)
      if (!vault) return undefined
      const { apy, rewardsRoot, proofReward: reward, proofUnlockedMevReward, proof } = vault
      const unlockedMevReward = proofUnlockedMevReward ?? 0n
      const hasProof = rewardsRoot && proof && reward !== null
      return { apy, harvest: hasProof ? { rewardsRoot, reward, unlockedMevReward, proof } : undefined }
    },
  }
}
