import { Composer } from 'grammy'
import type { Address } from 'viem'
import { mayWithdrawTo } from '../../../domain/address-book.js'
import { formatPol, parseAmount, type Stake } from '../../../domain/amount.js'
import type { Token } from '../../../domain/transaction.js'
import { readFunds } from '../../../wallet/funds.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { arrivedLate, ask, onAnswerTo } from '../../telegram/dialog.js'
import { fitsButton } from '../../ui/action.js'
import { code, type Html, lines, paragraphs } from '../../ui/html.js'
import { button } from '../../ui/screen.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { backButton } from '../start/actions.js'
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

export function withdrawHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { db, now } = deps

  async function chooseToken(ctx: PlayerContext): Promise<void> {
    const { t } = ctx
    const { available, pol } = await readFunds(deps, ctx.player)
    await ctx.show({
      text: t('withdraw-which', { usdt: available, pol: formatPol(pol, 'down') }),
      keyboard: [
        (['usdt', 'pol'] as const).map((token) =>
          button(token.toUpperCase(), destinationAction.data({ token }), 'primary'),
        ),
        [backButton(t, walletAction.data({})), button(t.plain('button-book'), bookAction.data({}))],
      ],
    })
  }

  async function askAddress(ctx: PlayerContext, draft: Draft, problem?: Html): Promise<void> {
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
        [button(ctx.t.plain('button-cancel'), withdrawAction.data({}))],
      ],
    })
  }

  function askAmount(
    ctx: PlayerContext,
    { token, to }: { token: Token; to: Address },
    problem?: Html,
  ): Promise<void> {
    const { t } = ctx
    return ask(ctx, withdrawalAction.data({ token, to }), {
      text: paragraphs(problem, lines(t('withdraw-how-much', { token: token.toUpperCase() }), code(to))),
      keyboard: [
        [
          button(t.plain('button-all'), withdrawalAction.data({ token, to, typed: 'max' })),
          button(t.plain('button-cancel'), withdrawAction.data({})),
        ],
      ],
    })
  }

  /** Goes as far as the address and the amount allow, and asks again for only the one that is missing or wrong. */
  async function proceed(
    ctx: PlayerContext,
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
    const found = await resolveDestination(deps, ctx, address)
    if ('problem' in found) return askAddress(ctx, { token, typed }, found.problem)
    const named = found.name === undefined ? undefined : ctx.t('withdrawal-name', { name: found.name })
    if (typed === undefined) return askAmount(ctx, { token, to: found.address }, problem ?? named)
    return showWithdrawal(deps, ctx, { token, to: found.address, typed }, named)
  }

  const composer = new Composer<PlayerContext>(
    onTap(withdrawAction, chooseToken),
    onTap(destinationAction, (ctx, draft) => askAddress(ctx, draft)),
    onTap(withdrawalAction, (ctx, { token, to, typed }) => proceed(ctx, token, typed, to)),
    onAnswerTo(destinationAction, (ctx, text, { token, typed }) => proceed(ctx, token, typed, text)),
    onAnswerTo(withdrawalAction, (ctx, text, { token, to }) => {
      const other = token === 'usdt' ? /pol|matic/i : /usd|\$/i
      return other.test(text)
        ? askAmount(ctx, { token, to })
        : proceed(ctx, token, text.replace(/pol|matic/i, ''), to)
    }),
  )
  composer.command('withdraw', (ctx) => {
    if (ctx.match.trim() === '') return chooseToken(ctx)
    const { token, amount, address } = splitArguments(ctx.match.slice(0, MAX_ARGUMENTS_LENGTH))
    return proceed(ctx, token, amount, address)
  })
  return composer
}

/** An amount, perhaps a token, and an address, in either order. Spaces inside the amount or the address are fine. */
function splitArguments(text: string): { token: Token; amount: string | undefined; address: string } {
  const all = text
    .trim()
    .replace(/(\d)(pol|matic)\b/i, '$1 $2')
    .split(/\s+/)
  const token = all.some((word) => /^(pol|matic)$/i.test(word)) ? 'pol' : 'usdt'
  const words = all.filter((word) => !/^(pol|matic|usdt|to|a)$/i.test(word))
  const readings = words.flatMap((_, at) => [
    { amount: words.slice(0, at), address: words.slice(at) },
    { amount: words.slice(at + 1), address: words.slice(0, at + 1) },
  ])
  const isAmount = (parts: string[]): boolean => parseAmount(parts.join(' ')).kind !== 'not-a-number'
  const isAddress = (parts: string[]): boolean => readAddress(parts.join(' ')).kind !== 'not-an-address'
  const reading =
    readings.find(({ amount, address }) => isAmount(amount) && isAddress(address)) ??
    (isAmount(words) ? { amount: words, address: [] } : undefined) ??
    (isAddress(words) || words.length < 2
      ? { amount: [], address: words }
      : { amount: words.slice(0, 1), address: words.slice(1) })
  return { token, amount: reading.amount.join(' ') || undefined, address: reading.address.join(' ') }
}
