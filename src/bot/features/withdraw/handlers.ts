import { Composer } from 'grammy'
import type { Address } from 'viem'
import { mayWithdrawTo } from '../../../domain/address-book.js'
import { formatPol, parseAmount, type Stake } from '../../../domain/amount.js'
import { namesDollars } from '../../../domain/phrases/asset-amount.js'
import { amountOfToken, splitWithdrawal } from '../../../domain/phrases/withdrawal.js'
import { SYMBOLS, type Token } from '../../../domain/tokens.js'
import { readFunds } from '../../../wallet/funds.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { arrivedLate, ask, askForAmount, expectAmount, onAnswerTo } from '../../telegram/dialog.js'
import { fitsButton } from '../../ui/action.js'
import { code, type Html, lines, paragraphs } from '../../ui/html.js'
import { formatOtherTokens, listOtherTokens } from '../../ui/other-tokens.js'
import { button } from '../../ui/screen.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { backButton, cancelButton } from '../start/actions.js'
import { walletAction } from '../wallet/actions.js'
import { bookAction, destinationAction, withdrawAction, withdrawalAction } from './actions.js'
import { entryLabel } from './address-book-handlers.js'
import { readAddress, resolveDestination } from './destination.js'
import { showWithdrawal } from './withdrawal-card.js'

/** More than any amount and address take, so what is cut off could not have been valid. */
const MAX_ARGUMENTS_LENGTH = 400

interface Draft {
  token: Token
  typed?: Stake | undefined
}

export function withdrawHandlers(deps: BotDeps): Composer<WalletContext> {
  const { db, now } = deps

  async function chooseToken(
    ctx: WalletContext,
    data = (token: Token): string => destinationAction.data({ token }),
  ): Promise<void> {
    const { t } = ctx
    await expectAmount(ctx, withdrawAction.data({}))
    const held = await readFunds(deps, ctx.player)
    const { available, pol } = held
    const tokens: Token[] = ['usdt', ...listOtherTokens(held), 'pol']
    await ctx.show({
      text: lines(
        t('withdraw-which', { usdt: available, pol: formatPol(pol, 'down') }),
        formatOtherTokens(t, held),
      ),
      keyboard: [
        tokens.map((token) => button(SYMBOLS[token], data(token), 'primary')),
        [backButton(t, walletAction.data({})), button(t.plain('button-book'), bookAction.data({}))],
      ],
    })
  }

  /** The buttons keep as much of the request as is valid and fits. */
  async function askToken(ctx: WalletContext, amount: string | undefined, address: string): Promise<void> {
    const parsed = parseAmount(amount ?? '')
    const typed = parsed.kind === 'amount' ? parsed.value : undefined
    const found = readAddress(address)
    const data = (token: Token): string =>
      [
        found.kind === 'address' ? withdrawalAction.data({ token, to: found.address, typed }) : '',
        destinationAction.data({ token, typed }),
      ].find((data) => data !== '' && fitsButton(data)) ?? destinationAction.data({ token })
    await chooseToken(ctx, data)
  }

  async function askAddress(ctx: WalletContext, draft: Draft, problem?: Html): Promise<void> {
    const book = await deps.signer.readBook(db, ctx.player.id)
    const saved = book.entries.filter(({ address }) => mayWithdrawTo(book, address, now()))
    const data = (to: Address): string =>
      [draft, { token: draft.token }]
        .map((kept) => withdrawalAction.data({ ...kept, to }))
        .find(fitsButton) ?? ''
    await ask(ctx, destinationAction.data(draft), {
      text: paragraphs(problem, ctx.t(book.locked ? 'withdraw-where-locked' : 'withdraw-where')),
      keyboard: [
        ...saved.map((entry) => [button(entryLabel(entry), data(entry.address))]),
        [cancelButton(ctx.t, withdrawAction.data({}))],
      ],
    })
  }

  function askAmount(
    ctx: WalletContext,
    { token, to }: { token: Token; to: Address },
    problem?: Html,
  ): Promise<void> {
    const { t } = ctx
    return askForAmount(ctx, withdrawalAction.data({ token, to }), {
      text: paragraphs(problem, lines(t('withdraw-how-much', { token: SYMBOLS[token] }), code(to))),
      keyboard: [
        [
          button(t.plain('button-all'), withdrawalAction.data({ token, to, typed: 'max' })),
          cancelButton(t, withdrawAction.data({})),
        ],
      ],
    })
  }

  /** Goes as far as the address and the amount allow, and asks again for only the one that is missing or wrong. */
  async function proceed(
    ctx: WalletContext,
    token: Token,
    amount: string | Stake | undefined,
    address: string,
  ): Promise<void> {
    if (arrivedLate(ctx, now())) return askAddress(ctx, { token }, ctx.t('input-late'))
    const parsed =
      typeof amount === 'string'
        ? parseAmount(amount)
        : amount === undefined
          ? undefined
          : ({ kind: 'amount', value: amount } as const)
    const typed = parsed?.kind === 'amount' ? parsed.value : undefined
    const problem = parsed && parsed.kind !== 'amount' ? amountProblemText(ctx.t, parsed) : undefined
    if (address === '') return askAddress(ctx, { token, typed }, problem)
    const found = await resolveDestination(deps, ctx, address, { symbol: SYMBOLS[token] })
    if ('problem' in found) return askAddress(ctx, { token, typed }, found.problem)
    const named = found.name === undefined ? undefined : ctx.t('withdrawal-name', { name: found.name })
    if (typed === undefined) return askAmount(ctx, { token, to: found.address }, problem ?? named)
    return showWithdrawal(deps, ctx, { token, to: found.address, typed }, named)
  }

  function takeRequest(ctx: WalletContext, text: string): Promise<void> {
    const { token, amount, address } = splitWithdrawal(text.slice(0, MAX_ARGUMENTS_LENGTH), readAddress)
    return token ? proceed(ctx, token, amount, address) : askToken(ctx, amount, address)
  }

  const composer = new Composer<WalletContext>(
    onAnswerTo(withdrawAction, (ctx, text) =>
      /pol|matic/i.test(text) || namesDollars(text) ? takeRequest(ctx, text) : askToken(ctx, text, ''),
    ),
    onTap(withdrawAction, (ctx) => chooseToken(ctx)),
    onTap(destinationAction, (ctx, draft) => askAddress(ctx, draft)),
    onTap(withdrawalAction, (ctx, { token, to, typed }) => proceed(ctx, token, typed, to)),
    onAnswerTo(destinationAction, (ctx, text, { token, typed }) => proceed(ctx, token, typed, text)),
    onAnswerTo(withdrawalAction, (ctx, text, { token, to }) => {
      const amount = amountOfToken(text, token)
      return amount === undefined ? askAmount(ctx, { token, to }) : proceed(ctx, token, amount, to)
    }),
  )
  composer.command('withdraw', (ctx) =>
    ctx.match.trim() === '' ? chooseToken(ctx) : takeRequest(ctx, ctx.match),
  )
  return composer
}
