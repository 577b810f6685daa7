import { type Address, concat, encodeAbiParameters, type Hex, keccak256, parseAbiParameters } from 'viem'

/** A vault's rewards as StakeWise's oracles last reported them. A vault that is behind takes no deposit without one. */
export interface Harvest {
  rewardsRoot: Hex
  reward: bigint
  unlockedMevReward: bigint
  proof: Hex[]
}

/** On Ethereum, from the player's own wallet, which is also the `receiver`. Amounts are in wei. */
export type StakingCall = { vault: Address; receiver: Address } & (
  | { kind: 'stake'; amount: bigint; harvest: Harvest | null }
  /** `worth` is what the shares were worth when the card was drawn. */
  | { kind: 'unstake'; shares: bigint; worth: bigint; harvest: Harvest | null }
  | { kind: 'collect-stake'; ticket: bigint; timestamp: bigint; index: bigint; worth: bigint }
)

/** Whether the proof leads from this vault's rewards to the root. Whether the root is current, only the vault can say. */
export function isHarvestProven(vault: Address, harvest: Harvest): boolean {
  const { rewardsRoot, reward, unlockedMevReward, proof } = harvest
  const fits =
    BigInt.asIntN(160, reward) === reward && BigInt.asUintN(160, unlockedMevReward) === unlockedMevReward
  if (!fits) return false
  const leaf = encodeAbiParameters(parseAbiParameters('address, int160, uint160'), [
    vault,
    reward,
    unlockedMevReward,
  ])
  const root = proof.reduce(
    (node, sibling) => keccak256(concat(BigInt(node) < BigInt(sibling) ? [node, sibling] : [sibling, node])),
    keccak256(keccak256(leaf)),
  )
  return root === rewardsRoot.toLowerCase()
}
