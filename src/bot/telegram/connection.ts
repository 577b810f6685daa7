import { autoRetry } from '@grammyjs/auto-retry'
import { Api, Bot, BotError } from 'grammy'
import type { Update } from 'grammy/types'
import type { HttpClient } from '../../clients/http-client.js'
import { isDatabaseOutage } from '../../db/database.js'
import type { SetupError } from '../../domain/setup-error.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import type { Worker } from '../../jobs/worker.js'
import { matchBrowsingTaps } from './browsing-taps.js'
import { registerCommands } from './command-menu.js'
import type { BotDeps, VisitorContext } from './context.js'
import { createInbox } from './inbox.js'
import { installHandlers } from './middleware.js'
import { outboxSender } from './outbox-sender.js'
import { ALLOWED_UPDATES, poll } from './polling.js'
import { setUp, watchForFatalReplies } from './setup.js'
import { clientOptions, sendTapsDirectly } from './transport.js'

/** grammY's default is 500 seconds. The poller's client must outlast a long poll. */
const CALL_TIMEOUT_SECONDS = 10
const POLL_TIMEOUT_SECONDS = 40

/** After this many failed polls in a row, the instance reports that it is not ready. */
const FAILED_POLLS = 3

/** How long the webhook's answer waits for a handler. With the time to store the update, that is under 2 s. */
const WEBHOOK_GRACE_MS = 800

export interface TelegramSettings {
  token: string
  apiRoot: string
  webhook: { url: string; secret: string } | undefined
}

export interface Telegram {
  /** The outbox sender, and every feature's jobs. */
  jobs: (Worker | PeriodicJob)[]
  /** For the webhook. It rejects if the update should be delivered again. */
  handle(update: Update): Promise<void>
  /** Why updates are not coming in, if they are not. */
  notReadyReason(): string | undefined
  /** Starts taking updates. */
  listen(): Promise<void>
  /** Stops taking updates and waits for their handlers. */
  stop(): Promise<void>
}

export interface Observers {
  /** Called when Telegram says that this process must not go on. */
  fatal(error: SetupError): void
  /** Starts timing one update, and returns the function that ends it. */
  timeUpdate: ((kind: string) => (end: { outcome: 'handled' | 'retried' }) => void) | undefined
}

export async function connectTelegram(
  settings: TelegramSettings,
  deps: BotDeps,
  { fatal, timeUpdate }: Observers,
): Promise<Telegram> {
  const { token, apiRoot, webhook } = settings
  const { log, http } = deps
  const bot = new Bot<VisitorContext>(token, { client: clientOptions(http, apiRoot, CALL_TIMEOUT_SECONDS) })
  const outbox = new Api(token, clientOptions(http, apiRoot, CALL_TIMEOUT_SECONDS))
  const poller = new Api(token, clientOptions(http, apiRoot, POLL_TIMEOUT_SECONDS))
  bot.api.config.use(sendTapsDirectly(http, apiRoot, token, CALL_TIMEOUT_SECONDS))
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
  for (const api of [bot.api, outbox, poller]) api.config.use(watchForFatalReplies(fatal))
  installHandlers(bot, deps)

  async function handle(update: Update): Promise<void> {
    const end = timeUpdate?.(ALLOWED_UPDATES.find((kind) => kind in update) ?? 'other')
    try {
      await bot.handleUpdate(update)
    } catch (thrown) {
      const error = thrown instanceof BotError ? thrown.error : thrown
      if (isDatabaseOutage(error)) {
        end?.({ outcome: 'retried' })
        throw error
      }
      log.error({ error }, 'an update could not be handled')
    }
    end?.({ outcome: 'handled' })
  }

  const inbox = createInbox(deps, handle)
  let listening = false
  let failedPolls = 0
  const stopping = new AbortController()
  let polling: Promise<void> | undefined

  return {
    jobs: [
      outboxSender(deps, outbox, bot.botInfo.username),
      ...deps.features.flatMap((feature) => feature.jobs(deps, outbox)),
    ],
    handle: (update) => inbox.accept([update], WEBHOOK_GRACE_MS),
    notReadyReason() {
      if (!listening) return 'not taking updates'
      return failedPolls >= FAILED_POLLS ? 'Telegram does not answer polls' : undefined
    },
    async listen() {
      await inbox.start({ alone: !webhook })
      if (webhook) {
        const options = {
          secret_token: webhook.secret,
          allowed_updates: ALLOWED_UPDATES,
          max_connections: 100,
        }
        await setUp('setWebhook', () => outbox.setWebhook(webhook.url, options))
      } else {
        await setUp('deleteWebhook', () => outbox.deleteWebhook())
        const polled = (answered: boolean): void => {
          failedPolls = answered ? 0 : failedPolls + 1
        }
        const isBrowsingTap = matchBrowsingTaps(deps.features)
        polling = poll({ api: poller, inbox, log, signal: stopping.signal, isBrowsingTap, polled })
      }
      listening = true
      await registerCommands(bot.api, deps).catch((error) =>
        log.warn({ error }, 'cannot register the command menu'),
      )
    },
    async stop() {
      listening = false
      stopping.abort()
      await polling
      await inbox.stop()
    },
  }
}

/** The bot's name, and what Telegram last failed to deliver to its webhook. It changes nothing. */
export async function askTelegram(
  http: HttpClient,
  { token, apiRoot }: Omit<TelegramSettings, 'webhook'>,
): Promise<{ name: string; webhookFault: string | undefined }> {
  const api = new Api(token, clientOptions(http, apiRoot, CALL_TIMEOUT_SECONDS))
  const { username } = await setUp('getMe', () => api.getMe())
  const { last_error_message, pending_update_count } = await setUp('getWebhookInfo', () =>
    api.getWebhookInfo(),
  )
  return { name: `@${username}`, webhookFault: pending_update_count > 0 ? last_error_message : undefined }
}
