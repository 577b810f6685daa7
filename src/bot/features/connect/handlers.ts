import { Composer } from 'grammy'
import type { Address } from 'viem'
import { readHoldings } from '../../../chain/holdings.js'
import { unlessOutage } from '../../../chain/rpc.js'
import type { Connection } from '../../../domain/challenge.js'
import type { Notice } from '../../../domain/notice.js'
import { CONNECT_LINK_LIFE_MS } from '../../../domain/own-wallet.js'
import { parseLanguage } from '../../../domain/preferences.js'
import type { Player } from '../../../players/players.js'
import { disconnectWallet } from '../../../wallet/own/choose-wallet.js'
import { acceptWallet, cancelConnectLink } from '../../../wallet/own/connect.js'
import { type BotDeps, holdsWallet, onTap, speakTo, type VisitorContext } from '../../telegram/context.js'
import { apart } from '../../ui/action.js'
import { decisionRow } from '../../ui/card-buttons.js'
import { code, paragraphs } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button, type Screen } from '../../ui/screen.js'
import { type Translator, translatorFor } from '../../ui/translator.js'
import { limitsAction } from '../limits/actions.js'
import { showChangedWallet } from '../own-wallet/handlers.js'
import { askForSecret } from '../security/ask-for-secret.js'
import { pageButton } from '../signing-page/signing-link.js'
import { declineAction, homeButton } from '../start/actions.js'
import { approvalActionsFor } from '../wallet/actions.js'
import {
  cancelConnectAction,
  connectAction,
  disconnectAction,
  joinOwnAction,
  useWalletAction,
} from './actions.js'

/** They work in either mode and with no account, and always speak of real money. */
export function connectHandlers(anyDeps: BotDeps): Composer<VisitorContext> {
  const deps = anyDeps.inMode('real')
  const inRealWords = (ctx: VisitorContext): VisitorContext =>
    ctx.player ? speakTo(deps, ctx, ctx.player, 'real') : ctx
  const begin = (ctx: VisitorContext): Promise<unknown> =>
    holdsWallet(ctx) ? showLink(deps, inRealWords(ctx)) : showAgeCheck(inRealWords(ctx))

  const composer = new Composer<VisitorContext>(
    onTap(connectAction, begin),
    onTap(joinOwnAction, (ctx) => showLink(deps, inRealWords(ctx))),
    onTap(useWalletAction, async (ctx, { linkId }) => {
      const address = (await deps.signer.readConnectLink(deps.db, linkId))?.address
      if (!address) return ctx.toast(inRealWords(ctx).t.plain('connect-outdated'), 'alert')
      return useWallet(deps, inRealWords(ctx), { kind: 'connect-wallet', linkId, address })
    }),
    onTap(cancelConnectAction, async (ctx, { linkId }) => {
      const { t } = inRealWords(ctx)
      if (await cancelConnectLink(deps.db, ctx.from?.id ?? 0, linkId))
        await ctx.show({ text: t('connect-cancelled') })
      else ctx.toast(t.plain('connect-outdated'), 'alert')
    }),
    onTap(disconnectAction, async (ctx, { address, anyway }) => {
      if (!holdsWallet(ctx)) return ctx.toast(ctx.t.plain('tap-unknown'), 'alert')
      if (!anyway && address === ctx.player.ownAddress && (await mayHaveApprovals(deps, address)))
        return ctx.show(approvalsLeftScreen(inRealWords(ctx).t, address))
      await disconnectWallet(deps, ctx.player.id, address)
      return showChangedWallet(deps, ctx)
    }),
  )
  composer.command('connect', begin)
  return composer
}

/** An outage counts as yes. */
async function mayHaveApprovals({ rpc }: BotDeps, address: Address): Promise<boolean> {
  const [holdings] = (await readHoldings(rpc, [address]).catch(unlessOutage)) ?? []
  return !holdings || holdings.allowance > 0n || holdings.cashoutApproved
}

function approvalsLeftScreen(t: Translator, address: Address): Screen {
  return {
    text: t('connect-approvals-left'),
    keyboard: [
      [button(t.plain('button-see-approvals'), approvalActionsFor(true).show.data({}), 'primary')],
      [
        button(
          t.plain('button-disconnect-anyway'),
          disconnectAction.data({ address, anyway: '1' }),
          'danger',
        ),
      ],
    ],
  }
}

function showAgeCheck(ctx: VisitorContext): Promise<number> {
  const { t } = ctx
  return ctx.show({
    text: t('connect-welcome'),
    keyboard: [
      [button(t.plain('button-join'), joinOwnAction.data({}), 'success')],
      [button(t.plain('button-decline'), declineAction.data({}))],
    ],
  })
}

async function showLink(deps: BotDeps, ctx: VisitorContext): Promise<void> {
  const { t, player, from } = ctx
  if (!from) return
  const id = await deps.signer.createConnectLink(from.id, parseLanguage(from.language_code))
  const address = player?.ownAddress
  await ctx.show({
    text: paragraphs(
      t('connect-intro', { minutes: CONNECT_LINK_LIFE_MS / 60_000 }),
      address && t('connect-current', { address: code(address) }),
    ),
    keyboard: [
      [await pageButton(deps, t.plain('button-open-connect'), { name: 'connect', id })],
      address && player.heldAddress
        ? [button(t.plain('button-disconnect'), disconnectAction.data({ address }), 'danger')]
        : undefined,
      player && [homeButton(t)],
    ],
  })
}

export async function useWallet(deps: BotDeps, ctx: VisitorContext, action: Connection): Promise<unknown> {
  const { t, from } = ctx
  if (!from) return undefined
  const outcome = await acceptWallet(
    deps,
    { id: from.id, appLanguage: parseLanguage(from.language_code) },
    action,
  )
  if (outcome === 'needs-code') return holdsWallet(ctx) && askForSecret(deps, ctx, action)
  const address = code(action.address)
  if (outcome !== 'done') return ctx.show({ text: t(`connect-${outcome}`, { address }) })
  await ctx.show({
    text: t('connect-done', { address }),
    keyboard: [!holdsWallet(ctx) && [button(t.plain('button-set-limits'), apart(limitsAction.data({})))]],
  })
  return showChangedWallet(deps, ctx)
}

/** A wallet has signed in on the page. Whoever had the link could have done that, so the chat decides. */
export async function renderSignedIn(
  { db, signer, translators }: BotDeps,
  player: Player | undefined,
  { linkId }: Notice<'connect-progress'>,
): Promise<(RenderedNotice & { t: Translator }) | undefined> {
  const link = await signer.readConnectLink(db, linkId)
  if (!link?.address) return undefined
  const t = player ? translatorFor(translators, player) : translators(link.language)
  const address = code(link.address)
  const refusal = await signer.checkConnectable(db, link.userId, link.address)
  if (refusal) return { t, screen: { text: t(`connect-${refusal}`, { address }) } }
  const row = decisionRow(
    t,
    'button-use-wallet',
    useWalletAction.data({ linkId }),
    cancelConnectAction.data({ linkId }),
  )
  return { t, screen: { text: t('connect-question', { address }), keyboard: [row] } }
}
