import { isSolanaAddress } from '../../../domain/bridge-address.js'
import type { DepositDraft } from '../../../domain/phrases/deposit.js'
import { unlessDown } from '../../../domain/service-error.js'
import { SYMBOLS } from '../../../domain/tokens.js'
import type { BridgeDeps } from '../../../funding/bridge/deps.js'
import type { SwigDeps } from '../../../funding/swig/deps.js'
import { linkSwig, readLinkedSwig, readSwigAccess } from '../../../funding/swig/linked-swig.js'
import { offerTopUp } from '../../../funding/swig/offer-transfer.js'
import type { BotDeps, WalletContext } from '../../telegram/context.js'
import { ask, askForAmount, expectAmount } from '../../telegram/dialog.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { depositTopic } from '../bridge/actions.js'
import { createQuoteLimit } from '../bridge/drafts.js'
import { readDepositWarning } from '../wallet/handlers.js'
import { cardScreen } from './card-screens.js'
import { formatLimit } from './limit-text.js'
import { accessScreen, setupScreen, topUpRefusalText } from './screens.js'

/** The steps from /deposit to a top-up's card. */
export interface TopUpFlow {
  showSetup(ctx: WalletContext, draft: DepositDraft, problem?: Html): Promise<void>
  /** Goes as far as the draft allows. `problem` stops it short of a card, and `note` heads the card. */
  proceed(ctx: WalletContext, draft: DepositDraft, problem?: Html, note?: Html): Promise<void>
}

export function createTopUpFlow(deps: BotDeps & SwigDeps & BridgeDeps): TopUpFlow {
  const { db, signer, swig } = deps
  const takeQuote = createQuoteLimit(deps.now)

  async function showSetup(ctx: WalletContext, draft: DepositDraft, problem?: Html): Promise<void> {
    const { t, player } = ctx
    const [key, linked] = await Promise.all([signer.readSwigKey(player.id), readLinkedSwig(db, player.id)])
    // The key and the steps can be shown while Solana is down.
    const lamports = linked === undefined ? undefined : await swig.readLamports(key).catch(unlessDown)
    await ask(
      ctx,
      depositTopic({ ...draft, source: 'swig', address: undefined }),
      setupScreen(t, key, { problem, linked, lamports }),
    )
  }

  async function offerOrAsk(
    ctx: WalletContext,
    typed: DepositDraft,
    problem?: Html,
    note?: Html,
  ): Promise<void> {
    const { t, player } = ctx
    const address = typed.address ?? (await readLinkedSwig(db, player.id))
    if (!address) return showSetup(ctx, typed, problem)
    if (!isSolanaAddress(address))
      return showSetup(ctx, typed, t('bridge-refund-wrong-network', { network: 'Solana' }))
    const access = await readSwigAccess(deps, address, await signer.readSwigKey(player.id))
    if (access.kind !== 'access' && access.kind !== 'refused')
      return showSetup(ctx, typed, t(`swig-address-${access.kind}`))
    if (typed.address) await linkSwig(db, player.id, address)
    if (access.kind === 'refused') return showSetup(ctx, typed, t(`swig-role-${access.reason}`))

    const [first, ...others] = access.tokens
    const onlyOne = others.length === 0 ? first : undefined
    const spendable = typed.token ? access.tokens.find(({ token }) => token === typed.token) : onlyOne
    const draft: DepositDraft = { source: 'swig', token: spendable?.token, amount: typed.amount }
    const warning = await readDepositWarning(deps, t)
    const askAgain = (reason: Html | undefined): Promise<void> => {
      const rest = spendable ? { ...draft, amount: undefined } : draft
      return askForAmount(ctx, depositTopic(rest), accessScreen(t, access, rest, paragraphs(warning, reason)))
    }
    if (typed.token && !spendable)
      return askAgain(t('swig-no-limit-for-token', { token: SYMBOLS[typed.token] }))
    if (problem || !spendable || typed.amount === undefined) return askAgain(problem)

    const tooSoon = takeQuote(ctx)
    if (tooSoon) return askAgain(tooSoon)
    const offer = await offerTopUp(deps, player, access, spendable, typed.amount)
    if (offer.kind !== 'offered') return askAgain(topUpRefusalText(t, spendable, offer))
    await expectAmount(ctx, depositTopic(draft))
    await ctx.show(
      cardScreen(t, offer.card, {
        heading: paragraphs(warning, note),
        left: formatLimit(t, spendable.limit),
      }),
    )
  }

  /** After an outage the player types the amount again, and it must not be taken for a stake on their slip. */
  async function proceed(
    ctx: WalletContext,
    typed: DepositDraft,
    problem?: Html,
    note?: Html,
  ): Promise<void> {
    try {
      await offerOrAsk(ctx, typed, problem, note)
    } finally {
      if (ctx.conversation.active('question') === 0) await expectAmount(ctx, depositTopic(typed))
    }
  }

  return { showSetup, proceed }
}
