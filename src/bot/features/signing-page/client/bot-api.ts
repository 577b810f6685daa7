import type { PageAction, PageView } from './view.js'

const RETRY_MS = 1_000

/** For the time before the bot has given its own words. */
export const OFFLINE = 'The bot cannot be reached. No se puede contactar con el bot.'

/** The bot did not do what was asked, and may if it is asked again. `view` has its words, if it answered at all. */
export class BotUnavailableError extends Error {
  constructor(readonly view?: PageView) {
    super()
  }
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

function encode(action: PageAction): string {
  return JSON.stringify({ token: location.hash.slice(1), language: navigator.language, ...action })
}

/** Any action can safely be sent again. */
export async function askBot(action: PageAction, tries = 1): Promise<PageView> {
  const headers = { 'content-type': 'application/json' }
  const reply = await fetch(location.pathname, { method: 'POST', headers, body: encode(action) }).catch(
    () => undefined,
  )
  const view: PageView | undefined = await reply?.json().catch(() => undefined)
  if (reply && view && reply.status !== 429 && reply.status < 500) return view
  if (tries <= 1) throw new BotUnavailableError(view)
  await sleep(RETRY_MS)
  return askBot(action, tries - 1)
}

/** It is sent even while the page is closing. */
export function tellBot(action: PageAction): void {
  navigator.sendBeacon(location.pathname, encode(action))
}
