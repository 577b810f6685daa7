import { Composer } from 'grammy'
import { MAX_SENTENCE_LENGTH, mayBeBet } from '../../../domain/phrases/sentence.js'
import type { TypedStake } from '../../../domain/phrases/stake.js'
import { cleanText } from '../../../domain/text.js'
import type { TypedBet } from '../../../domain/typed-bet.js'
import {
  type ResolvedSentence,
  readTypedBet,
  resolveSentence,
  saveTypedBet,
} from '../../../picks/typed-bets.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { amountTopic, arrivedLate, expectAmount, onAnswerTo } from '../../telegram/dialog.js'
import { typedBetAction } from '../place-bet/actions.js'
import { SLIP, typedSource } from '../place-bet/bet-source.js'
import { inOwnUnit, readStake, showCard, takeStake } from '../place-bet/show-card.js'
import { addPicks } from '../slip/handlers.js'
import { examplesScreen, noBetScreen, questionScreen } from './screens.js'

/** The topic while a question about a sentence is open. A number may then mean an answer or a stake, so it is neither. */
const QUESTION = 'which-bet'

export function sentenceHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>()
  composer.command('bet', (ctx) => takeBetCommand(deps, ctx, cleanText(ctx.match)))
  composer.on('message:text', async (ctx, next) => {
    const text = cleanText(ctx.message.text)
    if (text.startsWith('/') || text.length > MAX_SENTENCE_LENGTH || !mayBeBet(text)) return next()
    const sentence = await resolveSentence(deps, inOwnUnit(deps, text))
    return sentence.kind === 'search' ? next() : answer(deps, ctx, sentence)
  })
  return composer
}

/** After /bet, even a bare name is a bet. */
export async function takeBetCommand(deps: BotDeps, ctx: PlayerContext, text: string): Promise<unknown> {
  const stake = readStake(ctx, text)
  if (stake.kind !== 'not-a-number') return stakeLatestPicks(deps, ctx, stake)
  if (text.length > MAX_SENTENCE_LENGTH)
    return ctx.show(examplesScreen(ctx.t, ctx.t('sentence-too-long', { max: MAX_SENTENCE_LENGTH })))
  const sentence = text === '' ? undefined : await resolveSentence(deps, inOwnUnit(deps, `bet ${text}`))
  return !sentence || sentence.kind === 'search'
    ? ctx.show(examplesScreen(ctx.t))
    : answer(deps, ctx, sentence)
}

/** A stake with no picks is for the sentence that was last asked about, or else for the slip. */
async function stakeLatestPicks(deps: BotDeps, ctx: PlayerContext, stake: TypedStake): Promise<unknown> {
  const topic = amountTopic(ctx)
  if (topic === QUESTION) return askToTapFirst(ctx)
  const at = typedBetAction.parse(topic ?? '')
  return at
    ? withBet(deps, ctx, at, (bet) => goOn(deps, ctx, bet, at.choice, stake))
    : takeStake(deps, ctx, SLIP, stake)
}

async function askToTapFirst(ctx: PlayerContext): Promise<void> {
  await expectAmount(ctx, QUESTION)
  await ctx.show({ text: ctx.t('sentence-tap-first') })
}

async function withBet(
  { db }: BotDeps,
  ctx: PlayerContext,
  { key, choice }: { key: string; choice: number },
  go: (bet: TypedBet) => unknown,
): Promise<unknown> {
  const bet = await readTypedBet(db, ctx.player, key)
  return bet?.choices[choice] ? go(bet) : ctx.show(examplesScreen(ctx.t, ctx.t('sentence-gone')))
}

async function answer(
  deps: BotDeps,
  ctx: PlayerContext,
  sentence: Exclude<ResolvedSentence, { kind: 'search' }>,
): Promise<unknown> {
  if (sentence.kind !== 'picked' && sentence.kind !== 'question')
    return ctx.show(noBetScreen(ctx.t, sentence))
  if (arrivedLate(ctx, deps.now())) return ctx.show({ text: ctx.t('input-late') })
  const bet = await saveTypedBet(deps.db, ctx.player, {
    choices: sentence.kind === 'picked' ? [sentence.legs] : sentence.choices,
    stake: sentence.stake,
    typedIn: ctx.message?.message_id,
  })
  if (sentence.kind === 'picked') return goOn(deps, ctx, bet, 0, bet.stake)
  await expectAmount(ctx, QUESTION)
  return ctx.show(questionScreen(ctx.t, bet, sentence))
}

/** To the card, or with no stake to the slip. */
async function goOn(
  deps: BotDeps,
  ctx: PlayerContext,
  bet: TypedBet,
  choice: number,
  stake: TypedStake | undefined,
): Promise<unknown> {
  const source = typedSource(bet, choice)
  if (stake) return takeStake(deps, ctx, source, stake)
  await expectAmount(ctx, SLIP.topic)
  return addPicks(deps, ctx, source.legs ?? [])
}

/** The answers to a question about a sentence. */
export function typedBetHandlers(deps: BotDeps): Composer<PlayerContext> {
  const composer = new Composer<PlayerContext>(
    onTap(typedBetAction, (ctx, { stake, withoutPinwin, ...at }) =>
      withBet(deps, ctx, at, (bet) =>
        stake
          ? showCard(deps, ctx, typedSource(bet, at.choice), {
              stake,
              withoutPinwin: withoutPinwin !== undefined,
            })
          : goOn(deps, ctx, bet, at.choice, bet.stake),
      ),
    ),
    onAnswerTo(typedBetAction, (ctx, text, at) =>
      withBet(deps, ctx, at, (bet) => goOn(deps, ctx, bet, at.choice, readStake(ctx, text))),
    ),
  )
  composer.filter((ctx) => ctx.answering === QUESTION, askToTapFirst)
  return composer
}
