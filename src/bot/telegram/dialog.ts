import {
  type Conversation,
  conversations,
  createConversation,
  type VersionedStateStorage,
} from '@grammyjs/conversations'
import { Composer, type Context, type MiddlewareFn, type NextFunction } from 'grammy'
import { namesAmountOfToken } from '../../domain/phrases/asset-amount.js'
import { looksLikeAmount } from '../../domain/phrases/stake.js'
import { deleteDialog, saveDialog } from '../../players/dialogs.js'
import type { Action } from '../ui/action.js'
import type { Screen } from '../ui/screen.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'

/** Raise it whenever `question` changes. Stored dialogs of another version are dropped, not replayed. */
const VERSION = 1

export const DIALOG_LIFE_MS = 10 * 60_000

/**
 * Prefixes for the topic of a question about an amount. With AMOUNT_ONLY, only an amount answers the question, and other
 * text is handled as if none were open. With AMOUNT_ASKED, any text answers it.
 */
const AMOUNT_ONLY = '~'
const AMOUNT_ASKED = '='

/** A player may look at their balance before they type an amount, so these commands leave such a question open. */
const LOOKING_COMMANDS = ['wallet', 'bets', 'help']

/** Telegram keeps messages for a day while the bot is down. An amount typed that long ago is not meant now. */
const MAX_INPUT_AGE_MS = 120_000

/**
 * The bot's only conversation. It waits for the player's next update. If that is text, it records which question was open,
 * such as a withdrawal's amount, so that the feature that asked can take the text as its answer. The update then goes on
 * to the usual handlers. The plugin replays this function, which is safe because it calls no service.
 */
async function question(
  conversation: Conversation<VisitorContext>,
  _ctx: Context,
  topic: string,
): Promise<void> {
  const { message } = await conversation.wait()
  if (message?.text !== undefined) {
    await conversation.external((ctx) => {
      ctx.asked = topic
    })
  }
  await conversation.halt({ next: true })
}

export function dialogSupport(deps: BotDeps): Composer<VisitorContext> {
  return new Composer<VisitorContext>(
    conversations({ storage: { type: 'context', version: VERSION, adapter: dialogStorage(deps) } }),
    createConversation(question, { id: 'question', maxMillisecondsToWait: DIALOG_LIFE_MS }),
    routeAnswer,
  )
}

/** Decides whether the text answers the question that was open. If not, one about an amount stays open. */
async function routeAnswer(ctx: VisitorContext, next: NextFunction): Promise<void> {
  const { asked } = ctx
  if (asked === undefined) return next()
  const text = ctx.message?.text ?? ''
  const isAboutAmount = amountTopic(ctx) !== undefined
  const topic = amountTopic(ctx) ?? asked
  const isCommand = text.startsWith('/')
  const isAmountOrToken = looksLikeAmount(text) || namesAmountOfToken(text)
  if (!isCommand && (isAmountOrToken || !asked.startsWith(AMOUNT_ONLY))) ctx.answering = topic
  // In play mode the looking commands show points, after which a bare number must not be taken for USDT.
  const isLooking = ctx.player?.moneyMode === 'real' && ctx.hasCommand(LOOKING_COMMANDS)
  const staysOpen = isAboutAmount && (!isCommand || isLooking)
  try {
    await next()
  } finally {
    if (staysOpen && ctx.answering === undefined && ctx.conversation.active('question') === 0)
      await expectAmount(ctx, topic)
  }
}

/** The topic of the question about an amount that was open when this message came, even if it is a command. */
export function amountTopic({ asked }: VisitorContext): string | undefined {
  return asked?.startsWith(AMOUNT_ONLY) || asked?.startsWith(AMOUNT_ASKED) ? asked.slice(1) : undefined
}

/** Shows the prompt, and makes the player's next text an answer to `topic`. */
export async function ask(ctx: PlayerContext, topic: string, prompt: Screen): Promise<void> {
  await ctx.conversation.enter('question', topic)
  await ctx.show(prompt)
}

/**
 * Makes an amount that is typed next an answer to `topic`, and leaves other text to do its usual job. Call it for any
 * screen after which a player may try another amount, which would otherwise be taken for a stake on their slip.
 */
export function expectAmount(ctx: VisitorContext, topic: string): Promise<void> {
  return ctx.conversation.enter('question', `${AMOUNT_ONLY}${topic}`)
}

/** As `ask`, but the question outlasts a look at the wallet. */
export function askForAmount(ctx: PlayerContext, topic: string, prompt: Screen): Promise<void> {
  return ask(ctx, `${AMOUNT_ASKED}${topic}`, prompt)
}

/** Ends any open dialog unanswered. It works only before `dialogSupport`. */
export async function dropDialog({ db }: BotDeps, { session, player }: PlayerContext): Promise<void> {
  if (!session?.dialog) return
  await deleteDialog(db, player.id)
  session.dialog = null
}

export function onAnswer<C extends PlayerContext>(
  topic: string,
  handle: (ctx: C, text: string) => unknown,
): MiddlewareFn<C> {
  return (ctx, next) => (ctx.answering === topic ? handle(ctx, ctx.message?.text ?? '') : next())
}

/** For a question that has values of its own. Its topic is the action's data. */
export function onAnswerTo<C extends PlayerContext, T>(
  action: Action<T>,
  handle: (ctx: C, text: string, values: T) => unknown,
): MiddlewareFn<C> {
  return (ctx, next) => {
    const values = ctx.answering === undefined ? undefined : action.parse(ctx.answering)
    return values === undefined ? next() : handle(ctx, ctx.message?.text ?? '', values)
  }
}

export function arrivedLate(ctx: Context, now: number): boolean {
  return ctx.message !== undefined && now - ctx.message.date * 1000 > MAX_INPUT_AGE_MS
}

/** The plugin keeps the update that opened a dialog, to replay it. `question` never reads it, so only its id is stored. */
function withoutUpdates(_key: string, value: unknown): unknown {
  return typeof value === 'object' && value !== null && 'update_id' in value
    ? { update_id: value.update_id }
    : value
}

function dialogStorage<State>({ db, now }: BotDeps): VersionedStateStorage<VisitorContext, State> {
  return {
    read: ({ session }) => (session?.dialog ? JSON.parse(session.dialog) : undefined),
    write: ({ chatId, message }, value) =>
      saveDialog(db, Number(chatId), {
        state: JSON.stringify(value, withoutUpdates),
        askedIn: message?.message_id ?? null,
        updatedAt: new Date(now()),
      }),
    delete: ({ chatId }) => deleteDialog(db, Number(chatId)),
  }
}
