import { setTimeout as sleep } from 'node:timers/promises'
import { GrammyError, type Transformer } from 'grammy'
import { SetupError } from '../../domain/setup-error.js'

const BAD_TOKEN = 'Telegram does not accept BOT_TOKEN. Copy it again from @BotFather.'

const RETRIES_AFTER_FAULT = 4
const RETRY_MS = 500

/** Telegram takes one setWebhook a second, so instances that start together may wait this long for their turn. */
const WAIT_FOR_TURN_MS = 120_000

/** Reports the replies after which this process must not go on. */
export function watchForFatalReplies(fatal: (error: SetupError) => void): Transformer {
  return async (call, method, payload, signal) => {
    const reply = await call(method, payload, signal)
    if (!reply.ok && reply.error_code === 401) fatal(new SetupError(`${BAD_TOKEN} (401)`))
    if (!reply.ok && reply.error_code === 409 && method === 'getUpdates') {
      fatal(
        new SetupError(
          `Another process is taking this bot's updates (409 ${reply.description}). Stop it, or run both with WEBHOOK_URL.`,
        ),
      )
    }
    return reply
  }
}

/** A call without which the bot cannot start. A passing fault gets a few more tries, and a 429 or 409 is waited out. */
export async function setUp<T>(method: string, call: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + WAIT_FOR_TURN_MS
  let faults = 0
  for (;;) {
    try {
      return await call()
    } catch (error) {
      const refusal = error instanceof GrammyError ? error : undefined
      if (refusal?.error_code === 429 || refusal?.error_code === 409) {
        // The random part keeps instances from all trying again at the same moment.
        const waitMs = ((refusal.parameters.retry_after ?? 1) + Math.random()) * 1000
        if (Date.now() + waitMs > deadline) throw setupErrorFor(method, refusal)
        await sleep(waitMs)
      } else if ((!refusal || refusal.error_code >= 500) && faults++ < RETRIES_AFTER_FAULT)
        await sleep(RETRY_MS)
      else throw setupErrorFor(method, refusal)
    }
  }
}

function setupErrorFor(method: string, refusal: GrammyError | undefined): SetupError {
  if (!refusal)
    return new SetupError('Cannot reach Telegram. Check the network, HTTPS_PROXY and TELEGRAM_API_ROOT.')
  if (refusal.error_code === 401 || refusal.error_code === 404)
    return new SetupError(`${BAD_TOKEN} (${refusal.error_code})`)
  return new SetupError(`Telegram refused ${method}: ${refusal.description}`)
}
