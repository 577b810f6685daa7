import { Composer, type MiddlewareFn } from 'grammy'
import type { Address } from 'viem'
import { mayWithdrawTo } from '../../../domain/address-book.js'
import type { Stake } from '../../../domain/amount.js'
import { hasOtherExplorerLink } from '../../../domain/explorer-links.js'
import { type Holding, OTHER_NETWORKS, symbolOfAsset } from '../../../domain/networks.js'
import { readAssetAmount } from '../../../domain/phrases/asset-amount.js'
import { findMoney } from '../../../funding/recover/find-money.js'
import { findSendable } from '../../../funding/recover/offer-recovery.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import {
  amountTopic,
  arrivedLate,
  ask,
  askForAmount,
  expectAmount,
  onAnswerTo,
} from '../../telegram/dialog.js'
import { createLookupLimit } from '../../telegram/lookup-limit.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { onNetwork } from '../../ui/translator.js'
import { cancelButton } from '../start/actions.js'
import { entryLabel } from '../withdraw/address-book-handlers.js'
import { resolveDestination } from '../withdraw/destination.js'
import {
  recoverAction,
  recoveryAction,
  savedAddressData,
  shortRecoveryAction,
  unpackAddress,
} from './actions.js'
import { showRecovery } from './recovery-card.js'
import { findingsScreen, noRecoveryScreen } from './screens.js'

type Draft = Holding & { to?: Address | undefined; typed?: Stake | undefined }

/** A link to another network's explorer, alone or after a command such as /tx, is about money that was sent there. */
export function onExplorerLink(handle: (ctx: WalletContext) => unknown): MiddlewareFn<WalletContext> {
  return (ctx, next) =>
    hasOtherExplorerLink(ctx.message?.text ?? '') && !ctx.hasCommand('staking') ? handle(ctx) : next()
}

export function recoverHandlers(deps: BotDeps): Composer<WalletContext> {
  const limited = createLookupLimit(deps.now)

  async function showFindings(ctx: WalletContext): Promise<unknown> {
    // A number that is typed here must not be taken for a stake on the slip.
    await expectAmount(ctx, recoverAction.data({}))
    const { address } = ctx.player
    return limited(ctx, async () => ctx.show(findingsScreen(ctx.t, address, await findMoney(deps, address))))
  }

  /** The player hears of missing gas before they go to fetch an address. */
  async function begin(ctx: WalletContext, holding: Holding): Promise<unknown> {
    const sendable = await findSendable(deps, ctx.player, holding)
    if (typeof sendable === 'bigint') return askAddress(ctx, holding)
    return ctx.show(noRecoveryScreen(ctx.t, ctx.player.address, holding, sendable))
  }

  async function askAddress(
    ctx: WalletContext,
    { network, asset, typed }: Draft,
    problem?: Html,
  ): Promise<void> {
    const t = onNetwork(ctx.t, OTHER_NETWORKS[network])
    const book = await deps.signer.readBook(deps.db, ctx.player.id)
    const saved = book.entries.filter(({ address }) => mayWithdrawTo(book, address, deps.now()))
    const token = symbolOfAsset({ network, asset })
    await ask(ctx, recoveryAction.data({ network, asset, typed }), {
      text: paragraphs(problem, t(book.locked ? 'withdraw-where-locked' : 'recover-where', { token })),
      keyboard: [
        ...saved.map((entry) => [
          button(entryLabel(entry), savedAddressData({ network, asset }, entry.address, typed)),
        ]),
        [cancelButton(t, recoverAction.data({}))],
      ],
    })
  }

  async function takeAddress(ctx: WalletContext, text: string, draft: Draft): Promise<void> {
    const found = await resolveDestination(deps, ctx, text, {
      network: OTHER_NETWORKS[draft.network],
      symbol: symbolOfAsset(draft),
    })
    if ('problem' in found) return askAddress(ctx, draft, found.problem)
    const named = found.name === undefined ? undefined : ctx.t('withdrawal-name', { name: found.name })
    return showRecovery(deps, ctx, { ...draft, to: found.address, typed: draft.typed ?? 'max' }, named)
  }

  function takeAmount(ctx: WalletContext, text: string, draft: Draft & { to: Address }): Promise<void> {
    const token = symbolOfAsset(draft)
    const typed = readAssetAmount(text, token)
    if (typed !== undefined) return showRecovery(deps, ctx, { ...draft, typed })
    return askForAmount(ctx, recoveryAction.data(draft), {
      text: ctx.t('asset-amount-unclear', { token }),
      keyboard: [[cancelButton(ctx.t, recoverAction.data({}))]],
    })
  }

  const composer = new Composer<WalletContext>(
    onTap(recoverAction, showFindings),
    onTap(recoveryAction, (ctx, { to, typed = 'max' as const, ...holding }) =>
      to ? showRecovery(deps, ctx, { ...holding, to, typed }) : limited(ctx, () => begin(ctx, holding)),
    ),
    onTap(shortRecoveryAction, (ctx, { packedTo, ...draft }) =>
      showRecovery(deps, ctx, { ...draft, to: unpackAddress(packedTo) }),
    ),
    onAnswerTo(recoveryAction, (ctx, text, { to, ...draft }) => {
      if (arrivedLate(ctx, deps.now())) return askAddress(ctx, draft, ctx.t('input-late'))
      return to ? takeAmount(ctx, text, { ...draft, to }) : takeAddress(ctx, text, draft)
    }),
    onAnswerTo(recoverAction, showFindings),
    // Under a card, or after an outage, an address takes the place of the one before.
    (ctx, next) => {
      const draft = recoveryAction.parse(amountTopic(ctx) ?? '')
      const text = ctx.message?.text ?? ''
      return draft && /^[^/]*0x[0-9a-f]{30}/i.test(text) ? takeAddress(ctx, text, draft) : next()
    },
    onExplorerLink(showFindings),
  )
  composer.command('recover', showFindings)
  return composer
}
