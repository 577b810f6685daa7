import type { Challenge } from '../../domain/challenge.js'
import { MIN_PASSPHRASE_LENGTH } from '../../wallet/keystore.js'
import { saveSafeguards } from '../../wallet/safeguards.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { type Html, paragraphs } from '../html.js'
import { button } from '../screen.js'
import { securityAction } from './actions.js'

/** Asks for a code or a passphrase. It is no dialog, because a conversation stores what it is told. */
export async function challenge(
  { db, now }: BotDeps,
  ctx: PlayerContext,
  asked: Challenge,
  problem?: Html,
): Promise<void> {
  const { t } = ctx
  await saveSafeguards(db, ctx.player.id, { challenge: asked, challengedAt: new Date(now()) })
  const promptId = await ctx.send({
    text: paragraphs(
      problem,
      asked.kind === 'passphrase' ? t('passphrase-prompt', { min: MIN_PASSPHRASE_LENGTH }) : t('code-prompt'),
    ),
    keyboard: [[button(t.plain('button-cancel'), securityAction.data({}))]],
  })
  await saveSafeguards(db, ctx.player.id, { promptId })
}
