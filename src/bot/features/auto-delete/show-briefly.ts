import { deleteLater } from '../../../players/secret-messages.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { redraw, type Screen } from '../../ui/screen.js'

/** The secret goes into a message whose deletion is already scheduled, so no crash can leave it in the chat. */
export async function showBriefly(
  deps: BotDeps,
  ctx: PlayerContext,
  screen: Screen,
  forMs: number,
): Promise<void> {
  const chatId = ctx.player.id
  const messageId = await ctx.send({ text: ctx.t('secret-coming'), protect: true })
  await deleteLater(deps, chatId, messageId, forMs)
  await redraw(ctx.api, { chatId, messageId, banner: ctx.t.banner() }, screen)
}
