import { readFinalBlock } from '../../chain/receipts.js'
import type { BridgeDeposit } from '../../db/schema/bridge.js'
import { newCardId } from '../../domain/card-id.js'
import { findPlayer } from '../../players/players.js'
import { lockWallet, type Owner } from '../../players/wallet-lock.js'
import { insertBridgeDeposit } from './deposit-rows.js'
import type { BridgeDeps } from './deps.js'
import { type QuoteRefusal, quoteDeposit, type WantedDeposit } from './quote-deposit.js'

/** Gets an address for the player to pay. The deposit is stored first, so that no address is shown and not followed. */
export async function openDeposit(
  deps: BridgeDeps,
  owner: Owner,
  wanted: WantedDeposit,
): Promise<{ kind: 'opened'; deposit: BridgeDeposit } | { kind: 'wallet-changed' } | QuoteRefusal> {
  const [outcome, fromBlock] = await Promise.all([
    quoteDeposit(deps, owner, wanted),
    readFinalBlock(deps.rpc),
  ])
  if (outcome.kind !== 'quoted') return outcome
  return deps.db.transaction(async (tx) => {
    // On another instance, the player may have left this wallet while the quote was on its way.
    await lockWallet(tx, owner.id)
    if ((await findPlayer(tx, owner.id))?.address !== owner.address) return { kind: 'wallet-changed' }
    const row = { id: newCardId(), playerId: owner.id, quote: outcome.quote, fromBlock }
    return { kind: 'opened', deposit: await insertBridgeDeposit(tx, row, deps.now()) }
  })
}
