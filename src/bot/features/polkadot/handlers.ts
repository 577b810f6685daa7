import { Composer, type NextFunction } from 'grammy'
import type { Logger } from 'pino'
import type { Hex } from 'viem'
import { POLKADOT_CHAINS } from '../../../clients/subscan/chains.js'
import { SubscanBusyError, SubscanKeyError } from '../../../clients/subscan/errors.js'
import type { Subscan } from '../../../clients/subscan/subscan.js'
import { ServiceError } from '../../../domain/service-error.js'
import { findExtrinsic, inspectPolkadotAccount } from '../../../inspect/polkadot.js'
import {
  EXTRINSIC_LINK,
  parseAccountReference,
  parseExtrinsicReference,
} from '../../../inspect/polkadot-references.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { sharedLookupLimit } from '../../telegram/lookup-limit.js'
import { type Html, paragraphs } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { refuseKey } from '../inspect/key-guard.js'
import { noteScreen } from '../start/actions.js'
import { accountScreen, extrinsicScreen } from './screens.js'

/** Takes what /inspect and /tx are given if it is of Polkadot or Kusama. The inspect feature gets the rest. */
export function polkadotHandlers(deps: BotDeps, subscan: Subscan): Composer<WalletContext> {
  const withinLimit = sharedLookupLimit(deps)

  function answer(ctx: WalletContext, read: () => Promise<Screen>): Promise<unknown> {
    const onFailure = (error: unknown): Screen => noteScreen(ctx.t, reportFailure(deps.log, ctx.t, error))
    return withinLimit(ctx, async () => ctx.show(await read().catch(onFailure)))
  }

  function inspect(ctx: WalletContext, text: string, next: NextFunction): Promise<unknown> {
    const reference = parseAccountReference(text)
    if (!reference) return next()
    if ('problem' in reference) return ctx.show(noteScreen(ctx.t, ctx.t(`polkadot-${reference.problem}`)))
    return answer(ctx, async () => accountScreen(ctx.t, await inspectPolkadotAccount(subscan, reference)))
  }

  async function explain(ctx: WalletContext, text: string, next: NextFunction): Promise<unknown> {
    const reference = parseExtrinsicReference(text)
    if (!reference) return next()
    if ('problem' in reference) return ctx.show(noteScreen(ctx.t, ctx.t(`polkadot-${reference.problem}`)))
    if ('hash' in reference.id && (await refuseKey(deps, ctx, reference.id.hash))) return
    return answer(ctx, async () => {
      const extrinsic = await findExtrinsic(subscan, reference)
      if (extrinsic) return extrinsicScreen(ctx.t, extrinsic)
      const chains = reference.chains.map(({ title }) => title).join(', ')
      return noteScreen(ctx.t, ctx.t('polkadot-not-found', { chains }))
    })
  }

  const composer = new Composer<WalletContext>()
  composer.command('inspect', (ctx, next) => inspect(ctx, ctx.match, next))
  composer.command('tx', (ctx, next) => explain(ctx, ctx.match, next))
  composer.hears(EXTRINSIC_LINK, (ctx, next) => explain(ctx, ctx.match[0] ?? '', next))
  return composer
}

/** For a hash that Polygon lacks. It must already have passed the key guard and the look-up limit. */
export async function searchPolkadot(
  { subscan, log }: { subscan: Subscan; log: Logger },
  t: Translator,
  hash: Hex,
): Promise<Screen> {
  const notFound = (more: Html): Screen => noteScreen(t, paragraphs(t('tx-not-found'), more))
  return findExtrinsic(subscan, { chains: POLKADOT_CHAINS, id: { hash } }).then(
    (extrinsic) => (extrinsic ? extrinsicScreen(t, extrinsic) : notFound(t('polkadot-not-there-either'))),
    (error) => notFound(reportFailure(log, t, error)),
  )
}

/** Logs why Subscan gave no answer, and puts it into words. A fault of our own is thrown on. */
function reportFailure(log: Logger, t: Translator, error: unknown): Html {
  if (!(error instanceof ServiceError)) throw error
  log.warn({ error }, 'a look-up on Subscan failed')
  if (error instanceof SubscanKeyError) return t('polkadot-key-refused')
  if (error instanceof SubscanBusyError) return t('polkadot-busy', { seconds: error.waitSeconds })
  return t('polkadot-outage')
}
