import { Composer } from 'grammy'
import { readAccount } from '../../../chain/account.js'
import { formatPol, parseAmount, type Stake, usdt } from '../../../domain/amount.js'
import { namesDollars } from '../../../domain/phrases/asset-amount.js'
import { readConversion } from '../../../domain/phrases/conversion.js'
import { amountOfToken } from '../../../domain/phrases/withdrawal.js'
import { SYMBOLS, type Token } from '../../../domain/tokens.js'
import { targetOf } from '../../../funding/convert/offer-swap.js'
import { type BotDeps, onTap, type WalletContext } from '../../telegram/context.js'
import { arrivedLate, askForAmount, expectAmount, onAnswerTo } from '../../telegram/dialog.js'
import { fitsButton } from '../../ui/action.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import { formatOtherTokens, listOtherTokens } from '../../ui/other-tokens.js'
import { button } from '../../ui/screen.js'
import { amountProblemText } from '../place-bet/refusals.js'
import { backButton, cancelButton } from '../start/actions.js'
import { walletAction } from '../wallet/actions.js'
import { convertAction } from './actions.js'
import { showSwap } from './swap-card.js'

const GAS_PRESETS = ['0.5', '1', '5']

/** More than any amount and two tokens take. */
const MAX_ARGUMENTS_LENGTH = 120

export function convertHandlers(deps: BotDeps): Composer<WalletContext> {
  /** An amount that was typed with no token stays on the buttons, though one in dollars is never taken for POL. */
  async function askToken(
    ctx: WalletContext,
    typed?: Stake,
    problem?: Html,
    isDollars = false,
  ): Promise<void> {
    const { t } = ctx
    await expectAmount(ctx, convertAction.data({}))
    const held = await readAccount(deps.rpc, ctx.player.address)
    const choices = [...listOtherTokens(held), 'pol' as const, 'usdt' as const].map((token) => {
      const data = convertAction.data({ token, typed: isDollars && token === 'pol' ? undefined : typed })
      const label = `${SYMBOLS[token]} → ${SYMBOLS[targetOf(token)]}`
      return [button(label, fitsButton(data) ? data : convertAction.data({ token }), 'primary')]
    })
    const balances = t('convert-which', { usdt: held.usdt, pol: formatPol(held.pol, 'down') })
    await ctx.show({
      text: paragraphs(problem, lines(balances, formatOtherTokens(t, held))),
      keyboard: [...choices, [backButton(t, walletAction.data({}))]],
    })
  }

  function askAmount(ctx: WalletContext, token: Token, problem?: Html): Promise<void> {
    const { t } = ctx
    const presets =
      token === 'usdt'
        ? GAS_PRESETS.map((amount) =>
            button(`${amount} USDT`, convertAction.data({ token, typed: usdt(amount) })),
          )
        : [button(t.plain('button-all'), convertAction.data({ token, typed: 'max' }))]
    return askForAmount(ctx, convertAction.data({ token }), {
      text: paragraphs(
        problem,
        t('convert-how-much', { token: SYMBOLS[token], into: SYMBOLS[targetOf(token)] }),
      ),
      keyboard: [presets, [cancelButton(t, convertAction.data({}))]],
    })
  }

  /** Goes as far as the token and the amount allow, and asks for whichever is missing. */
  function proceed(ctx: WalletContext, token: Token | undefined, amount: string): Promise<void> {
    if (arrivedLate(ctx, deps.now())) return askToken(ctx, undefined, ctx.t('input-late'))
    const parsed = amount.trim() === '' ? undefined : parseAmount(amount)
    const typed = parsed?.kind === 'amount' ? parsed.value : undefined
    const problem = parsed && parsed.kind !== 'amount' ? amountProblemText(ctx.t, parsed) : undefined
    if (!token) return askToken(ctx, typed, problem, namesDollars(amount))
    if (token === 'pol' && namesDollars(amount))
      return askAmount(ctx, token, ctx.t('convert-other-unit', { token: 'POL' }))
    return typed === undefined ? askAmount(ctx, token, problem) : showSwap(deps, ctx, token, typed)
  }

  function takeRequest(ctx: WalletContext, text: string): Promise<void> {
    const request = readConversion(text.slice(0, MAX_ARGUMENTS_LENGTH))
    return request
      ? proceed(ctx, request.token, request.amount)
      : askToken(ctx, undefined, ctx.t('convert-not-offered'))
  }

  const composer = new Composer<WalletContext>(
    onTap(convertAction, (ctx, { token, typed }) => {
      if (!token) return askToken(ctx)
      return typed === undefined ? askAmount(ctx, token) : showSwap(deps, ctx, token, typed)
    }),
    onAnswerTo(convertAction, (ctx, text, { token }) => {
      if (!token) return takeRequest(ctx, text)
      const request = readConversion(text.slice(0, MAX_ARGUMENTS_LENGTH))
      const amount = request?.token === token ? request.amount : amountOfToken(text, token)
      // "10 pol", in answer to how much USDT, may be what is to arrive or a change of mind.
      if (amount === undefined)
        return askAmount(ctx, token, ctx.t('convert-other-unit', { token: SYMBOLS[token] }))
      return proceed(ctx, token, amount)
    }),
  )
  composer.command('convert', (ctx) => takeRequest(ctx, ctx.match))
  return composer
}
