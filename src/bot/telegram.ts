import { autoRetry } from '@grammyjs/auto-retry'
import { ConstantBackoff, handleWhen, retry } from 'cockatiel'
import { Api, Bot, BotError, GrammyError, type Transformer } from 'grammy'
import type { Update } from 'grammy/types'
import { isDatabaseOutage } from '../db/database.js'
import type { Lane } from '../db/jobs.js'
import { SetupError } from '../domain/setup-error.js'
import type { Metrics } from '../http/metrics.js'
import { installHandlers } from './bot.js'
import { liveCardDuty } from './browse/live-card.js'
import { registerCommands } from './commands.js'
import type { BotDeps, VisitorContext } from './context.js'
import { courierDuty } from './courier.js'
import { ALLOWED_UPDATES, poll } from './polling.js'
import { shredderDuty } from './security/shredder.js'
import { clientOptions } from './transport.js'

/** grammY's default is 500 seconds. The poller's client must outlast a long poll. */
const CALL_TIMEOUT_SECONDS = 10
const POLL_TIMEOUT_SECONDS = 40

/** This many in a row since the last good one make an instance unready. */
const FAILED_POLLS = 3

export interface TelegramSettings {
  token: string
  apiRoot: string
  webhook: { url: string; secret: string } | undefined
}

export interface Telegram {
  lanes: Lane[]
  /** For the webhook. It rejects if the update should be delivered again. */
  handle(update: Update): Promise<void>
  /** Why updates are not coming in, if they are not. */
  deafness(): string | undefined
  /** Starts taking updates. */
  listen(): Promise<void>
  /** Stops polling and waits for its handlers. */
  stop(): Promise<void>
}

export interface Observers {
  /** Called when Telegram says that this process must not go on. */
  fatal(error: SetupError): void
  timeUpdate: Metrics['timeUpdate']
}

export async function connectTelegram(
  settings: TelegramSettings,
  deps: BotDeps,
  { fatal, timeUpdate }: Observers,
): Promise<Telegram> {
  const { token, apiRoot, webhook } = settings
  const { log } = deps
  const bot = new Bot<VisitorContext>(token, { client: clientOptions(apiRoot, CALL_TIMEOUT_SECONDS) })
  const outbox = new Api(token, clientOptions(apiRoot, CALL_TIMEOUT_SECONDS))
  const poller = new Api(token, clientOptions(apiRoot, POLL_TIMEOUT_SECONDS))
  // Only a short flood wait is retried. After a lost reply, a retry would send the message twice.
  bot.api.config.use(
    autoRetry({
      maxRetryAttempts: 2,
      maxDelaySeconds: 5,
      rethrowHttpErrors: true,
      rethrowInternalServerErrors: true,
    }),
  )

  bot.botInfo = await setUp('getMe', () => bot.api.getMe())
  for (const api of [bot.api, outbox, poller]) api.config.use(watchFor(fatal))
  installHandlers(bot, deps)

  async function handle(update: Update): Promise<void> {
    const end = timeUpdate(ALLOWED_UPDATES.find((kind) => kind in update) ?? 'other')
    try {
      await bot.handleUpdate(update)
    } catch (thrown) {
      const error = thrown instanceof BotError ? thrown.error : thrown
      if (isDatabaseOutage(error)) {
        end({ outcome: 'retried' })
        throw error
      }
      log.error({ error }, 'an update could not be handled')
    }
    end({ outcome: 'handled' })
  }

  let listening = false
  let failedPolls = 0
  const stopping = new AbortController()
  let polling: Promise<void> | undefined

  return {
    lanes: [
      { workers: 12, duties: [courierDuty(deps, outbox, bot.botInfo.username), shredderDuty(deps, outbox)] },
      // Few, because each holds a database connection while it edits.
      { workers: 3, duties: [liveCardDuty(deps, outbox)] },
    ],
    handle,
    deafness() {
      if (!listening) return 'not taking updates'
      return failedPolls >= FAILED_POLLS ? 'Telegram does not answer polls' : undefined
    },
    async listen() {
      if (webhook) {
        const options = {
          secret_token: webhook.secret,
          allowed_updates: ALLOWED_UPDATES,
          max_connections: 100,
        }
        await setUp('setWebhook', () => bot.api.setWebhook(webhook.url, options))
      } else {
        await setUp('deleteWebhook', () => bot.api.deleteWebhook())
        const polled = (answered: boolean): void => {
          failedPolls = answered ? 0 : failedPolls + 1
        }
        polling = poll({ api: poller, log, signal: stopping.signal, polled, handle })
      }
      listening = true
      await registerCommands(bot.api, deps.voices).catch((error) =>
        log.warn({ error }, 'cannot register the command menu'),
      )
    },
    async stop() {
      listening = false
      stopping.abort()
      await polling
    },
  }
}

const BAD_TOKEN = 'Telegram does not accept BOT_TOKEN. Copy it again from @BotFather.'

function watchFor(fatal: (error: SetupError) => void): Transformer {
  return async (call, method, payload, signal) => {
    const reply = await call(method, payload, signal)
    if (!reply.ok && reply.error_code === 401) fatal(new SetupError(`${BAD_TOKEN} (401)`))
    if (!reply.ok && reply.error_code === 409) {
      fatal(
        new SetupError(
          `Another process is taking this bot's updates (409 ${reply.description}). Stop it, or run both with WEBHOOK_URL.`,
        ),
      )
    }
    return reply
  }
}

/** A call without which the bot cannot start. A passing fault gets a few more tries. */
async function setUp<T>(method: string, call: () => Promise<T>): Promise<T> {
  const passing = handleWhen((error) => !(error instanceof GrammyError) || error.error_code >= 500)
  try {
    return await retry(passing, { maxAttempts: 4, backoff: new ConstantBackoff(500) }).execute(call)
  } catch (error) {
    if (!(error instanceof GrammyError))
      throw new SetupError('Cannot reach Telegram. Check the network and TELEGRAM_API_ROOT.')
    if (error.error_code === 401 || error.error_code === 404)
      throw new SetupError(`${BAD_TOKEN} (${error.error_code})`)
    throw new SetupError(`Telegram refused ${method}: ${error.description}`)
  }
}

/** The bot's name, and what Telegram last failed to deliver to its webhook. It changes nothing. */
export async function askTelegram({
  token,
  apiRoot,
}: Omit<TelegramSettings, 'webhook'>): Promise<{ name: string; webhookFault: string | undefined }> {
  const api = new Api(token, clientOptions(apiRoot, CALL_TIMEOUT_SECONDS))
  const { username } = await setUp('getMe', () => api.getMe())
  const { last_error_message, pending_update_count } = await setUp('getWebhookInfo', () =>
    api.getWebhookInfo(),
  )
  return { name: `@${username}`, webhookFault: pending_update_count > 0 ? last_error_message : undefined }
}
