import type { Address } from 'viem'
import { GENESIS_VAULT } from '../../../chain/stakewise.js'
import { CLAIM_DELAY_HOURS, type Exit, type Position } from '../../../staking/positions.js'
import { bold, code, type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { connectAction } from '../connect/actions.js'
import { backButton } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { formatEth, nameVault } from '../wallet/staking-summary.js'
import { collectStakeAction, stakeAction, stakingAction } from './actions.js'

export interface WalletStakes {
  kind: 'own' | 'held'
  address: Address
  /** Undefined if the subgraph gave no answer. */
  found: { positions: Position[]; more: number } | undefined
}

export const stakingCaution = (t: Translator): Html => t('staking-caution', { hours: CLAIM_DELAY_HOURS })

function formatExit(t: Translator, { amount, timestamp, ready }: Exit): Html {
  return ready
    ? t('staking-exit-ready', { amount: formatEth(ready.worth) })
    : t('staking-exit-waiting', { amount: formatEth(amount), time: moment(Number(timestamp) * 1000, 'dt') })
}

function formatPosition(t: Translator, { worth, earned, hasDebt, exits }: Position): Html {
  return lines(
    t('staking-staked', { amount: formatEth(worth) }),
    earned !== undefined && t('staking-earned', { amount: formatEth(earned) }),
    hasDebt && t('staking-debt'),
    ...(exits?.map((exit) => formatExit(t, exit)) ?? [t('staking-exits-unknown')]),
  )
}

function formatWallet(t: Translator, { kind, address, found }: WalletStakes): Html {
  return lines(
    t(`staking-wallet-${kind}`, { address: code(address) }),
    ...(found?.positions ?? []).map((position) =>
      lines(bold(nameVault(t, position.vault)), formatPosition(t, position)),
    ),
    found ? found.positions.length === 0 && t('staking-none') : t('staking-list-unknown'),
    found !== undefined && found.more > 0 && t('staking-more', { count: found.more }),
  )
}

/** `access` is whether the player can sign now, could after /connect, or cannot on this bot. */
export function stakingScreen(
  t: Translator,
  wallets: readonly WalletStakes[],
  access: 'signs' | 'connect' | 'none',
): Screen {
  const own = wallets.find(({ kind }) => kind === 'own')?.found?.positions ?? []
  const vaults = access === 'signs' ? new Set([...own.map(({ vault }) => vault), GENESIS_VAULT]) : []
  return {
    text: paragraphs(
      lines(t('staking-title'), stakingCaution(t)),
      ...wallets.map((wallet) => formatWallet(t, wallet)),
      t(`staking-access-${access}`),
    ),
    keyboard: [
      ...[...vaults].map((vault) => [button(nameVault(t, vault), stakingAction.data({ vault }))]),
      [access === 'connect' && button(t.plain('button-connect'), connectAction.data({})), walletButton(t)],
    ],
  }
}

export function vaultScreen(t: Translator, position: Position, apy: number | undefined): Screen {
  const { vault, worth, exits } = position
  return {
    text: paragraphs(
      lines(
        bold(nameVault(t, vault)),
        code(vault),
        apy !== undefined && t('staking-apy', { apy: apy.toFixed(2) }),
      ),
      formatPosition(t, position),
      stakingCaution(t),
    ),
    keyboard: [
      [
        button(t.plain('button-stake-eth'), stakeAction.data({ kind: 'stake', vault })),
        worth > 0n && button(t.plain('button-unstake'), stakeAction.data({ kind: 'unstake', vault })),
        exits?.some(({ ready }) => ready) === true &&
          button(t.plain('button-collect-stake'), collectStakeAction.data({ vault }), 'primary'),
      ],
      [backButton(t, stakingAction.data({}))],
    ],
  }
}
