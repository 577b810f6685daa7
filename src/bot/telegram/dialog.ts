import {
  type Conversation,
  conversations,
  createConversation,
  type VersionedStateStorage,
} from '@grammyjs/conversations'
import { eq } from 'drizzle-orm'
import { Composer, type Context, type MiddlewareFn } from 'grammy'
import { dialogs } from '../../db/schema/players.js'
import type { Action } from '../ui/action.js'
import type { Screen } from '../ui/screen.js'
import type { BotDeps, PlayerContext, VisitorContext } from './context.js'

/** Raise it whenever `question` changes. Stored dialogs of another version are dropped, not replayed. */
const VERSION = 1

const DIALOG_LIFE_MS = 10 * 60_000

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
  )
}

/** Shows the prompt, and makes the player's next text an answer to `topic`. */
export async function ask(ctx: PlayerContext, topic: string, prompt: Screen): Promise<void> {
  await ctx.conversation.enter('question', topic)
  await ctx.show(prompt)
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
