import { parseLanguage } from '../../../domain/preferences.js'
import { recoverWallet } from '../../../wallet/sign-up.js'
import { type BotDeps, speakTo, type VisitorContext } from '../../telegram/context.js'

/**
 * Before someone with no wallet is told that they have only points: gives back and shows a wallet that a restore has lost.
 * False if there is none.
 */
export async function showRecoveredWallet(deps: BotDeps, ctx: VisitorContext): Promise<boolean> {
  const { from } = ctx
  const holder =
    deps.walletsInUse && from && (await recoverWallet(deps, from.id, parseLanguage(from.language_code)))
  if (!holder) return false
  const { showWallet } = await import('../wallet/handlers.js')
  await showWallet(deps.inMode('real'), speakTo(deps, ctx, holder))
  return true
}
