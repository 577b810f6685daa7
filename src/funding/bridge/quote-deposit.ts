import type { QuoteOutcome } from '../../clients/oneclick/oneclick.js'
import type { Db } from '../../db/database.js'
import { usdt } from '../../domain/amount.js'
import { type AssetName, getBridgeAsset, unitsPerMillionth } from '../../domain/bridge-assets.js'
import type { BridgeQuote } from '../../domain/bridge-deposit.js'
import { unlessDown } from '../../domain/service-error.js'
import { setAlert } from '../../jobs/alerts.js'
import type { Owner } from '../../players/wallet-lock.js'
import { listDepositsAt } from './deposit-rows.js'
import type { BridgeDeps } from './deps.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    /** For the admins: quotes have begun to fail on this field, or with none have stopped failing. */
    'bridge-quotes': { field?: string | undefined }
  }
}

const LEAST_DEPOSIT = usdt('1')
const LARGEST_DEPOSIT = usdt('1000000')

/** `amount` is in millionths of the token, as it was typed. */
export type WantedDeposit = AssetName & { amount: bigint; refundTo: string }

export type QuoteRefusal =
  Exclude<QuoteOutcome, { kind: 'quoted' }> | { kind: 'not-listed' } | { kind: 'above-maximum'; most: bigint }

/** An address takes one deposit. A quote names its recipient, so only this player's can come round again. */
async function isRepeated(db: Db, playerId: number, { depositAddress, memo }: BridgeQuote): Promise<boolean> {
  return (await listDepositsAt(db, playerId, depositAddress)).some(({ quote }) => quote.memo === memo)
}

/** A verified quote that pays this wallet. Nothing is stored. */
export async function quoteDeposit(
  { db, log, adminIds, oneClick, signer }: BridgeDeps,
  owner: Owner,
  { network, token, amount, refundTo }: WantedDeposit,
): Promise<QuoteOutcome | QuoteRefusal> {
  const asset = getBridgeAsset({ network, token })
  const scale = unitsPerMillionth(asset)
  if (amount < LEAST_DEPOSIT) return { kind: 'below-minimum', least: LEAST_DEPOSIT * scale }
  if (amount > LARGEST_DEPOSIT) return { kind: 'above-maximum', most: LARGEST_DEPOSIT * scale }
  // This throws for a wallet's row that was put back to an address which the player has left.
  await signer.readBook(db, owner.id)
  // Without the list, the quote itself shows whether the asset is taken.
  const listed = await oneClick.listAssets().catch(unlessDown)
  if (listed && !listed.includes(asset)) return { kind: 'not-listed' }

  let outcome = await oneClick.quote({
    network,
    token,
    amount: amount * scale,
    refundTo,
    recipient: owner.address,
  })
  if (outcome.kind === 'quoted' && (await isRepeated(db, owner.id, outcome.quote)))
    outcome = { kind: 'unverified', field: 'depositAddress' }
  const field = outcome.kind === 'unverified' ? outcome.field : undefined
  if (outcome.kind === 'declined')
    log.warn({ reason: outcome.reason, network, token }, '1Click declined to quote')
  if (field) log.warn({ field }, 'a quote from 1Click failed its checks')
  if (field || outcome.kind === 'quoted')
    await setAlert(db, { id: 'bridge-quotes', raised: field !== undefined }, adminIds, {
      kind: 'bridge-quotes',
      field,
    })
  return outcome
}
