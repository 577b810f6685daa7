import type { Address } from 'viem'
import { GENESIS_VAULT } from '../../../chain/stakewise.js'
import { ETHER, formatRoughly } from '../../../domain/networks.js'
import type { StakingCall } from '../../../domain/staking.js'
import { code, type Html, lines } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'

export const formatEth = (wei: bigint): string => formatRoughly(wei, ETHER)

/** A vault's owner chooses its name, and could choose another vault's. So only one is named, and by us. */
export function nameVault(t: Translator, vault: Address): string {
  if (vault === GENESIS_VAULT) return t.plain('staking-genesis')
  return t.plain('staking-vault', { address: `${vault.slice(0, 6)}…${vault.slice(-4)}` })
}

export function formatStakingSummary(t: Translator, call: StakingCall): Html {
  const amount = formatEth(call.kind === 'stake' ? call.amount : call.worth)
  return lines(
    t(`staking-summary-${call.kind}`, { amount, vault: nameVault(t, call.vault) }),
    code(call.vault),
  )
}
