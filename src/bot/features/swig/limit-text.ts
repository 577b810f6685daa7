import { BRIDGE_ASSETS, formatBridgeAmount } from '../../../domain/bridge-assets.js'
import { formatSol, type SwigLimit } from '../../../domain/swig.js'
import { code, type Html, join } from '../../ui/html.js'
import type { Translator } from '../../ui/translator.js'

/** Solana aims at this, so a window in slots has only a rough length. */
const SLOT_MS = 400

function formatWindow(t: Translator, slots: bigint): Html {
  const minutes = (Number(slots) * SLOT_MS) / 60_000
  if (minutes < 120) return t('swig-minutes', { count: Math.max(1, Math.round(minutes)) })
  const hours = Math.round(minutes / 60)
  return hours < 48 ? t('swig-hours', { count: hours }) : t('swig-days', { count: Math.round(hours / 24) })
}

/** A token that is not pinned is given in base units and by its mint, since nothing here vouches for its name. */
export function formatLimit(t: Translator, { mint, left, recurring, destination }: SwigLimit): Html {
  const asset = BRIDGE_ASSETS.find(({ network, contract }) => network === 'solana' && contract === mint)
  const format = (amount: bigint): string => {
    if (mint === null) return formatSol(amount)
    return asset ? formatBridgeAmount(amount, asset) : String(amount)
  }
  return join(', ', [
    recurring
      ? t('swig-limit-recurring', {
          left: format(left),
          amount: format(recurring.amount),
          window: formatWindow(t, recurring.windowSlots),
        })
      : t('swig-limit-once', { left: format(left) }),
    mint !== null && !asset && t('swig-limit-mint', { mint: code(mint) }),
    destination && t('swig-limit-destination', { destination: code(destination) }),
  ])
}
