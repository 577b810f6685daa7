import {
  type Conversation,
  conversations,
  createConversation,
  type VersionedStateStorage,
} from '@grammyjs/conversations'
import { eq } from 'drizzle-orm'
import { Composer, type Context, type MiddlewareFn } from 'grammy'
import { dialogs } from '../../db/schema/players.js'
import { looksLikeAmount } from '../../domain/phrases/stake.js'
import type { Action } from '../ui/action.js'
import type { Screen } from '../ui/screen.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'

/** Raise it whenever `question` changes. Stored dialogs of another version are dropped, not replayed. */
const VERSION = 1

export const DIALOG_LIFE_MS = 10 * 60_000

/** Marks the topic of a dialog that only an amount answers. */
const AMOUNT_ONLY = '~'

/** Telegram keeps messages for a day while the bot is down. An amount typed that long ago is not meant now. */
const MAX_INPUT_AGE_MS = 120_000

/**
 * The one conversation: it waits for typed text and hands it on under the topic that was asked. A command or a
 * button ends it and does its usual job. It calls no service, so a replay has nothing to repeat.
 */
async function question(
  conversation: Conversation<VisitorContext>,
  _ctx: Context,
  topic: string,
): Promise<void> {
  const { message } = await conversation.wait()
  if (message?.text !== undefined && !message.text.startsWith('/')) {
    await conversation.external((ctx) => {
      ctx.answering = topic
    })
  }
  await conversation.halt({ next: true })
}

export function dialogSupport(deps: BotDeps): Composer<VisitorContext> {
  return new Composer<VisitorContext>(
    conversations({ storage: { type: 'context', version: VERSION, adapter: dialogStorage(deps) } }),
    createConversation(question, { id: 'question', maxMillisecondsToWait: DIALOG_LIFE_MS }),
    (ctx, next) => {
      if (ctx.answering?.startsWith(AMOUNT_ONLY))
        ctx.answering = looksLikeAmount(ctx.message?.text ?? '')
          ? ctx.answering.slice(AMOUNT_ONLY.length)
          : undefined
      return next()
    },
  )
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
export function expectAmount(ctx: PlayerContext, topic: string): Promise<void> {
  return ctx.conversation.enter('question', `${AMOUNT_ONLY}${topic}`)
}

/** Ends any open dialog unanswered. It works only before `dialogSupport`. */
export async function dropDialog({ db }: BotDeps, { session, player }: PlayerContext): Promise<void> {
  if (!session?.dialog) return
  await db.delete(dialogs).where(eq(dialogs.key, String(player.id)))
  session.dialog = null
}

export function onAnswer(
  topic: string,
  handle: (ctx: PlayerContext, text: string) => unknown,
): MiddlewareFn<PlayerContext> {
  return (ctx, next) => (ctx.answering === topic ? handle(ctx, ctx.message?.text ?? '') : next())
}

/** For a question that has values of its own. Its topic is the action's data. */
export function onAnswerTo<T>(
  action: Action<T>,
  handle: (ctx: PlayerContext, text: string, values: T) => unknown,
): MiddlewareFn<PlayerContext> {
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
    async write({ chatId }, value) {
      const row = { state: JSON.stringify(value, withoutUpdates), updatedAt: new Date(now()) }
      await db
        .insert(dialogs)
        .values({ key: String(chatId), ...row })
        .onConflictDoUpdate({ target: dialogs.key, set: row })
    },
    async delete({ chatId }) {
      await db.delete(dialogs).where(eq(dialogs.key, String(chatId)))
    },
  }
}
