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

/** Takes a typed code or passphrase, before a dialog could store it or a search send it on. Anything else ends the asking. */
export function secretAnswers(deps: BotDeps): MiddlewareFn<PlayerContext> {
  const { db, now } = deps
  return async (ctx, next) => {
    const { message, visit, player } = ctx
    if (message && visit?.onSecret) return
    if (!visit?.challenge) return next()
    const text = ctx.hasCommand(PRIVATE_COMMANDS) ? undefined : message?.text
    if (message && text !== undefined) await shredLater(db, player.id, message.message_id, 0)
    await saveSafeguards(db, player.id, { challenge: null })
    if (text === undefined) return next()
    if (now() - (visit.challengedAt?.getTime() ?? 0) > CHALLENGE_LIFE_MS) {
      return ctx.show({ text: ctx.t('challenge-expired'), keyboard: [[walletButton(ctx.t)]] })
    }
    return visit.challenge.kind === 'passphrase'
      ? takePassphrase(deps, ctx, text)
      : takeCode(deps, ctx, visit.challenge, text)
  }
}

async function takeCode(deps: BotDeps, ctx: PlayerContext, asked: Challenge, text: string): Promise<unknown> {
  const check = await checkCode(deps, ctx.player.id, text)
  if (check.kind === 'right') return carryOut(deps, ctx, asked)
  if (check.kind === 'locked')
    return ctx.show({
      text: ctx.t('code-locked', { time: moment(check.until) }),
      keyboard: [[walletButton(ctx.t)]],
    })
  return challenge(deps, ctx, asked, ctx.t(`code-${check.kind}`, check))
}

async function takePassphrase(deps: BotDeps, ctx: PlayerContext, text: string): Promise<unknown> {
  const { t, player } = ctx
  if (text.length < MIN_PASSPHRASE_LENGTH)
    return challenge(deps, ctx, { kind: 'passphrase' }, t('passphrase-short'))
  if (await lockStopsExport(deps, ctx)) return undefined
  const bytes = Buffer.from(await deps.keyring.exportKeystore(player.id, text))
  return ctx.show({
    text: t('export-file-sent'),
    file: { name: `${player.address}.json`, bytes },
    keyboard: [[walletButton(t)]],
  })
}
