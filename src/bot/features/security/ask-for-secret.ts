import { type Challenge, MIN_PASSPHRASE_LENGTH } from '../../../domain/challenge.js'
import { isWithdrawal } from '../../../domain/transaction.js'
import { savePromptId } from '../../../players/safeguards.js'
import { CALL_CARD } from '../../../wallet/call-card.js'
import { findCard } from '../../../wallet/card-lifecycle.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { code, type Html, lines, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { cancelButton } from '../start/actions.js'
import { formatCallSummary } from '../wallet/call-screens.js'
import { lostAuthenticatorAction, securityAction } from './actions.js'

/** Shows the prompt for a challenge that the signer has set. It is no dialog, so that the answer is never stored. */
export async function askForSecret(
  deps: BotDeps,
  ctx: WalletContext,
  asked: Challenge,
  problem?: Html,
): Promise<void> {
  const { t } = ctx
  const prompt =
    asked.kind === 'passphrase'
      ? t('passphrase-prompt', { min: MIN_PASSPHRASE_LENGTH })
      : paragraphs(await nameAction(deps, ctx, asked), t('code-prompt'))
  const mayBeLost = asked.kind !== 'passphrase' && asked.kind !== 'enable-codes'
  const promptId = await ctx.send({
    text: paragraphs(problem, prompt),
    keyboard: [
      [cancelButton(t, securityAction.data({}))],
      mayBeLost && [button(t.plain('button-lost-authenticator'), lostAuthenticatorAction.data({}))],
    ],
  })
  await savePromptId(deps.db, ctx.player.id, promptId)
}

/** What the code will do, so that nobody gives one for something other than they think. */
async function nameAction({ db }: BotDeps, { t, player }: WalletContext, asked: Challenge): Promise<Html> {
  if (asked.kind !== 'withdraw') {
    const address = 'address' in asked ? code(asked.address) : ''
    return t(`code-for-${asked.kind}`, { address, label: 'label' in asked ? asked.label : '' })
  }
  const call = (await findCard(db, CALL_CARD, player.id, asked.cardId))?.call
  return lines(
    t(call && isWithdrawal(call) ? 'code-for-withdraw' : 'code-for-allowance'),
    call && formatCallSummary(t, call),
  )
}
