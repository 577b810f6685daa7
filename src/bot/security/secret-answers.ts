import type { MiddlewareFn } from 'grammy'
import type { Challenge } from '../../domain/challenge.js'
import { checkCode } from '../../wallet/codes.js'
import { MIN_PASSPHRASE_LENGTH } from '../../wallet/keystore.js'
import { saveSafeguards } from '../../wallet/safeguards.js'
import { PRIVATE_COMMANDS } from '../commands.js'
import type { BotDeps, PlayerContext } from '../context.js'
import { moment } from '../html.js'
import { walletButton } from '../wallet/actions.js'
import { challenge } from './challenge.js'
import { carryOut, lockStopsExport } from './guarded.js'
import { shredLater } from './shredder.js'

const CHALLENGE_LIFE_MS = 5 * 60_000

const endChallenge = ({ db }: BotDeps, { player }: PlayerContext): Promise<void> =>
  saveSafeguards(db, player.id, { challenge: null })

/**
 * Takes a typed code or passphrase, before a dialog could store it or a search send it on. The asking lasts until
 * it has done its job, so that a second try after a fault is taken for a secret too. A tap or a command ends it.
 */
export function secretAnswers(deps: BotDeps): MiddlewareFn<PlayerContext> {
  const { db, now } = deps
  return async (ctx, next) => {
    const { message, visit, player } = ctx
    if (!visit?.challenge) return message && visit?.onSecret ? undefined : next()
    if (!message || ctx.hasCommand(PRIVATE_COMMANDS)) {
      await endChallenge(deps, ctx)
      // A prompt left standing would invite an answer that nothing is waiting for.
      if (visit.promptId && visit.promptId !== ctx.msgId) await shredLater(db, player.id, visit.promptId, 0)
      return next()
    }
    if (message.text === undefined) return challenge(deps, ctx, visit.challenge)
    await shredLater(db, player.id, message.message_id, 0)
    if (now() - (visit.challengedAt?.getTime() ?? 0) > CHALLENGE_LIFE_MS) {
      await endChallenge(deps, ctx)
      return ctx.show({ text: ctx.t('challenge-expired'), keyboard: [[walletButton(ctx.t)]] })
    }
    return visit.challenge.kind === 'passphrase'
      ? takePassphrase(deps, ctx, message.text)
      : takeCode(deps, ctx, visit.challenge, message.text)
  }
}

async function takeCode(deps: BotDeps, ctx: PlayerContext, asked: Challenge, text: string): Promise<unknown> {
  const check = await checkCode(deps, ctx.player.id, text)
  if (check.kind !== 'right' && check.kind !== 'locked')
    return challenge(deps, ctx, asked, ctx.t(`code-${check.kind}`, check))
  await endChallenge(deps, ctx)
  if (check.kind === 'locked')
    return ctx.show({
      text: ctx.t('code-locked', { time: moment(check.until) }),
      keyboard: [[walletButton(ctx.t)]],
    })
  return carryOut(deps, ctx, asked)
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
