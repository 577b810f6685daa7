import type { Db } from '../../../db/database.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import { linkCard } from '../../../wallet/card-lifecycle.js'
import type { Offered } from '../../../wallet/offer-call.js'
import type { WalletContext } from '../../telegram/context.js'
import { type CallNotes, callCardScreen } from './call-screens.js'

/** Shows a call's card and records the message that asked for it, so that an edit of that message can end the card. */
export async function showCallCard(
  db: Db,
  ctx: WalletContext,
  offer: Offered,
  notes: CallNotes,
): Promise<void> {
  const messageId = await ctx.show(callCardScreen(ctx.t, offer, notes))
  await linkCard(db, CALL_CARD, offer.card.id, { typedIn: ctx.message?.message_id, messageId })
}
