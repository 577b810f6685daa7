import type { Challenge } from '../../../domain/challenge.js'
import { saveSafeguards } from '../../../players/safeguards.js'
import { MIN_PASSPHRASE_LENGTH } from '../../../signer/keystore.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { securityAction } from './actions.js'

export const CHALLENGE_LIFE_MS = 5 * 60_000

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
