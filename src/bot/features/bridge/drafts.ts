import type { MiddlewareFn } from 'grammy'
import {
  type DepositDraft,
  type DepositProblem,
  parseDeposit,
  type TypedDeposit,
} from '../../../domain/phrases/deposit.js'
import { listOpenDeposits } from '../../../funding/bridge/deposit-rows.js'
import { createRateLimiter, type RateLimit } from '../../../players/rate-limiter.js'
import { type BotDeps, breakEnd, type WalletContext } from '../../telegram/context.js'
import { amountTopic, arrivedLate } from '../../telegram/dialog.js'
import type { Html } from '../../ui/html.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { onBreakScreen } from '../limits/screens.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { noteScreen } from '../start/actions.js'
import { walletButton } from '../wallet/actions.js'
import { depositAction } from './actions.js'
import { openDepositButtons } from './questions.js'

/** Every quote makes an address that is then polled for days, so a player gets ten at once and then two a minute. */
const QUOTES: RateLimit = { burst: 10, refillMs: 30_000 }

/** Goes as far as the draft allows, and asks for what is missing. `problem` is what was wrong with the last answer. */
type Proceed = (ctx: WalletContext, draft: DepositDraft, problem?: Html) => Promise<unknown>

/** Why this player may not start a deposit now, if they may not. Deposits that are open are followed regardless. */
export function closedScreen({ realMoney, now }: BotDeps, ctx: WalletContext): Screen | undefined {
  const { t, player } = ctx
  if (!realMoney) return { text: t('wallet-real-money-off'), keyboard: [[walletButton(t)]] }
  const until = breakEnd(ctx, now())
  if (until) return onBreakScreen(t, until)
  return player.moneyMode === 'play' ? noteScreen(t, t('bridge-in-play-mode')) : undefined
}

/** Returns a function that takes one of the player's quotes, or else says when to try again. */
export function createQuoteLimit(now: () => number): (ctx: WalletContext) => Html | undefined {
  const limiter = createRateLimiter(QUOTES, now)
  return ({ t, player }) => {
    const waitMs = limiter.take(player.id)
    return waitMs > 0 ? t('bridge-wait', { seconds: Math.ceil(waitMs / 1000) }) : undefined
  }
}

function problemText(t: Translator, problem: DepositProblem): Html {
  return problem.kind === 'amount' ? amountProblemText(t, problem.problem) : t(`bridge-typed-${problem.kind}`)
}

/** What was typed replaces the same parts of the earlier draft. An address is not carried over to another source. */
function mergeDrafts(
  earlier: DepositDraft,
  { draft: typed, problem, mayBeCoin }: TypedDeposit,
): DepositDraft {
  const source = typed.source ?? earlier.source
  const keepsAddress = earlier.source === undefined || earlier.source === source
  const isAboutAmount = problem?.kind === 'amount' || problem?.kind === 'no-max'
  return {
    source,
    token: mayBeCoin ? undefined : (typed.token ?? earlier.token),
    amount: isAboutAmount ? undefined : (typed.amount ?? earlier.amount),
    address: typed.address ?? (keepsAddress ? earlier.address : undefined),
  }
}

/** Takes /deposit, its buttons and its typed answers, and hands on those drafts that `accepts` picks. */
export function onDepositDraft(
  deps: BotDeps,
  accepts: (draft: DepositDraft) => boolean,
  proceed: Proceed,
): MiddlewareFn<WalletContext> {
  return async (ctx, next) => {
    const found = readDraft(deps, ctx)
    if (!found || !accepts(found.draft)) return next()
    const closed = closedScreen(deps, ctx)
    if (!closed) return void (await proceed(ctx, found.draft, found.problem))
    // An open deposit stops an erasure, so the player must be able to reach it even now.
    const open = openDepositButtons(await listOpenDeposits(deps.db, ctx.player.id))
    await ctx.show({ ...closed, keyboard: [...open, ...(closed.keyboard ?? [])] })
  }
}

function readDraft(
  { now }: BotDeps,
  ctx: WalletContext,
): { draft: DepositDraft; problem?: Html | undefined } | undefined {
  const tapped = depositAction.parse(ctx.callbackQuery?.data ?? '')
  if (tapped) return { draft: tapped }
  const isCommand: boolean = ctx.hasCommand('deposit')
  const earlier = isCommand ? {} : depositAction.parse(ctx.answering ?? amountTopic(ctx) ?? '')
  if (!earlier) return undefined
  const typed = parseDeposit(String(isCommand ? ctx.match : ctx.message?.text))
  // After a screen that only expects an amount, other text does its usual job unless it names a network.
  if (!isCommand && ctx.answering === undefined && !typed.draft.source) return undefined
  if (arrivedLate(ctx, now())) return { draft: {}, problem: ctx.t('input-late') }
  return { draft: mergeDrafts(earlier, typed), problem: typed.problem && problemText(ctx.t, typed.problem) }
}
