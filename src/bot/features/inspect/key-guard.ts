import type { Hex } from 'viem'
import { unlessOutage } from '../../../chain/rpc.js'
import { isUsedAnywhere } from '../../../signer/pasted-keys.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { deleteAndWarn } from '../../telegram/pasted-secret.js'
import { noteScreen } from '../start/actions.js'

/**
 * A private key looks just like a hash, and must never reach a provider. If this is one, or that cannot be checked, it
 * answers the player and returns true.
 */
export async function refuseKey(deps: BotDeps, ctx: WalletContext, candidate: Hex): Promise<boolean> {
  const isKey = await isPrivateKey(deps, ctx.player.id, candidate).catch(unlessOutage)
  if (isKey === false) return false
  if (isKey) await deleteAndWarn(ctx, 'secret-pasted')
  else await ctx.show(noteScreen(ctx.t, ctx.t('inspect-outage')))
  return true
}

async function isPrivateKey(deps: BotDeps, playerId: number, candidate: Hex): Promise<boolean> {
  return (await deps.signer.isKnownKey(playerId, candidate)) || isUsedAnywhere(deps, candidate)
}
