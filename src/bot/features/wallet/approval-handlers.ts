import { Composer } from 'grammy'
import { readHoldings } from '../../../chain/holdings.js'
import { readSwapAllowances } from '../../../chain/uniswap.js'
import { only } from '../../../db/database.js'
import { parseAmount, usdt } from '../../../domain/amount.js'
import type { Notice } from '../../../domain/notice.js'
import { formatToken, SYMBOLS } from '../../../domain/tokens.js'
import { MAX_STANDING_ALLOWANCE } from '../../../wallet/offer-call.js'
import type { WalletKind } from '../../../wallet/own/choose-wallet.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { ask, expectAmount, onAnswer } from '../../telegram/dialog.js'
import { apart } from '../../ui/action.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import { button } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { backButton, cancelButton } from '../start/actions.js'
import { approvalActionsFor, walletAction } from './actions.js'
import { showApprovalCard } from './call-handlers.js'

const PRESETS = ['25', '100', '500'].map(usdt)

/** The wallet's approvals: the relayer's allowance, the cash-out contract's right to its bets, and any left to Uniswap. */
export function approvalHandlers(deps: BotDeps, kind: WalletKind): Composer<WalletContext> {
  const actions = approvalActionsFor(kind === 'own')
  const readApprovals = async (ctx: WalletContext) => only(await readHoldings(deps.rpc, [ctx.player.address]))
  const askAllowance = (ctx: WalletContext, problem?: Html): Promise<void> =>
    ask(ctx, actions.topic, {
      text: paragraphs(problem, ctx.t('allowance-prompt', { max: MAX_STANDING_ALLOWANCE })),
      keyboard: [[cancelButton(ctx.t, actions.show.data({}))]],
    })
  const propose = (ctx: WalletContext, amount: bigint): Promise<void> =>
    amount > MAX_STANDING_ALLOWANCE
      ? askAllowance(ctx)
      : showApprovalCard(deps, ctx, { kind: 'approve', amount })

  async function show(ctx: WalletContext): Promise<void> {
    const { t } = ctx
    const { allowance, cashoutApproved } = await readApprovals(ctx)
    // An own wallet's approvals for Uniswap were not made here, and are its own business.
    const swaps =
      kind === 'held'
        ? [...(await readSwapAllowances(deps.rpc, ctx.player.address))].filter(([, amount]) => amount > 0n)
        : []
    await expectAmount(ctx, actions.topic)
    await ctx.show({
      text: paragraphs(
        t('allowance-screen', { amount: allowance }),
        cashoutApproved && t('cashout-approved'),
        ...swaps.map(([token, amount]) => t('swap-approved', { amount: formatToken(amount, token) })),
      ),
      keyboard: [
        [
          ...PRESETS.map((amount) =>
            button(String(amount / usdt('1')), actions.setAllowance.data({ amount })),
          ),
          button(t.plain('button-other'), actions.otherAllowance.data({})),
        ],
        [
          backButton(t, walletAction.data({})),
          allowance > 0n && button(t.plain('button-revoke'), actions.setAllowance.data({}), 'danger'),
        ],
        cashoutApproved && [
          button(t.plain('button-revoke-cashout'), actions.revokeCashout.data({}), 'danger'),
        ],
        ...swaps.map(([token]) => [
          button(
            t.plain('button-revoke-swap', { token: SYMBOLS[token] }),
            actions.revokeSwap.data({ token }),
            'danger',
          ),
        ]),
      ],
    })
  }

  return new Composer<WalletContext>(
    onTap(actions.show, show),
    onTap(actions.setAllowance, (ctx, { amount }) => propose(ctx, amount ?? 0n)),
    onTap(actions.otherAllowance, (ctx) => askAllowance(ctx)),
    onAnswer(actions.topic, (ctx, text) => {
      const typed = parseAmount(text)
      if (typed.kind !== 'amount') return askAllowance(ctx, amountProblemText(ctx.t, typed))
      return propose(ctx, typed.value === 'max' ? MAX_STANDING_ALLOWANCE : typed.value)
    }),
    onTap(actions.revokeSwap, async (ctx, { token }) =>
      (await readSwapAllowances(deps.rpc, ctx.player.address)).get(token)
        ? showApprovalCard(deps, ctx, { kind: 'approve-swap', token, amount: 0n })
        : show(ctx),
    ),
    onTap(actions.revokeCashout, async (ctx) =>
      (await readApprovals(ctx)).cashoutApproved
        ? showApprovalCard(deps, ctx, { kind: 'revoke-cashout' })
        : show(ctx),
    ),
  )
}

export function renderApprovalAtRisk(
  t: Translator,
  { name, allowance, own }: Notice<'approval-at-risk'>,
): RenderedNotice {
  const actions = approvalActionsFor(own === true)
  const [text, revoke] =
    name === 'cashout'
      ? [t('cashout-at-risk'), actions.revokeCashout.data({})]
      : [
          t('allowance-at-risk', { name: t(`watched-${name}`), amount: allowance }),
          actions.setAllowance.data({}),
        ]
  return {
    screen: {
      text: lines(own && t('about-own-wallet'), text),
      keyboard: [[button(t.plain('button-revoke'), apart(revoke), 'danger')]],
    },
  }
}
