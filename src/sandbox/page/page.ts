import { readFile } from 'node:fs/promises'
import { type Context, Hono, type Next } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { streamSSE } from 'hono/streaming'
import { z } from 'zod'
import type { Press, Telegram } from '../telegram/telegram.js'
import type { Game, GameResult, Notice } from './client/view.js'
import { chatViews, GROUP, PLAYER, walletAddress } from './views.js'

export type PageActions = {
  fund(address: string): Promise<void>
  openGames(): Promise<Game[]>
  finishGame(gameId: string, result: GameResult): Promise<void>
}

const ANSWER_WAIT_MS = 10_000
const STATIC = new URL('./client/', import.meta.url)
// Both src/sandbox/page and dist/sandbox/page are three folders below the package's root.
const COMPILED = new URL('../../../dist/sandbox/page/client/', import.meta.url)

const chatId = z.literal([PLAYER.id, GROUP.id])
const sayBody = z.object({ chatId, text: z.string().trim().min(1).max(4096) })
const tapBody = z.object({ chatId, messageId: z.int(), data: z.string() })
const finishBody = z.object({ gameId: z.string(), result: z.enum(['win', 'lose', 'void']) })

/** The chat page, at `/` and under `/chat/`. It adds one player and one group to `telegram`. */
export function chatPage(telegram: Telegram, actions: PageActions): Hono {
  const player = telegram.user(PLAYER)
  telegram.group({ ...GROUP, members: [player] })
  const app = new Hono()
  app.use('/', guard)
  app.use('/chat/*', guard)
  app.onError((error, c) =>
    c.json({ text: error.message }, error instanceof HTTPException ? error.status : 500),
  )

  app.get('/', () => asset(STATIC, 'index.html', 'text/html'))
  app.get('/chat/:name{[a-z]+\\.css}', (c) => asset(STATIC, c.req.param('name'), 'text/css'))
  app.get('/chat/:name{[a-z]+\\.js}', (c) => asset(COMPILED, c.req.param('name'), 'text/javascript'))
  app.get('/chat/events', (c) => streamChats(c, telegram))

  app.get('/chat/files/:chatId/:messageId', (c) => {
    const messages = telegram.messages(Number(c.req.param('chatId')))
    const file = messages.find((message) => message.id === Number(c.req.param('messageId')))?.file
    if (!file) return c.notFound()
    // Never a type that a browser would run. An <img> finds a picture's format by itself.
    const type = file.kind === 'photo' ? 'image/png' : 'application/octet-stream'
    return c.body(new Uint8Array(file.bytes), 200, { 'content-type': type })
  })

  app.post('/chat/say', async (c) => {
    const { chatId, text } = await body(c, sayBody)
    player.say(text, { chatId })
    return c.json({})
  })

  app.post('/chat/tap', async (c) => {
    const { chatId, messageId, data } = await body(c, tapBody)
    return c.json(await answerTo(player.sendCallback({ id: messageId, chatId }, data), telegram))
  })

  app.post('/chat/fund', async (c) => {
    const address = walletAddress(telegram)
    if (!address)
      return c.json({ text: 'Open /wallet first, so that the sandbox can see your address.' }, 409)
    await actions.fund(address)
    return c.json({ text: 'Added 100 USDT and 1 POL of play money.' })
  })

  app.get('/chat/games', async (c) => c.json({ games: await actions.openGames() }))

  app.post('/chat/finish', async (c) => {
    const { gameId, result } = await body(c, finishBody)
    await actions.finishGame(gameId, result)
    return c.json({ text: 'The game is over.' })
  })
  return app
}

/** Any site that the user has open can send requests to loopback, or point its own name at it. */
async function guard(c: Context, next: Next): Promise<void> {
  const { host, hostname } = new URL(c.req.url)
  const origin = c.req.header('origin')
  if (!['127.0.0.1', 'localhost', '[::1]'].includes(hostname) || (origin && origin !== `http://${host}`)) {
    throw new HTTPException(403, { message: 'The sandbox answers only its own page, on loopback.' })
  }
  if (c.req.method === 'POST' && !/^application\/json\s*(;|$)/i.test(c.req.header('content-type') ?? '')) {
    throw new HTTPException(415, { message: 'Send JSON.' })
  }
  await next()
  c.header('cache-control', 'no-store')
  c.header('x-content-type-options', 'nosniff')
  c.header('content-security-policy', "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'")
}

async function body<Schema extends z.ZodType>(c: Context, schema: Schema): Promise<z.output<Schema>> {
  const parsed = schema.safeParse(await c.req.json().catch(() => undefined))
  if (!parsed.success) throw new HTTPException(400, { message: z.prettifyError(parsed.error) })
  return parsed.data
}

async function asset(folder: URL, name: string, type: string): Promise<Response> {
  const text = await readFile(new URL(name, folder), 'utf8').catch((cause: unknown) => {
    throw new HTTPException(404, { message: `${name} is not part of this build.`, cause })
  })
  return new Response(text, { headers: { 'content-type': `${type}; charset=utf-8` } })
}

/** Sends both chats whole, at once and after every change. Changes made during a write share one event. */
function streamChats(c: Context, telegram: Telegram): Response {
  return streamSSE(c, async (stream) => {
    let wake = (): void => {}
    const unsubscribe = telegram.onChange(() => wake())
    stream.onAbort(() => wake())
    while (!stream.aborted) {
      const changed = new Promise<void>((resolve) => {
        wake = resolve
      })
      await stream.writeSSE({ data: JSON.stringify(chatViews(telegram)), retry: 1000 })
      await changed
    }
    unsubscribe()
  })
}

function answerTo(press: Press, telegram: Telegram): Promise<Notice> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer)
      unsubscribe()
      resolve(press.answer() ?? {})
    }
    const timer = setTimeout(finish, ANSWER_WAIT_MS).unref()
    const unsubscribe = telegram.onChange(() => {
      if (press.answer()) finish()
    })
  })
}
