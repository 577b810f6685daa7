import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { BOT } from './account.js'
import { encoded, flag, integer, type Params, parseFields } from './params.js'
import { badRequest, queryTooOld, Refusal } from './refusal.js'
import type { Update } from './updates.js'
import { Webhook } from './webhook.js'
import type { World } from './world.js'

const MAX_ANSWER = 200
const MAX_POLL_SECONDS = 50
const SET_WEBHOOK_MS = 50
const START_LINK = new RegExp(`^(https?://)?t\\.me/${BOT.username}\\?start=[\\w-]{1,64}$`, 'i')

const kinds = encoded(z.array(z.string())).optional()
const pollFields = z.object({
  offset: integer.default(0),
  limit: integer.default(100),
  timeout: integer.default(0),
  allowed_updates: kinds,
})
const dropFields = z.object({ drop_pending_updates: flag.default(false) })
const webhookFields = z.object({
  url: z.string().default(''),
  secret_token: z.string().optional(),
  max_connections: integer.default(40),
  allowed_updates: kinds,
})
const answerFields = z.object({
  callback_query_id: z.string(),
  text: z.string().default(''),
  show_alert: flag.default(false),
  url: z.string().default(''),
})

export function getUpdates(world: World, params: Params, signal: AbortSignal): Promise<Update[]> {
  const { offset, limit, timeout, allowed_updates: allowed } = parseFields(pollFields, params)
  if (world.webhook) {
    throw new Refusal(
      409,
      "Conflict: can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
    )
  }
  if (allowed) world.updates.allowed = allowed
  const timeoutSeconds = Math.min(timeout, MAX_POLL_SECONDS)
  return world.updates.poll({ offset, limit: oneToHundred(limit), timeoutSeconds, signal })
}

export async function setWebhook(world: World, params: Params): Promise<true> {
  const fields = parseFields(webhookFields, params)
  if (!fields.url) return deleteWebhook(world, params)
  const maxConnections = oneToHundred(fields.max_connections)
  const target = { url: fields.url, secret: fields.secret_token, maxConnections }
  const webhook = new Webhook(target, world.updates, world.now)
  await admitWebhookChange(world)
  deleteWebhook(world, params)
  if (fields.allowed_updates) world.updates.allowed = fields.allowed_updates
  world.updates.interrupt('setWebhook request')
  world.webhook = webhook
  webhook.pump()
  return true
}

/** One call a second is allowed, even if it changes nothing, and the earlier of two at once is ended. */
async function admitWebhookChange(world: World): Promise<void> {
  const last = world.webhookChange
  if (!last.running && world.now() - last.at < 1_000)
    throw new Refusal(429, 'Too Many Requests: retry after 1', { retry_after: 1 })
  const change = { at: world.now(), running: true }
  world.webhookChange = change
  await sleep(SET_WEBHOOK_MS)
  change.running = false
  if (world.webhookChange !== change) throw new Refusal(409, 'Conflict: terminated by other setWebhook')
}

export function deleteWebhook(world: World, params: Params): true {
  if (parseFields(dropFields, params).drop_pending_updates) world.updates.clear()
  world.webhook?.stop()
  world.webhook = undefined
  return true
}

export function getWebhookInfo({ webhook, updates }: World): object {
  return {
    url: webhook?.target.url ?? '',
    has_custom_certificate: false,
    pending_update_count: [...updates.waiting()].length,
    ...(webhook && { max_connections: webhook.target.maxConnections, ...webhook.lastError }),
    ...(updates.allowed.length > 0 && { allowed_updates: updates.allowed }),
  }
}

export function answerCallbackQuery(world: World, params: Params): true {
  const { callback_query_id: id, text, show_alert: showAlert, url } = parseFields(answerFields, params)
  const query = world.queries.get(id)
  if (!query || query.expiresAt <= world.now()) throw queryTooOld()
  if ([...text].length > MAX_ANSWER) throw badRequest('MESSAGE_TOO_LONG')
  // Outside games, an answer can open nothing but the bot that gives it.
  if (url && !START_LINK.test(url)) throw badRequest('URL_INVALID')
  query.answer = { ...(text && { text }), ...(showAlert && { showAlert }), ...(url && { url }) }
  world.queries.delete(id)
  return true
}

function oneToHundred(value: number): number {
  return Math.min(Math.max(value, 1), 100)
}
