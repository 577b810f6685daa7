import type { MiddlewareFn } from 'grammy'
import { CHALLENGE_LIFE_MS, type Challenge, MIN_PASSPHRASE_LENGTH } from '../../../domain/challenge.js'
import { DAY_MS } from '../../../domain/durations.js'
import { asUnauthentic } from '../../../domain/tampered-error.js'
import { deleteLater } from '../../../players/secret-messages.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { type Html, moment } from '../../ui/html.js'
import { menuCommands } from '../feature.js'
import { walletButton } from '../wallet/actions.js'
import { askForSecret } from './ask-for-secret.js'
import { runGuarded, showExportLocked } from './guarded-actions.js'

/**
 * Takes a typed code or passphrase, before a dialog could take it or a search send it on. The prompt stays open until
 * it has done its job, so that a second try after a fault is taken for a secret too. A tap or a command ends it, and
 * nothing makes it last longer.
 */
export function secretAnswers(deps: BotDeps): MiddlewareFn<WalletContext> {
  const { signer, now } = deps
  const commands = menuCommands(deps.features, 'private')
  return async (ctx, next) => {
    const { message, session, player } = ctx
    if (!session?.challenge) return message && session?.onSecret ? undefined : next()
    const ageMs = now() - (session.challengedAt?.getTime() ?? 0)
    const expired = ageMs > CHALLENGE_LIFE_MS
    const hasWords = message?.text !== undefined || message?.caption !== undefined
    if (!message || ctx.hasCommand(commands) || (expired && !hasWords)) {
      await signer.endChallenge(player.id).catch(asUnauthentic)
      // A prompt left standing would invite an answer that nothing is waiting for. One that is a day old is left,
      // since Telegram does not let a bot delete old messages.
      if (session.promptId && session.promptId !== ctx.msgId && ageMs < DAY_MS)
        await deleteLater(deps, player.id, session.promptId, 0)
      return next()
    }
    if (hasWords) await deleteLater(deps, player.id, message.message_id, 0)
    if (expired) return endWith(deps, ctx, ctx.t('challenge-expired'))
    if (message.text === undefined) return askForSecret(deps, ctx, session.challenge)
    return session.challenge.kind === 'passphrase'
      ? takePassphrase(deps, ctx, message.text)
      : takeCode(deps, ctx, session.challenge, message.text)
  }
}

async function endWith({ signer }: BotDeps, ctx: WalletContext, text: Html): Promise<void> {
  await signer.endChallenge(ctx.player.id)
  await ctx.show({ text, keyboard: [[walletButton(ctx.t)]] })
}

async function takeCode(deps: BotDeps, ctx: WalletContext, asked: Challenge, text: string): Promise<void> {
  const { t, player } = ctx
  const check = await deps.signer.submitCode(player.id, text)
  if (check.kind === 'expired') return endWith(deps, ctx, t('challenge-expired'))
  if (check.kind === 'locked') return endWith(deps, ctx, t('code-locked', { time: moment(check.until) }))
  if (check.kind !== 'right') return askForSecret(deps, ctx, asked, t(`code-${check.kind}`, check))
  await runGuarded(deps, ctx, check.action)
  // If the action was refused for another reason, its code is not kept for later.
  await deps.signer.endChallenge(player.id, check.action)
}

async function takePassphrase(deps: BotDeps, ctx: WalletContext, text: string): Promise<void> {
  const { t, player } = ctx
  if (text.length < MIN_PASSPHRASE_LENGTH)
    return askForSecret(deps, ctx, { kind: 'passphrase' }, t('passphrase-short'))
  const outcome = await deps.signer.exportKeystore(player.id, text)
  if (outcome === 'expired') return endWith(deps, ctx, t('challenge-expired'))
  if (outcome === 'locked') await showExportLocked(ctx)
  else {
    const file = { name: `${player.heldAddress}.json`, bytes: Buffer.from(outcome.keystore) }
    await ctx.show({ text: t('export-file-sent'), file, keyboard: [[walletButton(t)]] })
  }
  await deps.signer.endChallenge(player.id)
}
