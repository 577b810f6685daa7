import { isAdminNotice, type Notice } from '../domain/notice.js'
import type { Player } from '../players/players.js'
import { adminLetter } from './admin/admin.js'
import { resultLetter } from './bets/bets.js'
import { betProgressLetter } from './card/progress-notice.js'
import { cashoutProgressLetter } from './cashout/cashout.js'
import { claimProgressLetter } from './claim/claim.js'
import type { BotDeps } from './context.js'
import type { Letter } from './letter.js'
import type { Voice } from './voice.js'
import { callProgressLetter } from './wallet/calls.js'
import { depositLetter } from './wallet/wallet.js'
import { addressWaitingLetter, unlockWaitingLetter } from './withdraw/book.js'

/** Puts a private chat's notice into words. Undefined if there is no longer anything to say, or it is muted. */
export async function letterOf(
  deps: BotDeps,
  t: Voice,
  player: Player | undefined,
  notice: Notice,
): Promise<Letter | undefined> {
  if (isAdminNotice(notice)) return adminLetter(t, notice)
  if (!player) return undefined
  switch (notice.kind) {
    case 'bet-progress':
      return betProgressLetter(deps, t, player, notice)
    case 'claim-progress':
      return claimProgressLetter(deps, t, player, notice.claimId)
    case 'cashout-progress':
      return cashoutProgressLetter(deps, t, player, notice.cashoutId)
    case 'call-progress':
      return callProgressLetter(deps, t, player, notice.cardId)
    case 'result':
      return resultLetter(deps, t, player, notice)
    case 'deposit':
      return depositLetter(t, player, notice)
    case 'address-waiting':
      return addressWaitingLetter(deps, t, player, notice.address)
    case 'unlock-waiting':
      return unlockWaitingLetter(deps, t, player)
    case 'secret-remains':
      return { screen: { text: t('secret-remains') } }
    case 'greeting':
    case 'shared-bet':
      return undefined
  }
}
