import type { MiddlewareFn } from 'grammy'
import type { Challenge } from '../../../domain/challenge.js'
import { saveSafeguards } from '../../../players/safeguards.js'
import { MIN_PASSPHRASE_LENGTH } from '../../../signer/keystore.js'
import { checkTotpCode } from '../../../wallet/totp.js'
import type { BotDeps, PlayerContext } from '../../telegram/context.js'
import { moment } from '../../ui/html.js'
import { menuCommands } from '../feature.js'
import { walletButton } from '../wallet/actions.js'
import { CHALLENGE_LIFE_MS, challenge } from './ask-for-secret.js'
import { deleteLater } from './auto-delete.js'
import { lockStopsExport, runAuthorized } from './guarded-actions.js'

const endChallenge = ({ db }: BotDeps, { player }: PlayerContext): Promise<void> =>
  saveSafeguards(db, player.id, { challenge: null })

/**
 * Takes a typed code or passphrase, before a dialog could store it or a search send it on. The prompt stays open until
 * it has done its job, so that a second try after a fault is taken for a secret too. A tap or a command ends it.
 */
export function secretAnswers(deps: BotDeps): MiddlewareFn<PlayerContext> {
  const { now } = deps
  const commands = menuCommands(deps.features, 'private')
  return async (ctx, next) => {
    const { message, session, player } = ctx
    if (!session?.challenge) return message && session?.onSecret ? undefined : next()
    if (!message || ctx.hasCommand(commands)) {
      await endChallenge(deps, ctx)
      // A prompt left standing would invite an answer that nothing is waiting for.
      if (session.promptId && session.promptId !== ctx.msgId)
        await deleteLater(deps, player.id, session.promptId, 0)
      return next()
    }
    if (message.text === undefined) return challenge(deps, ctx, session.challenge)
    await deleteLater(deps, player.id, message.message_id, 0)
    if (now() - (session.challengedAt?.getTime() ?? 0) > CHALLENGE_LIFE_MS) {
      await endChallenge(deps, ctx)
      return ctx.show({ text: ctx.t('challenge-expired'), keyboard: [[walletButton(ctx.t)]] })
    }
    return session.challenge.kind === 'passphrase'
      ? takePassphrase(deps, ctx, message.text)
      : takeCode(deps, ctx, session.challenge, message.text)
  }
}

async function takeCode(deps: BotDeps, ctx: PlayerContext, asked: Challenge, text: string): Promise<unknown> {
  const check = await checkTotpCode(deps, ctx.player.id, text)
  if (check.kind !== 'right' && check.kind !== 'locked')
    return challenge(deps, ctx, asked, ctx.t(`code-${check.kind}`, check))
  await endChallenge(deps, ctx)
  if (check.kind === 'locked')
    return ctx.show({
      text: ctx.t('code-locked', { time: moment(check.until) }),
      keyboard: [[walletButton(ctx.t)]],
    })
  return runAuthorized(deps, ctx, asked)
}

async function takePassphrase(deps: BotDeps, ctx: PlayerContext, text: string): Promise<void> {
  const { t, player } = ctx
  if (text.length < MIN_PASSPHRASE_LENGTH)
    return challenge(deps, ctx, { kind: 'passphrase' }, t('passphrase-short'))
  if (!(await lockStopsExport(deps, ctx))) {
    const bytes = Buffer.from(await deps.keyring.exportKeystore(player.id, text))
    await ctx.show({
      text: t('export-file-sent'),
      file: { name: `${player.address}.json`, bytes },
      keyboard: [[walletButton(t)]],
    })
  }
  await endChallenge(deps, ctx)
}
